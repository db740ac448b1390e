/* How much memory this process may use. */
#pragma once

#include <stdint.h>

/* The bytes that the process may hold in all, as things stand now. That is three quarters of what
 * is free or already its own, or else what SQUAREPACK_MEMORY says, in MB. It is never more than
 * the machine, the control group and the resource limits allow. */
uint64_t memory_limit(void);
