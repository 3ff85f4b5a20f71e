#include "ui/document/worker.h"

#include <QFutureWatcher>
#include <QThreadPool>
#include <QtConcurrentRun>

namespace loadwright::ui {

Worker::Worker(QObject *parent)
    : QObject(parent)
    , m_pool(new QThreadPool(this))
{
    m_pool->setMaxThreadCount(1);
}

Worker::~Worker()
{
    m_stop.request_stop();
    m_pool->waitForDone();
}

void Worker::stop() { std::exchange(m_stop, {}).request_stop(); }

void Worker::abandon()
{
    stop();
    ++m_generation;
    if (std::exchange(m_pending, 0) > 0)
        emit busyChanged();
}

void Worker::enqueue(std::function<Delivery(const std::stop_token &)> job, Failed failed)
{
    auto *watcher = new QFutureWatcher<Delivery>(this);
    connect(watcher, &QFutureWatcherBase::finished, this, [this, watcher, generation = m_generation] {
        const Delivery deliver = watcher->result();
        watcher->deleteLater();
        if (generation != m_generation)
            return;
        if (--m_pending == 0)
            emit busyChanged();
        deliver();
    });
    auto guarded = [job = std::move(job), failed = std::move(failed), stop = m_stop.get_token()]() -> Delivery {
        try {
            return job(stop);
        } catch (const std::bad_alloc &) {
            return [failed] { failed(tr("There is not enough memory.")); };
        } catch (const std::exception &error) {
            return [failed, message = QString::fromUtf8(error.what())] { failed(message); };
        }
    };
    watcher->setFuture(QtConcurrent::run(m_pool, std::move(guarded)));
    if (++m_pending == 1)
        emit busyChanged();
}

} // namespace loadwright::ui
