/* A run's checkpoint, kept in step with its certificate. */
#pragma once

#include "cli/run.h"

/* Restores the engine and the certificate if there is a checkpoint; else changes nothing. */
bool run_resume(struct run *run, struct error *error);

/* Saves the checkpoint, and sets the time for the next save. */
bool run_save(struct run *run, struct error *error);
