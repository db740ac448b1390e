/* base/memory_limit.h in a browser, which ends a page that takes too much without a word. */
#include "base/memory_limit.h"

#include "browser/host.h"

#include <math.h>

#define SHARE_OF_DEVICE 0.25

/* The program has 2 GiB of addresses, and an array that grows leaves its earlier copies behind as
 * gaps. With 1.2 GB here, the addresses ran out first. */
#define BYTES_MOST 0.7e9

uint64_t memory_limit(void)
{
    return (uint64_t)fmin(BYTES_MOST, SHARE_OF_DEVICE * host_memory());
}
