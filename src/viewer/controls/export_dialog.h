/* Export: the draft as it will be saved, beside its choices, and then the choice of its place. */
#pragma once

#include "controls/button.h"

void export_dialog_draw(struct controls *controls, struct viewer *viewer);
