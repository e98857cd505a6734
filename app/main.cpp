#include "app/program.h"

int main(int argc, char** argv) {
    return penumbra::runProgram(argc, argv);
}
