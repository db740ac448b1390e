#include "cli/run.h"

#include <stdlib.h>

static bool set_json(void *target, const char *value, struct error *error)
{
    (void)value, (void)error;
    ((struct run *)target)->json = true;
    return true;
}

static bool set_path(const char **path, const char *value, struct error *error)
{
    *path = value;
    return *value || error_usage(error, "the file name is empty");
}

static bool set_csv(void *target, const char *value, struct error *error)
{
    return set_path(&((struct run *)target)->csv_path, value, error);
}

static bool set_certificate(void *target, const char *value, struct error *error)
{
    return set_path(&((struct run *)target)->certificate_path, value, error);
}

static bool set_checkpoint(void *target, const char *value, struct error *error)
{
    return set_path(&((struct run *)target)->checkpoint_path, value, error);
}

static bool set_checkpoint_every(void *target, const char *value, struct error *error)
{
    char *end;
    double seconds = strtod(value, &end);
    if (end == value || *end || !(seconds >= 0 && seconds <= 1e9))
        return error_usage(error, "'%.60s' is not a number of seconds", value);
    ((struct run *)target)->checkpoint_seconds = seconds;
    return true;
}

#define JSON_OPTION                                                                                \
    {                                                                                              \
        "json", 0, NULL, "Print the result as one JSON object", set_json                           \
    }

const struct option_spec run_json_options[] = {JSON_OPTION, {0}};

const struct option_spec run_options[] = {
    JSON_OPTION,
    {"csv", 0, "FILE", "Write every placement: n,x,y,width,height", set_csv},
    {"certificate", 0, "FILE", "Write a certificate that verify can check", set_certificate},
    {"checkpoint", 0, "FILE", "Save the run now and then and on Ctrl-C, and resume from there",
     set_checkpoint},
    {"checkpoint-every", 0, "SECONDS",
     "The time between saves; default 60, or more where saving is slow", set_checkpoint_every},
    {0},
};
