#include "number/fixed.h"

#include <gmp.h>
#include <stdio.h>
#include <string.h>

/* size * 10^places / 2^bits, to the nearest whole number. */
static void scale_and_round(mpz_t scaled, ufixed size, int bits, int places)
{
    const uint64_t words[2] = {(uint64_t)size, (uint64_t)(size >> 64)};
    mpz_import(scaled, 2, -1, sizeof *words, 0, 0, words);
    for (; places >= 9; places -= 9)
        mpz_mul_ui(scaled, scaled, 1000000000);
    for (; places > 0; places--)
        mpz_mul_ui(scaled, scaled, 10);
    if (bits <= 0) {
        mpz_mul_2exp(scaled, scaled, (mp_bitcnt_t)-bits);
        return;
    }
    mpz_tdiv_q_2exp(scaled, scaled, (mp_bitcnt_t)bits - 1);
    mpz_add_ui(scaled, scaled, 1);
    mpz_tdiv_q_2exp(scaled, scaled, 1);
}

static void write_with_point(char *text, const mpz_t scaled, size_t places)
{
    char digits[FIXED_TEXT];
    size_t count = strlen(mpz_get_str(digits, 10, scaled));
    size_t zeros = count > places ? 0 : places + 1 - count;
    memset(text, '0', zeros);
    memcpy(text + zeros, digits, count + 1);
    if (places) {
        char *point = text + zeros + count - places;
        memmove(point + 1, point, places + 1);
        *point = '.';
    }
}

char *fixed_format(char text[static FIXED_TEXT], fixed value, int bits, int places)
{
    mpz_t scaled;
    mpz_init2(scaled, 384);
    scale_and_round(scaled, value < 0 ? -(ufixed)value : (ufixed)value, bits, places);
    bool negative = value < 0 && mpz_sgn(scaled) != 0;
    char *end = text;
    if (negative)
        *end++ = '-';
    if (mpz_sizeinbase(scaled, 10) + 3 <= FIXED_TEXT)
        write_with_point(end, scaled, (size_t)places);
    else
        snprintf(end, FIXED_TEXT - 1, "inf");
    mpz_clear(scaled);
    return text;
}
