#pragma once

#include "engine/io/import.h"

namespace loadwright::io {

/// One stage's part of an import's progress, and its way to notice Cancel.
class Pace {
public:
    Pace() = default;
    explicit Pace(const ImportControl &control)
        : m_control(&control)
    {}

    /// The stretch of this one from one share to another.
    [[nodiscard]] Pace part(double from, double to) const
    {
        Pace part = *this;
        part.m_from = m_from + m_span * from;
        part.m_span = m_span * (to - from);
        return part;
    }

    /// Throws ImportCancelled.
    void report(double share) const
    {
        if (m_control && m_control->cancel.stop_requested())
            throw ImportCancelled();
        if (m_control && m_control->progress)
            m_control->progress(m_from + m_span * share);
    }

    /// For every turn of a loop; it reports now and then.
    void step(std::size_t done, std::size_t total)
    {
        if (m_steps++ % 16'384 == 0)
            report(total == 0 ? 0 : static_cast<double>(done) / static_cast<double>(total));
    }

private:
    const ImportControl *m_control = nullptr;
    double m_from = 0;
    double m_span = 1;
    std::size_t m_steps = 0;
};

} // namespace loadwright::io
