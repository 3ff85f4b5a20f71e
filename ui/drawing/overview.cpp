#include "ui/drawing/overview.h"

namespace loadwright::ui {
namespace {

/// The least share of the frame's height or width that the lesser views keep.
constexpr double lesserShare = 0.29;

/// A flat view's need for room: its margins, and its drawing in mm.
struct Need {
    QSizeF margins;
    QSizeF drawing;

    Need(const Scene &scene, Facing facing, const QFont &font)
        : margins(QSizeF(0, 0).grownBy(FlatView::margins(scene, facing, font)))
        , drawing(scene.extent.size(axesOf(facing)[0]), scene.extent.size(axesOf(facing)[1]))
    {}

    [[nodiscard]] QSizeF at(double scale) const { return margins + drawing * std::max(0.0, scale); }
    [[nodiscard]] double scaleIn(double width, double height) const
    {
        return std::min((width - margins.width()) / drawing.width(), (height - margins.height()) / drawing.height());
    }
};

Overview arrangeOne(const Need &need, Facing facing, const QRectF &frame)
{
    const double above = need.scaleIn(frame.width(), frame.height() * (1 - lesserShare));
    const double beside = need.scaleIn(frame.width() * (1 - lesserShare), frame.height());
    Overview views;
    views[facing] = views.space = frame;
    if (above >= beside) {
        views[facing].setHeight(std::max(need.at(above).height(), 0.42 * frame.height()));
        views.space.setTop(views[facing].bottom());
    } else {
        views[facing].setWidth(std::max(need.at(beside).width(), 0.42 * frame.width()));
        views.space.setLeft(views[facing].right());
    }
    return views;
}

} // namespace

Overview arrangeViews(const Scene &scene, const QRectF &frame, const QFont &font)
{
    const Need top(scene, Facing::Top, font);
    const Need side(scene, Facing::Side, font);
    const Need door(scene, Facing::Door, font);
    if (!canShow(scene, Facing::Door))
        return canShow(scene, Facing::Top) ? arrangeOne(top, Facing::Top, frame)
                                           : arrangeOne(side, Facing::Side, frame);

    Need both = top;
    both.margins.rheight() += side.margins.height();
    both.drawing.rheight() += side.drawing.height();
    const double above = both.scaleIn(frame.width(), frame.height() * (1 - lesserShare));
    const double beside = std::min(both.scaleIn(frame.width() * (1 - lesserShare), frame.height()),
                                   (frame.width() - side.margins.width() - door.margins.width())
                                       / (side.drawing.width() + door.drawing.width()));
    const double scale = std::max(above, beside);

    Overview views;
    const double spare = above >= beside ? 0 : (frame.height() - both.at(scale).height()) / 2;
    const double width = above >= beside ? frame.width() : both.at(scale).width();
    views[Facing::Top] = {frame.left(), frame.top(), width, top.at(scale).height() + spare};
    views[Facing::Side] = {frame.left(), views[Facing::Top].bottom(), width, side.at(scale).height() + spare};
    if (above >= beside) {
        const QRectF rest(views[Facing::Side].bottomLeft(), frame.bottomRight());
        const double doorScale = door.scaleIn(0.4 * rest.width(), rest.height());
        views[Facing::Door] = {rest.topLeft(),
                               QSizeF(std::max(door.at(doorScale).width(), 0.22 * rest.width()), rest.height())};
        views.space = {views[Facing::Door].topRight(), rest.bottomRight()};
    } else {
        const double axleRow = side.margins.height() - door.margins.height();
        views[Facing::Door] = {views[Facing::Side].topRight(), frame.bottomRight() - QPointF(0, axleRow)};
        views.space = {views[Facing::Top].topRight(), views[Facing::Door].topRight()};
    }
    return views;
}

} // namespace loadwright::ui
