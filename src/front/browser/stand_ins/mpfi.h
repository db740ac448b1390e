/* Gives browser/interval.h the names under which the shared source calls MPFI. */
#pragma once

#include "browser/interval.h"

typedef struct interval mpfi_t[1];

#define mpfi_add interval_add
#define mpfi_clear interval_clear
#define mpfi_const_pi interval_set_pi
#define mpfi_div interval_divide
#define mpfi_div_ui interval_divide_ui
#define mpfi_div_z interval_divide_z
#define mpfi_exp interval_exp
#define mpfi_init2 interval_init
#define mpfi_interv_q interval_set_between
#define mpfi_log interval_log
#define mpfi_mul interval_multiply
#define mpfi_mul_q interval_multiply_q
#define mpfi_mul_si interval_multiply_si
#define mpfi_mul_ui interval_multiply_ui
#define mpfi_mul_z interval_multiply_z
#define mpfi_neg interval_negate
#define mpfi_put_si interval_include
#define mpfi_set_si interval_set_si
#define mpfi_set_z interval_set_z
#define mpfi_sqr interval_square
