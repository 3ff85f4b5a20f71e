#pragma once

#include "engine/study/records.h"

#include <QMenu>

namespace loadwright::ui {
class Worker;
}

namespace loadwright::ui::charts {

class ChartGallery;

/// Exports the runs as CSV, and the chart on show as PNG or PDF.
class ExportMenu : public QMenu {
    Q_OBJECT

public:
    /// Makes the rows on another thread, from a copy of the results.
    using RecordsJob = std::function<Records()>;

    ExportMenu(const ChartGallery *gallery, std::function<RecordsJob()> snapshot, QWidget *parent);

private:
    void write(const QString &path, std::function<std::string()> bytes);

    Worker *m_writer;
};

} // namespace loadwright::ui::charts
