#include "scene/search.h"

#include "base/memory.h"

#include <math.h>
#include <stdlib.h>

/* The scene's lengths are rounded, so an exact fit leaves a box some ulps wide. This is far below
 * what the deepest zoom shows. It only affects what is reported on screen, never a placement. */
#define ROUNDING ((fixed)1 << 24)

static struct part free_box(struct region region, uint64_t name)
{
    return (struct part){.kind = PART_FREE, .region = region, .box_name = name};
}

static struct part rest_of(const struct scene *scene, const struct scene_row *row)
{
    struct region rest = row->box;
    rest.low[row->along] += scene_span(scene, row, 0, row->count);
    return free_box(rest, box_rest_of(row->placement + row->count - 1));
}

/* The first row in a side box from piece k's on, starting the search at `link`. */
static uint32_t side_from(const struct scene *scene, uint32_t link, uint64_t k)
{
    while (link && scene->nodes[link].beside < k)
        link = scene->nodes[link].next_side;
    return link;
}

static bool fills(const struct scene *scene, uint32_t link, uint64_t k, uint64_t shown)
{
    return scene_shows(scene, link, shown) && scene->nodes[link].beside == k;
}

static struct part piece_of(const struct scene *scene, const struct scene_row *row, uint64_t k,
                            fixed start)
{
    struct part part = {.kind = PART_PIECE, .placement = row->placement + k, .row = *row};
    part.n = scene_piece(scene, part.placement);
    part.box = row->box;
    part.box.low[row->along] = start;
    part.region = part.box;
    for (enum axis axis = AXIS_X; axis <= AXIS_Y; axis++)
        part.region.high[axis] = part.region.low[axis] + scene_extent(scene, row, k, axis);
    return part;
}

/* The name of the box of a row that the chain from `start`, in the box `name`, leads to. */
static uint64_t name_in_chain(const struct scene *scene, uint32_t start, uint64_t name,
                              const struct scene_row *row)
{
    if (row->index == start)
        return name;
    uint32_t before = scene_seek(scene, start, row->box.high, row->placement);
    return box_rest_of((uint64_t)scene->tags[before + 1].placement - 1);
}

struct part search_point(const struct scene *scene, const fixed point[2], uint64_t shown)
{
    struct region box = scene->container;
    for (enum axis axis = AXIS_X; axis <= AXIS_Y; axis++)
        if (point[axis] < 0 || point[axis] >= box.high[axis])
            return (struct part){0};
    uint64_t name = BOX_CONTAINER;
    for (uint32_t chain = 0; shown;) {
        struct scene_row row =
            scene_open(scene, scene_seek(scene, chain, point, shown), box.high, shown);
        fixed start;
        uint64_t k = scene_piece_at(scene, &row, point[row.along], &start);
        box = scene_side_box(scene, &row, k, start);
        if (point[row.along] >= box.high[row.along] &&
            !scene_shows(scene, scene->nodes[row.index].rest, shown))
            return rest_of(scene, &row);
        if (point[!row.along] < box.low[!row.along]) {
            struct part part = piece_of(scene, &row, k, start);
            part.box_name =
                k ? box_rest_of(part.placement - 1) : name_in_chain(scene, chain, name, &row);
            return part;
        }
        name = box_side_of(row.placement + k);
        chain = side_from(scene, scene->nodes[row.index].side, k);
        if (!fills(scene, chain, k, shown))
            break;
    }
    return free_box(box, name);
}

struct part search_placement(const struct scene *scene, uint64_t placement, uint64_t shown)
{
    /* The row gives the piece's place, but only the way down to it gives its box. */
    struct scene_row row =
        scene_open(scene, scene_row_of(scene, placement), scene->container.high, shown);
    uint64_t k = placement - row.placement;
    struct part piece =
        piece_of(scene, &row, k, row.box.low[row.along] + scene_span(scene, &row, 0, k));
    fixed middle[2] = {region_middle(&piece.region, AXIS_X), region_middle(&piece.region, AXIS_Y)};
    struct part found = search_point(scene, middle, shown);
    return found.kind == PART_PIECE && found.placement == placement ? found : piece;
}

struct part search_piece(const struct scene *scene, uint64_t n, uint64_t shown)
{
    uint64_t placement;
    if (!packing_turn(scene->packing, n, &placement))
        return (struct part){0};
    if (scene->packing->skip) /* pieces that were left out bring later ones forward */
        for (placement = 0; placement < shown && scene_piece(scene, placement) != n;)
            placement++;
    return placement < shown ? search_placement(scene, placement, shown) : (struct part){0};
}

/* Branch and bound: a box no wider than the best so far cannot hold a wider one. */
struct hunt {
    const struct scene *scene;
    uint64_t shown;
    struct part best;
    fixed width;
    struct lead {
        uint32_t chain;
        struct region box;
    } * leads;
    size_t lead_count, lead_room;
};

static void offer(struct hunt *hunt, struct part box)
{
    fixed width = region_width(&box.region);
    bool as_wide = hunt->best.kind && width > hunt->width - ROUNDING;
    if (width > hunt->width + ROUNDING ||
        (as_wide && region_length(&box.region) > region_length(&hunt->best.region))) {
        hunt->best = box;
        hunt->width = width;
    }
}

static void add_lead(struct hunt *hunt, uint32_t chain, struct region box)
{
    hunt->leads =
        memory_reserve(hunt->leads, &hunt->lead_room, hunt->lead_count + 1, sizeof *hunt->leads);
    hunt->leads[hunt->lead_count++] = (struct lead){chain, box};
}

static void hunt_side_boxes(struct hunt *hunt, const struct scene_row *row)
{
    const struct scene *scene = hunt->scene;
    uint32_t link = scene->nodes[row->index].side;
    /* They widen along the row; those that are all too thin come first. */
    fixed room = region_extent(&row->box, !row->along) - hunt->width + ROUNDING;
    if (scene_extent(scene, row, row->count - 1, !row->along) > room)
        return;
    uint64_t k = 0;
    for (uint64_t size = row->count; size > 1; size -= size / 2)
        k += scene_extent(scene, row, k + size / 2, !row->along) > room ? size / 2 : 0;
    for (fixed start = row->box.low[row->along] + scene_span(scene, row, 0, k); k < row->count;
         k++) {
        struct region box = scene_side_box(scene, row, k, start);
        start = box.high[row->along];
        link = side_from(scene, link, k);
        if (!fills(scene, link, k, hunt->shown))
            offer(hunt, free_box(box, box_side_of(row->placement + k)));
        else if (region_width(&box) > hunt->width - ROUNDING)
            add_lead(hunt, link, box);
    }
}

static void hunt_chain(struct hunt *hunt, struct lead lead)
{
    const struct scene *scene = hunt->scene;
    const struct packing *packing = scene->packing;
    uint64_t settled = packing->moved_count ? packing->moved[packing->moved_count - 1].turn : 0;
    uint32_t index = scene_seek(scene, lead.chain, lead.box.high, hunt->shown);
    struct scene_row row = scene_open(scene, index, lead.box.high, hunt->shown);
    offer(hunt, rest_of(scene, &row));
    index = lead.chain;
    do {
        row = scene_open(scene, index, lead.box.high, hunt->shown);
        /* A side box is no wider than its piece is long, and a family's pieces shrink. */
        if (!packing->list && row.placement > settled &&
            scene_extent(scene, &row, 0, row.along) < hunt->width - ROUNDING)
            break;
        hunt_side_boxes(hunt, &row);
        index = scene->nodes[index].rest;
    } while (scene_shows(scene, index, hunt->shown));
}

struct part search_widest(const struct scene *scene, uint64_t shown)
{
    if (!shown)
        return free_box(scene->container, BOX_CONTAINER);
    struct hunt hunt = {.scene = scene, .shown = shown};
    /* A family's widest box nearly always has a good part of the free area. Looking first only for
     * such a box prunes from the start. */
    double free_side = sqrt(scene_free_area(scene, shown)) / scene->unit;
    fixed guess = scene->packing->list ? 0 : (fixed)(free_side / 2);
    for (int attempt = guess ? 0 : 2; attempt < 3 && !hunt.best.kind; attempt++) {
        hunt.width = attempt < 2 ? guess >> 3 * attempt : 0;
        hunt.lead_count = 0;
        add_lead(&hunt, 0, scene->container);
        for (size_t i = 0; i < hunt.lead_count; i++)
            if (region_width(&hunt.leads[i].box) > hunt.width - ROUNDING)
                hunt_chain(&hunt, hunt.leads[i]);
    }
    free(hunt.leads);
    return hunt.best;
}
