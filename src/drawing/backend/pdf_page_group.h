/* cairo makes every page a transparency group, and pdfTeX warns of two such pages on one of its
 * own. cairo has no setting for this, so the group is taken out of the finished file. */
#pragma once

#include <stddef.h>

/* For a PDF of one page whose content has a group of its own. No object moves, so the file's
 * offsets stay right. A file that is not laid out as expected is left as it is. */
void pdf_remove_page_group(char *pdf, size_t size);
