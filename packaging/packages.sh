# The Debian and Ubuntu packages that Spindrift needs, and how to get them. Sourced by the scripts that build.

build_packages=(g++ cmake ninja-build ccache pkg-config libboost-dev libeigen3-dev libfftw3-dev libsqlite3-dev zlib1g-dev
    libdeflate-dev libzip-dev libpugixml-dev libnetcdf-dev libxlsxwriter-dev libminizip-dev nettle-dev
    libqpdf-dev nlohmann-json3-dev libcctz-dev tzdata libgl-dev fonts-dejavu-core gmt-gshhg-low)
qt5_packages=(qtbase5-dev libqt5svg5-dev qttools5-dev qttools5-dev-tools libqwt-qt5-dev)
qt6_packages=(qt6-base-dev qt6-svg-dev qt6-tools-dev qt6-tools-dev-tools qt6-l10n-tools qt6-qpa-plugins)
test_packages=(fonts-droid-fallback poppler-utils netcdf-bin)
# Large, so only CI installs them: the test of the Word file skips without.
office_packages=(libreoffice-writer fonts-liberation)
windows_packages=(g++-mingw-w64-x86-64-posix)
lint_packages=(clang-format-19 clang-tidy-19 python3 git)

as_root() {
    if [ "$(id -u)" -eq 0 ]; then "$@"; else sudo "$@"; fi
}

is_installed() {
    [ "$(dpkg-query --show --showformat='${db:Status-Status}' "$1" 2>/dev/null)" = installed ]
}

update_package_lists() {
    [ -n "${package_lists_are_fresh:-}" ] || as_root apt-get update --quiet
    package_lists_are_fresh=yes
}

is_offered() {
    update_package_lists
    apt-cache policy "$1" 2>/dev/null | LC_ALL=C grep -Eq '^ +[0-9]+ [a-z+]+:'
}

install_missing() {
    if ! command -v dpkg-query >/dev/null; then
        echo "This is not Debian or Ubuntu. Going on in the hope that it has the equivalents of: $*"
        return
    fi
    local package missing=()
    for package in "$@"; do
        is_installed "$package" || missing+=("$package")
    done
    [ ${#missing[@]} -gt 0 ] || return 0
    echo "Installing missing packages: ${missing[*]}"
    update_package_lists
    as_root env DEBIAN_FRONTEND=noninteractive apt-get install --yes --no-install-recommends "${missing[@]}"
}
