#pragma once

#include <QObject>

#include <functional>
#include <memory>
#include <stop_token>

class QThreadPool;

namespace loadwright::ui {

/// Runs jobs off the GUI thread, one after another, and hands each result back on it. A job takes values and returns a
/// value, so it shares nothing with the window. Whatever it throws becomes a message.
class Worker : public QObject {
    Q_OBJECT

public:
    using Failed = std::function<void(const QString &message)>;

    explicit Worker(QObject *parent = nullptr);
    /// Stops the jobs and waits for them.
    ~Worker() override;

    /// Calls `work(std::stop_token)` after the jobs before it, and then `done(result)` or `failed(message)`.
    template <class Work, class Done>
    void run(Work work, Done done, Failed failed)
    {
        enqueue(
            [work = std::move(work), done = std::move(done)](const std::stop_token &stop) -> Delivery {
                auto result = std::make_shared<decltype(work(stop))>(work(stop));
                return [done, result] { done(std::move(*result)); };
            },
            std::move(failed));
    }

    /// Asks the jobs to finish early. Their results still arrive.
    void stop();
    /// Stops the jobs, and drops their results.
    void abandon();
    /// Whether a result is still to arrive.
    [[nodiscard]] bool isBusy() const { return m_pending > 0; }

signals:
    void busyChanged();

private:
    using Delivery = std::function<void()>;

    void enqueue(std::function<Delivery(const std::stop_token &)> job, Failed failed);

    QThreadPool *m_pool;
    std::stop_source m_stop;
    std::uint64_t m_generation = 0; ///< results of earlier generations are stale
    int m_pending = 0;
};

} // namespace loadwright::ui
