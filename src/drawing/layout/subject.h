/* The subject of a picture: the container or the figure, with the dimensions, rings and strip that
 * are attached to it. It is measured by drawing those. */
#pragma once

#include "paint/scene.h"

/* What is drawn to scale. */
struct region subject_region(const struct scene *scene);

struct subject_extent {
    struct rect body; /* of the region */
    struct rect ink;  /* of that and all that is attached */
    bool complete;    /* nothing was left out for want of room */
};

/* Under the scene's camera, which shows all of the region. */
struct subject_extent subject_measure(const struct scene *scene);

/* Whether all of it is drawn, clear of the frame's edges. */
bool subject_is_whole(const struct scene *scene, const struct subject_extent *extent);

/* The space that a fitted subject leaves round it. */
float subject_padding(const struct scene *scene);

/* The camera that fits the subject to the frame, for a scene that is finished but for its camera.
 * It leaves the usual margins if all that is attached fits in those, and else measures it. */
struct camera subject_home_camera(const struct scene *scene, enum facing facing);
