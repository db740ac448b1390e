#include "pack/named_boxes.h"

#include "base/memory.h"

#include <inttypes.h>
#include <stdlib.h>

static int compare_boxes(const void *first, const void *second)
{
    const struct named_box *a = first;
    const struct named_box *b = second;
    if (a->of != b->of)
        return a->of < b->of ? -1 : 1;
    return (int)a->kind - (int)b->kind;
}

void named_boxes_init(struct named_boxes *named, const struct problem *problem)
{
    struct named_box *boxes = memory_new(problem->move_count + 1, sizeof *boxes);
    size_t wanted = 0;
    for (size_t i = 0; i < problem->move_count; i++) {
        const struct move *move = &problem->moves[i];
        if (move->box != MOVE_AUTO)
            boxes[wanted++] = (struct named_box){move->of, move->box, BOX_NONE, 0};
    }
    qsort(boxes, wanted, sizeof *boxes, compare_boxes);
    size_t count = 0;
    for (size_t i = 0; i < wanted; i++)
        if (count == 0 || compare_boxes(&boxes[count - 1], &boxes[i]) != 0)
            boxes[count++] = boxes[i];
    *named = (struct named_boxes){
        .boxes = boxes, .count = count, .cut = memory_new(count + 1, sizeof *named->cut)};
}

void named_boxes_destroy(struct named_boxes *named)
{
    free(named->boxes);
    free(named->cut);
}

bool named_boxes_find(const struct named_boxes *named, enum move_box kind, uint64_t of, size_t *at)
{
    struct named_box key = {.of = of, .kind = kind};
    const struct named_box *found =
        bsearch(&key, named->boxes, named->count, sizeof key, compare_boxes);
    if (found)
        *at = (size_t)(found - named->boxes);
    return found != NULL;
}

void named_boxes_note_cut(struct named_boxes *named, size_t at, uint64_t name)
{
    named->boxes[at].name = name;
    size_t i = named->cut_count++;
    for (; i > 0 && named->boxes[named->cut[i - 1]].name > name; i--)
        named->cut[i] = named->cut[i - 1];
    named->cut[i] = at;
}

void named_boxes_note_use(struct named_boxes *named, uint64_t name, uint64_t n)
{
    size_t low = 0;
    size_t high = named->cut_count;
    while (low < high) {
        size_t middle = (low + high) / 2;
        struct named_box *box = &named->boxes[named->cut[middle]];
        if (box->name == name) {
            box->used_by = n;
            return;
        }
        if (box->name < name)
            low = middle + 1;
        else
            high = middle;
    }
}

bool named_boxes_claim(const struct named_boxes *named, const struct move *move, size_t *at,
                       struct error *error)
{
    if (!named_boxes_find(named, move->box, move->of, at) || named->boxes[*at].name == BOX_NONE)
        return move_refuse(move, error,
                           "that box does not exist, since piece %" PRIu64 " was not placed",
                           move->of);
    uint64_t used_by = named->boxes[*at].used_by;
    if (used_by)
        return move_refuse(move, error, "that box is already used, by piece %" PRIu64, used_by);
    return true;
}

void named_boxes_refuse_small(const struct problem *problem, const struct move *move,
                              const struct measure box[2], struct error *error)
{
    const struct pieces *pieces = &problem->pieces;
    const char *which = move->box == MOVE_AUTO ? "the box that Rule 1 chooses" : "that box";
    char shortfall[SHORTFALL_TEXT];
    if (real_sign(&box[DIMENSION_WIDTH].high) == ORDER_EQUAL)
        move_refuse(move, error, "that box has no area, since piece %" PRIu64 " fits exactly",
                    move->of);
    else if (measure_fit(box, pieces, move->n, false, shortfall) == FIT_NO)
        move_refuse(move, error, "%s is %s", which, shortfall);
    else if (move->turn && measure_fit(box, pieces, move->n, true, shortfall) == FIT_NO)
        move_refuse(move, error, "for the piece to be turned, %s is %s", which, shortfall);
    else
        move_refuse(move, error, "the fit is too close to be proved, and so counts as none");
}
