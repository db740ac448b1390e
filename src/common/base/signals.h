/* What Ctrl-C and other signals do: end the process tidily, or ask a long run to stop. */
#pragma once

#include <stdbool.h>

/* From now on temporary files are removed when the process exits, or when a signal ends it, a
 * closed pipe's too. SIGINT gives status 130. A file that outgrows its limit fails to write, as on
 * a full disk. */
void system_guard_files(void);

/* From now on SIGINT and SIGTERM only set a flag, which long loops poll. A second one removes
 * temporary files and exits with status 130. */
void system_catch_interrupts(void);
bool system_interrupted(void);
