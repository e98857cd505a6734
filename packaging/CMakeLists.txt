include(GNUInstallDirs)

install(TARGETS penumbra)
# The program looks for it at ../lib/penumbra, whatever the prefix.
install(TARGETS penumbra_cameras DESTINATION lib/penumbra)
install(FILES penumbra.desktop DESTINATION ${CMAKE_INSTALL_DATADIR}/applications)
install(FILES penumbra.svg DESTINATION ${CMAKE_INSTALL_DATADIR}/icons/hicolor/scalable/apps)
install(FILES penumbra.xml DESTINATION ${CMAKE_INSTALL_DATADIR}/mime/packages)
install(FILES penumbra.1 DESTINATION ${CMAKE_INSTALL_MANDIR}/man1)
install(FILES ../README.md DESTINATION ${CMAKE_INSTALL_DATADIR}/doc/penumbra)
install(DIRECTORY ../docs DESTINATION ${CMAKE_INSTALL_DATADIR}/doc/penumbra)

set(CPACK_GENERATOR DEB)
set(CPACK_PACKAGE_NAME penumbra)
set(CPACK_PACKAGE_CONTACT "Penumbra maintainers")
set(CPACK_PACKAGE_DESCRIPTION_SUMMARY "virtual objects in a real place, with its light and shadows")
set(CPACK_PACKAGE_DESCRIPTION "A workstation that calibrates a camera, a pan-tilt head, a light probe and
projectors, relights virtual objects in live video, and runs the show.")
set(CPACK_STRIP_FILES ON)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION graphics)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
# What is loaded while it runs, and so is not found in the program's file.
set(CPACK_DEBIAN_PACKAGE_DEPENDS
  "libegl1, libegl-mesa0 | libegl-vendor, libgl1-mesa-dri, qt6-qpa-plugins, qt6-image-formats-plugins, fonts-dejavu-core")
set(CPACK_DEBIAN_PACKAGE_RECOMMENDS
  "qt6-translations-l10n, fonts-vlgothic, gstreamer1.0-plugins-base, gstreamer1.0-plugins-good")
include(CPack)
