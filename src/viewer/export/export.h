/* A board's present view as a file. */
#pragma once

#include "export/jobs.h"
#include "export/notice.h"
#include "output/fresh_name.h"
#include "output/image.h"
#include "pane/board.h"

/* Makes the picture now, and starts a job that writes it. With a NULL path it takes a fresh name in
 * the current folder. The notice says when it is saved, and must outlive the job. */
bool export_start(struct board *board, const char *path, enum image_format format,
                  struct jobs *jobs, struct notice *notice, struct error *error);

/* The same for the plot of the widest box's share. */
bool export_plot(struct board *board, const char *path, enum image_format format, struct jobs *jobs,
                 struct notice *notice, struct error *error);

/* Writes that plot's numbers, at once. */
bool export_plot_csv(struct board *board, const char *path, struct notice *notice,
                     struct error *error);

/* Whether a path ends in .csv. It may be NULL. */
bool export_names_csv(const char *path);

/* Fails if the scene lacks something that its style asks for. */
bool export_check(const struct scene *scene, struct error *error);

/* The view on a device as a file states it, and as the JSON that a PNG carries. The caller destroys
 * the one and frees the other. */
struct saved_view export_view(struct board *board, struct device device);
char *export_view_json(struct board *board, struct device device);

/* A name that says what the board shows, and the reserving of such a one in the current folder. */
void export_stem(const struct board *board, char *stem, size_t size);
bool export_reserve_name(const struct board *board, struct fresh_name *name, const char *ending,
                         struct error *error);

/* Says where a file was saved. From a window it also goes to standard output, to be copied. */
void export_announce(struct notice *notice, const char *path, bool from_window);
