/* Reads the numbers and texts of a certificate, and decompresses and hashes it on the way. */
#pragma once

#include "verify/verify.h"

struct reader;

/* NULL, with a usage error, if the stream holds some other text. */
struct reader *reader_open(FILE *stream, struct error *error);
void reader_close(struct reader *reader);

/* Each is false at a fault, such as the end of the file. */
bool reader_number(struct reader *reader, uint64_t *number, struct error *error);
bool reader_text(struct reader *reader, char *text, size_t room, struct error *error);

/* Checks that nothing is left, and writes the hash of all that was read. */
bool reader_end(struct reader *reader, char hash[static VERDICT_NUMBER], struct error *error);
