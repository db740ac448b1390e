/* Lays a page out from the measured extents of all that is on it. The result depends on nothing but
 * the scenes and the facing. */
#pragma once

#include "paint/scene.h"

/* Finishes a scene, or two with a pairing, and gives each its plan and its home camera. That
 * settles the size of text, the frame of the main view, and the device's height if only a width is
 * given. A page that is too small still gets a plan, which says that it does not fit.
 *
 * A scene comes with a zeroed camera, or with the one that its insets are to be near. */
void page_lay_out(struct scene scenes[], size_t count, enum facing facing);

/* Starts zeroed. */
struct laid_out_page {
    struct scene asked[2], laid_out[2];
    size_t count;
    enum facing facing;
    uint64_t revision;
};

/* As page_lay_out, but at no cost if the latest page was asked for in the same way. The caller
 * changes `revision` whenever a problem, the style or the pairing changes. */
void page_recall(struct laid_out_page *latest, struct scene scenes[], size_t count,
                 enum facing facing, uint64_t revision);

/* Gives the second scene the first one's camera: on the same scale in the same container, and
 * otherwise at the same place in proportion. */
void page_link_camera(struct scene *second, const struct scene *first);

/* Draws one container on one scale in both scenes, and level, even where a card takes room from
 * one. */
void page_level_scales(struct scene scenes[2]);
