#include "cli/json.h"

#include "base/memory.h"
#include "number/index.h"

#include <inttypes.h>
#include <mpfr.h>
#include <stdlib.h>

static void *allocate(size_t size)
{
    return memory_new(size, 1);
}

cJSON *json_create(void)
{
    cJSON_InitHooks(&(cJSON_Hooks){allocate, free});
    return cJSON_CreateObject();
}

void json_add_decimal(cJSON *object, const char *key, const char *text)
{
    cJSON_AddRawToObject(object, key, text);
}

static cJSON *create_index(uint64_t index)
{
    char text[INDEX_TEXT];
    snprintf(text, sizeof text, "%" PRIu64, index);
    return cJSON_CreateRaw(text);
}

void json_add_index(cJSON *object, const char *key, uint64_t index)
{
    cJSON_AddItemToObject(object, key, create_index(index));
}

cJSON *json_create_indices(const uint64_t *indices, size_t count)
{
    cJSON *array = cJSON_CreateArray();
    for (size_t i = 0; i < count; i++)
        cJSON_AddItemToArray(array, create_index(indices[i]));
    return array;
}

void json_add_length(cJSON *object, const char *key, fixed value, int bits)
{
    char text[FIXED_TEXT];
    MPFR_DECL_INIT(length, 128);
    mpfr_set_str(length, fixed_format(text, value, 0, 0), 10, MPFR_RNDN);
    mpfr_div_2si(length, length, bits, MPFR_RNDN);
    mpfr_snprintf(text, sizeof text, "%.20Re", length);
    json_add_decimal(object, key, text);
}

void json_print(cJSON *object, FILE *stream)
{
    char *text = cJSON_Print(object);
    fprintf(stream, "%s\n", text);
    free(text);
    cJSON_Delete(object);
}
