#include "tests/support/testing.h"

/// spindrift_core_tests FILE_NAME [Qt Test arguments]
int main(int argc, char *argv[])
{
    return spindrift::testing::runNamedTest(argc, argv);
}
