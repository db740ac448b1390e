#include "cli/ignored_json.h"

void json_add_ignored(cJSON *object, const struct ignored *ignored)
{
    cJSON *columns = cJSON_AddArrayToObject(object, "ignored_columns");
    for (size_t i = 0; i < ignored->column_count; i++)
        cJSON_AddItemToArray(columns, cJSON_CreateString(ignored->columns[i]));
    cJSON_AddItemToObject(object, "ignored_lines",
                          json_create_indices(ignored->lines, ignored->line_count));
}
