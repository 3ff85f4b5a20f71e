#pragma once

#include <mutex>
#include <utility>
#include <vector>

namespace loadwright::ui {

/// Carries news from a running job to the window, which collects it a few times a second. A signal for each item
/// would flood the event loop, and redrawing so often would take time from the runs that are being timed.
template <class Item>
class Inbox {
public:
    /// `outdates(last)` says whether the item makes the last uncollected one needless.
    template <class Outdates>
    void put(Item item, Outdates outdates)
    {
        const std::scoped_lock lock(m_mutex);
        if (!m_items.empty() && outdates(m_items.back()))
            m_items.pop_back();
        m_items.push_back(std::move(item));
    }
    void put(Item item)
    {
        put(std::move(item), [](const Item &) { return false; });
    }

    [[nodiscard]] std::vector<Item> collect()
    {
        const std::scoped_lock lock(m_mutex);
        return std::exchange(m_items, {});
    }

private:
    std::mutex m_mutex;
    std::vector<Item> m_items;
};

} // namespace loadwright::ui
