#pragma once

#include <QWidget>

class QLabel;
class QSplitter;
class QTableView;
class QTabWidget;

namespace loadwright::ui {

class Document;
class StockModel;

/// How full each compartment is and what it holds; under replenishment, also how long the stock lasts.
class LoadView : public QWidget {
    Q_OBJECT

public:
    LoadView(Document *document, QWidget *parent);

private:
    void setUpStock();
    void refresh();

    Document *m_document;
    QLabel *m_placeholder;
    QLabel *m_legend;
    QSplitter *m_splitter;
    QWidget *m_bars; ///< made before the details, so that Tab reaches it first
    QTabWidget *m_details;
    StockModel *m_stockModel;
    QTableView *m_stock;
};

} // namespace loadwright::ui
