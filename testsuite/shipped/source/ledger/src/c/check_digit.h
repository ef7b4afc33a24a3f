#define CHECK_MODULUS 9

int check_digit(int number);
