/* The time, for measuring how long things take. */
#pragma once

/* Seconds since some fixed moment. It never goes back, and is safe in a signal handler. */
double system_seconds(void);
