#pragma once

#include "ui/load/load_list_model.h"

#include <QWidget>

class QTableView;

namespace loadwright::ui {

/// The fill bars. A click on a bar selects that package. Without positions, a lot can be dragged to another row, or one
/// piece of it with Shift; the checker's verdict shows while it is held there.
class LoadList : public QWidget {
    Q_OBJECT

public:
    LoadList(Document *document, QWidget *parent);

protected:
    bool eventFilter(QObject *watched, QEvent *event) override;

private:
    struct Drag {
        SolutionPtr before;
        std::size_t load = 0;
        PackageIndex package = 0;
        std::optional<std::size_t> target{}; ///< in the loads of `before`
        SolutionPtr after{};
    };

    [[nodiscard]] std::optional<PackageIndex> packageAt(QPoint point) const;
    void sizeColumns();
    void followSelection();
    void press(QPoint point);
    void dragTo(QPoint point, bool onePiece);
    void endDrag(bool keep);
    bool showToolTip(QPoint point);

    Document *m_document;
    LoadListModel *m_model;
    QTableView *m_view;
    std::optional<Drag> m_drag;
};

} // namespace loadwright::ui
