#include <micropolar/version.h>

const char *mp_version(void)
{
    return MP_VERSION_STRING;
}

int mp_has_feature(mp_feature feature)
{
    return feature == MP_FEATURE_UMFPACK ? MPX_HAVE_UMFPACK : 0;
}
