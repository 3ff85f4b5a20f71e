#pragma once

class QWidget;

namespace loadwright::ui {

void showQuickGuide(QWidget *parent);
void showAbout(QWidget *parent);

} // namespace loadwright::ui
