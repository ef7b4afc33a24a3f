#include "check_digit.h"

int check_digit(int number) { return number % CHECK_MODULUS; }
