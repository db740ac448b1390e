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

/* The view on a device, as the JSON that a PNG carries. The caller frees it. */
char *export_view_json(struct board *board, struct device device);

/* Reserves a name in the current folder that says what the board shows. */
bool export_reserve_name(const struct board *board, struct fresh_name *name, const char *ending,
                         struct error *error);

/* Says where a file was saved. From a window it also goes to standard output, to be copied. */
void export_announce(struct notice *notice, const char *path, bool from_window);
