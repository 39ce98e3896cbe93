#include <stdio.h>                         { want not-pascal }
int main(void) {
  printf("hello\n");
}
