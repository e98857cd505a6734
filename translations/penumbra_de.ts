<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="de" sourcelanguage="en">
<context>
    <name>CaptureText</name>
    <message>
        <source>Gallery</source>
        <translation>Galerie</translation>
    </message>
    <message>
        <source>Building the demo</source>
        <translation>Demo wird erstellt</translation>
    </message>
    <message>
        <source>&amp;Gallery: Indoors</source>
        <translation>&amp;Galerie: Innenraum</translation>
    </message>
    <message>
        <source>&amp;Courtyard: Sun and Cloud</source>
        <translation>&amp;Innenhof: Sonne und Wolken</translation>
    </message>
    <message>
        <source>&amp;Temple: Shadowing Planes</source>
        <translation>&amp;Tempel: Schattenebenen</translation>
    </message>
    <message>
        <source>Courtyard</source>
        <translation>Innenhof</translation>
    </message>
    <message>
        <source>White ball</source>
        <translation>Weiße Kugel</translation>
    </message>
    <message>
        <source>Marble plinth</source>
        <translation>Marmorsockel</translation>
    </message>
    <message>
        <source>Golden knot</source>
        <translation>Goldener Knoten</translation>
    </message>
    <message>
        <source>Steel ring</source>
        <translation>Stahlring</translation>
    </message>
    <message>
        <source>Red ball</source>
        <translation>Rote Kugel</translation>
    </message>
    <message>
        <source>Square</source>
        <translation>Platz</translation>
    </message>
    <message>
        <source>Temple</source>
        <translation>Tempel</translation>
    </message>
    <message>
        <source>Lantern</source>
        <translation>Laterne</translation>
    </message>
    <message>
        <source>The video&apos;s size is %1 x %2 pixels, but the camera&apos;s is %3 x %4.</source>
        <translation>Das Video hat %1 x %2 Pixel, die Kamera aber %3 x %4.</translation>
    </message>
    <message>
        <source>Use video from this camera, or correct the camera&apos;s size and lens.</source>
        <translation>Verwenden Sie Video dieser Kamera, oder korrigieren Sie Bildgröße und Objektiv der Kamera.</translation>
    </message>
    <message>
        <source>There is no video.</source>
        <translation>Es gibt kein Video.</translation>
    </message>
    <message>
        <source>Choose a picture, a sequence of pictures or a video file.</source>
        <translation>Wählen Sie ein Bild, eine Bildsequenz oder eine Videodatei.</translation>
    </message>
    <message>
        <source>Swinging the head</source>
        <translation>Kopf wird hin und her geschwenkt</translation>
    </message>
    <message>
        <source>Swing the camera left and right now, about once a second</source>
        <translation>Schwenken Sie die Kamera jetzt hin und her, etwa einmal pro Sekunde</translation>
    </message>
    <message>
        <source>Waiting for the camera and the tracker</source>
        <translation>Warten auf Kamera und Tracker</translation>
    </message>
    <message>
        <source>The camera or the tracker is silent.</source>
        <translation>Die Kamera oder der Tracker sendet nichts.</translation>
    </message>
    <message>
        <source>Check in the device panel that both are running.</source>
        <translation>Prüfen Sie im Bereich „Geräte“, ob beide laufen.</translation>
    </message>
    <message>
        <source>Taking the simulated photographs</source>
        <translation>Simulierte Fotos werden aufgenommen</translation>
    </message>
    <message>
        <source>The simulated camera has no site to film.</source>
        <translation>Die simulierte Kamera hat keinen Schauplatz zum Filmen.</translation>
    </message>
    <message>
        <source>Choose a model with colours in the Devices panel.</source>
        <translation>Wählen Sie im Bereich „Geräte“ ein Modell mit Farben.</translation>
    </message>
    <message>
        <source>Tracing the light in the site</source>
        <translation>Licht am Schauplatz wird berechnet</translation>
    </message>
    <message>
        <source>Choose a model with colours and lamps in the Devices panel.</source>
        <translation>Wählen Sie im Bereich „Geräte“ ein Modell mit Farben und Lampen.</translation>
    </message>
    <message>
        <source>The simulated site has no lamp, so its video would be black.</source>
        <translation>Der simulierte Schauplatz hat keine Lampe, sein Video wäre also schwarz.</translation>
    </message>
    <message>
        <source>Give one of its materials an emission, or light it by daylight.</source>
        <translation>Geben Sie einem seiner Materialien eine Emission, oder beleuchten Sie ihn mit Tageslicht.</translation>
    </message>
    <message>
        <source>The sky camera is not calibrated, so it is not used.</source>
        <translation>Die Himmelskamera ist nicht kalibriert und wird daher nicht verwendet.</translation>
    </message>
    <message>
        <source>Give the place, and sight the sun with it, in Calibrate &gt; Daylight.</source>
        <translation>Geben Sie unter Kalibrieren &gt; Tageslicht den Standort an, und peilen Sie mit ihr die Sonne an.</translation>
    </message>
    <message>
        <source>The sky camera gives no sky. %1</source>
        <translation>Die Himmelskamera liefert keinen Himmel. %1</translation>
    </message>
    <message>
        <source>The sky camera has stopped, and its last sky is kept. %1</source>
        <translation>Die Himmelskamera ist ausgefallen; ihr letzter Himmel wird beibehalten. %1</translation>
    </message>
    <message>
        <source>The sky camera gives no sky, so it is not used. %1</source>
        <translation>Die Himmelskamera liefert keinen Himmel und wird daher nicht verwendet. %1</translation>
    </message>
    <message>
        <source>If you trust it, press Allow on the sky camera&apos;s page of Calibrate &gt; Daylight, or give a command --allow-devices.</source>
        <translation>Wenn Sie dem Projekt vertrauen, klicken Sie unter Kalibrieren &gt; Tageslicht auf der Seite „Himmelskamera“ auf „Erlauben“, oder rufen Sie den Befehl mit --allow-devices auf.</translation>
    </message>
    <message>
        <source>The sky camera has no source.</source>
        <translation>Die Himmelskamera hat keine Quelle.</translation>
    </message>
    <message>
        <source>Choose a device or a file in Calibrate &gt; Daylight.</source>
        <translation>Wählen Sie unter Kalibrieren &gt; Tageslicht ein Gerät oder eine Datei.</translation>
    </message>
    <message>
        <source>&amp;Showcase: Projected Light</source>
        <translation>&amp;Vitrine: Projiziertes Licht</translation>
    </message>
    <message>
        <source>Left projector</source>
        <translation>Linker Projektor</translation>
    </message>
    <message>
        <source>Right projector</source>
        <translation>Rechter Projektor</translation>
    </message>
    <message>
        <source>Left visitor</source>
        <translation>Linker Besucher</translation>
    </message>
    <message>
        <source>Right visitor</source>
        <translation>Rechter Besucher</translation>
    </message>
    <message>
        <source>Lamp</source>
        <translation>Lampe</translation>
    </message>
    <message>
        <source>As it was found</source>
        <translation>Im Fundzustand</translation>
    </message>
    <message>
        <source>Made whole</source>
        <translation>Vervollständigt</translation>
    </message>
    <message>
        <source>By lamplight</source>
        <translation>Im Lampenschein</translation>
    </message>
    <message>
        <source>Niche</source>
        <translation>Nische</translation>
    </message>
    <message>
        <source>Amphora&apos;s foot</source>
        <translation>Amphorenfuß</translation>
    </message>
    <message>
        <source>Column&apos;s base</source>
        <translation>Säulenbasis</translation>
    </message>
    <message>
        <source>Amphora</source>
        <translation>Amphore</translation>
    </message>
    <message>
        <source>Ornament</source>
        <translation>Ornament</translation>
    </message>
    <message>
        <source>Daylight</source>
        <translation>Tageslicht</translation>
    </message>
</context>
<context>
    <name>CommandText</name>
    <message>
        <source>Show this help.</source>
        <translation>Diese Hilfe anzeigen.</translation>
    </message>
    <message>
        <source>The argument &apos;%1&apos; is one too many.</source>
        <translation>Das Argument „%1“ ist überzählig.</translation>
    </message>
    <message>
        <source>Usage: penumbra %1

%2

Options:
</source>
        <translation>Aufruf: penumbra %1

%2

Optionen:
</translation>
    </message>
    <message>
        <source>
Example:
  %1</source>
        <translation>
Beispiel:
  %1</translation>
    </message>
    <message>
        <source>--%1 takes a number from %2 to %3, not &apos;%4&apos;.</source>
        <translation>--%1 erwartet eine Zahl von %2 bis %3, nicht „%4“.</translation>
    </message>
    <message>
        <source>--%1 takes a whole number from %2 to %3, not &apos;%4&apos;.</source>
        <translation>--%1 erwartet eine ganze Zahl von %2 bis %3, nicht „%4“.</translation>
    </message>
    <message>
        <source>--%1 takes one of %2, not &apos;%3&apos;.</source>
        <translation>--%1 erwartet einen der Werte %2, nicht „%3“.</translation>
    </message>
    <message>
        <source>The option --%1 is missing.</source>
        <translation>Die Option --%1 fehlt.</translation>
    </message>
    <message>
        <source>No project or scene file is named.</source>
        <translation>Es ist weder ein Projekt noch eine Szenendatei angegeben.</translation>
    </message>
    <message>
        <source>See &apos;%1&apos;.</source>
        <translation>Siehe „%1“.</translation>
    </message>
    <message>
        <source>first frame</source>
        <translation>erster Frame</translation>
    </message>
    <message>
        <source>median</source>
        <translation>Median</translation>
    </message>
    <message>
        <source>99th percentile</source>
        <translation>99. Perzentil</translation>
    </message>
    <message>
        <source>mean by pass:</source>
        <translation>Mittel je Pass:</translation>
    </message>
    <message>
        <source>Times the live pipeline, flat out. Frame k is at k/30 seconds. The first frame,
with the loading, stays out of the median and the 99th percentile.</source>
        <translation>Misst die Live-Pipeline bei vollem Tempo. Frame k liegt bei k/30 Sekunden.
Der erste Frame samt Laden zählt nicht zum Median und zum 99. Perzentil.</translation>
    </message>
    <message>
        <source>How many frames to draw (default %1).</source>
        <translation>Anzahl der zu zeichnenden Frames (Standard: %1).</translation>
    </message>
    <message>
        <source>Save the last frame as a .png or .exr.</source>
        <translation>Den letzten Frame als .png oder .exr speichern.</translation>
    </message>
    <message>
        <source>Print the figures as JSON.</source>
        <translation>Die Zahlen als JSON ausgeben.</translation>
    </message>
    <message>
        <source>The OpenEXR file to write.</source>
        <translation>Die zu schreibende OpenEXR-Datei.</translation>
    </message>
    <message>
        <source>A saved response, or srgb or linear (default: recover it).</source>
        <translation>Gespeicherte Kennlinie, srgb oder linear (Standard: ermitteln).</translation>
    </message>
    <message>
        <source>Keep the response as a table.</source>
        <translation>Die Kennlinie als Tabelle speichern.</translation>
    </message>
    <message>
        <source>Trust that the camera stood still.</source>
        <translation>Annehmen, dass die Kamera stillstand.</translation>
    </message>
    <message>
        <source>Do not look for things that moved.</source>
        <translation>Nicht nach Bewegtem suchen.</translation>
    </message>
    <message>
        <source>The same view through a dark filter, for clipped lamps.</source>
        <translation>Dieselbe Ansicht durch einen ND-Filter, für ausgebrannte Lampen.</translation>
    </message>
    <message>
        <source>That filter&apos;s strength (default: measure it).</source>
        <translation>Die Stärke dieses Filters (Standard: messen).</translation>
    </message>
    <message>
        <source>A folder of photographs is needed.</source>
        <translation>Ein Ordner mit Fotos wird benötigt.</translation>
    </message>
    <message>
        <source>The result is an OpenEXR picture.</source>
        <translation>Das Ergebnis ist ein OpenEXR-Bild.</translation>
    </message>
    <message>
        <source>End the name with .exr.</source>
        <translation>Verwenden Sie die Endung .exr.</translation>
    </message>
    <message>
        <source>--filter-stops needs --filtered.</source>
        <translation>--filter-stops erfordert --filtered.</translation>
    </message>
    <message>
        <source>A finished picture has no response to save.</source>
        <translation>Ein fertiges Bild hat keine Kennlinie zum Speichern.</translation>
    </message>
    <message>
        <source>Left out, for another size or another view than the rest: %1.</source>
        <translation>Ausgelassen, da Größe oder Ansicht von den übrigen abweicht: %1.</translation>
    </message>
    <message>
        <source>Image circle: centre (%1, %2), diameter %3 px</source>
        <translation>Bildkreis: Mitte (%1, %2), Durchmesser %3 px</translation>
    </message>
    <message>
        <source>It was skipped.</source>
        <translation>Es wurde übersprungen.</translation>
    </message>
    <message>
        <source>Its size differs from the others&apos; by a pixel.</source>
        <translation>Seine Größe weicht um ein Pixel von den anderen ab.</translation>
    </message>
    <message>
        <source>It is taken as it is.</source>
        <translation>Es wird unverändert verwendet.</translation>
    </message>
    <message>
        <source>No pictures or video are named.</source>
        <translation>Es sind weder Bilder noch ein Video angegeben.</translation>
    </message>
    <message>
        <source>This is no name for a lens file.</source>
        <translation>Das ist kein Name für eine Objektivdatei.</translation>
    </message>
    <message>
        <source>End it with .yml.</source>
        <translation>Verwenden Sie die Endung .yml.</translation>
    </message>
    <message>
        <source>Saved in %1</source>
        <translation>Gespeichert in %1</translation>
    </message>
    <message>
        <source>Finds a camera&apos;s lens from photographs of a board, folders of them, or a video, and says
how far the result can be trusted. BOARD is one of these, with lengths in metres:
  chessboard:9x6:0.025                 inner corners, and a square&apos;s side
  charuco:5x7:0.04:0.02:DICT_6X6_250   squares, a square&apos;s side, a marker&apos;s, the dictionary
  circles:7x5:0.03                     circles, and their spacing
  acircles:4x11:0.02                   staggered circles, and the spacing of the rows</source>
        <translation>Bestimmt das Objektiv einer Kamera aus Fotos einer Tafel, Ordnern mit Fotos oder
einem Video und gibt an, wie verlässlich das Ergebnis ist. BOARD ist eine dieser
Angaben, mit Längen in Metern:
  chessboard:9x6:0.025                 innere Ecken, Seitenlänge eines Feldes
  charuco:5x7:0.04:0.02:DICT_6X6_250   Felder, Feld- und Markerseite, Wörterbuch
  circles:7x5:0.03                     Kreise und ihr Abstand
  acircles:4x11:0.02                   versetzte Kreise, Abstand der Zeilen</translation>
    </message>
    <message>
        <source>The board.</source>
        <translation>Die Tafel.</translation>
    </message>
    <message>
        <source>pinhole (default) or fisheye.</source>
        <translation>pinhole (Standard) oder fisheye.</translation>
    </message>
    <message>
        <source>The lens file: .yml, or OpenCV&apos;s .xml or .json.</source>
        <translation>Die Objektivdatei: .yml, oder .xml bzw. .json von OpenCV.</translation>
    </message>
    <message>
        <source>opencv (default) or ros.</source>
        <translation>opencv (Standard) oder ros.</translation>
    </message>
    <message>
        <source>Write the board as a PDF at true size. Needs no pictures.</source>
        <translation>Die Tafel als PDF in Originalgröße schreiben. Braucht keine Bilder.</translation>
    </message>
    <message>
        <source>A4 to A0, Letter or Tabloid (default: the smallest A that fits).</source>
        <translation>A4 bis A0, Letter oder Tabloid (Standard: kleinstes passendes A-Format).</translation>
    </message>
    <message>
        <source>Saved in %1. Print it at 100% on %2 paper.</source>
        <translation>Gespeichert in %1. Drucken Sie die Tafel mit 100 % auf Papier im Format %2.</translation>
    </message>
    <message>
        <source>Give either --lens or, if there is no lens file, --size.</source>
        <translation>Geben Sie entweder --lens an oder, wenn es keine Objektivdatei gibt, --size.</translation>
    </message>
    <message>
        <source>--focal goes with --size, not with --lens.</source>
        <translation>--focal gehört zu --size, nicht zu --lens.</translation>
    </message>
    <message>
        <source>--delay does not go with --%1.</source>
        <translation>--delay lässt sich nicht mit --%1 kombinieren.</translation>
    </message>
    <message>
        <source>The project has no connected camera, or no tracker.</source>
        <translation>Das Projekt hat keine angeschlossene Kamera oder keinen Tracker.</translation>
    </message>
    <message>
        <source>The delay is that between the two, so give it both.</source>
        <translation>Gemessen wird die Verzögerung zwischen beiden; richten Sie also beide ein.</translation>
    </message>
    <message>
        <source>Finds where a pan-tilt head stands, its encoders&apos; zeros and the camera&apos;s place on it,
or the pose of a fixed camera, and says how far the result can be trusted.</source>
        <translation>Bestimmt die Position eines Schwenkkopfs, die Nullpunkte seiner Encoder und die
Lage der Kamera darauf, oder die Pose einer festen Kamera, und gibt an, wie
verlässlich das Ergebnis ist.</translation>
    </message>
    <message>
        <source>The lens&apos;s calibration, from calibrate-lens, OpenCV or ROS.</source>
        <translation>Die Objektivkalibrierung aus calibrate-lens, OpenCV oder ROS.</translation>
    </message>
    <message>
        <source>pinhole or fisheye, for a lens file that does not say.</source>
        <translation>pinhole oder fisheye, falls die Objektivdatei es nicht angibt.</translation>
    </message>
    <message>
        <source>The cross hair on fixpoints: name,x,y,z,pan,tilt.</source>
        <translation>Das Fadenkreuz auf Passpunkten: name,x,y,z,pan,tilt.</translation>
    </message>
    <message>
        <source>Fixpoints in frozen frames: name,x,y,z,pan,tilt,u,v.</source>
        <translation>Passpunkte in eingefrorenen Frames: name,x,y,z,pan,tilt,u,v.</translation>
    </message>
    <message>
        <source>The camera is on no head. Takes clicks only: name,x,y,z,u,v.</source>
        <translation>Kamera ohne Schwenkkopf. Nimmt nur Klicks: name,x,y,z,u,v.</translation>
    </message>
    <message>
        <source>Instead of --lens: the picture&apos;s size. The focal length is found.</source>
        <translation>Statt --lens: die Bildgröße. Die Brennweite wird bestimmt.</translation>
    </message>
    <message>
        <source>With --size: the focal length, if it is known.</source>
        <translation>Mit --size: die Brennweite, falls bekannt.</translation>
    </message>
    <message>
        <source>Where the calibration goes, as JSON.</source>
        <translation>Ziel der Kalibrierung, als JSON.</translation>
    </message>
    <message>
        <source>Instead of all this: pan the project&apos;s rig, and print the video&apos;s delay.</source>
        <translation>Stattdessen: das Rig des Projekts schwenken und die Videoverzögerung ausgeben.</translation>
    </message>
    <message>
        <source>A fixed camera has no sightings.</source>
        <translation>Eine feste Kamera hat keine Peilungen.</translation>
    </message>
    <message>
        <source>The table names no picture, so --size is needed.</source>
        <translation>Die Tabelle nennt kein Bild, daher wird --size benötigt.</translation>
    </message>
    <message>
        <source>--size differs from the pictures&apos; size, which is %1x%2.</source>
        <translation>--size weicht von der Größe der Bilder ab, die %1x%2 beträgt.</translation>
    </message>
    <message>
        <source>Fits an all-sky camera&apos;s lens and orientation to the sun at known times. The rows are
time,file, and the sun is then looked for in the picture, or time,u,v.</source>
        <translation>Bestimmt Objektiv und Ausrichtung einer Himmelskamera aus der Sonne zu bekannten
Zeiten. Die Zeilen lauten time,file (die Sonne wird dann im Bild gesucht) oder
time,u,v.</translation>
    </message>
    <message>
        <source>Of the pictures, if the table names none.</source>
        <translation>Größe der Bilder, falls die Tabelle keines nennt.</translation>
    </message>
    <message>
        <source>JSON, for &quot;daylight.sky_camera.view&quot; in a scene file.</source>
        <translation>JSON, für &quot;daylight.sky_camera.view&quot; in einer Szenendatei.</translation>
    </message>
    <message>
        <source>No table of sightings is named.</source>
        <translation>Es ist keine Tabelle mit Peilungen angegeben.</translation>
    </message>
    <message>
        <source>Tries a show&apos;s devices, calibrations, assets, cues and frame rate. The exit
status is 2 if any of them fails, and 0 if there are only warnings.</source>
        <translation>Prüft Geräte, Kalibrierungen, Assets, Cues und Bildrate einer Show. Der
Exit-Status ist 2, wenn etwas fehlschlägt, und 0, wenn es nur Warnungen gibt.</translation>
    </message>
    <message>
        <source>Print the findings as JSON.</source>
        <translation>Die Befunde als JSON ausgeben.</translation>
    </message>
    <message>
        <source>Opens a demo in the workstation. With -o, or with no display, it renders the
demo to a file instead, by default %1.</source>
        <translation>Öffnet eine Demo in der Workstation. Mit -o oder ohne Display wird die Demo
stattdessen in eine Datei gerendert, standardmäßig %1.</translation>
    </message>
    <message>
        <source>A .png or .exr picture, or an .mp4 or .mkv video.</source>
        <translation>Ein Bild (.png, .exr) oder ein Video (.mp4, .mkv).</translation>
    </message>
    <message>
        <source>There is no demo &apos;%1&apos;, only %2.</source>
        <translation>Es gibt keine Demo „%1“, nur %2.</translation>
    </message>
    <message>
        <source>The demo was rendered to %1</source>
        <translation>Die Demo wurde gerendert nach %1</translation>
    </message>
    <message>
        <source>There is no display, so the demo was rendered to %1</source>
        <translation>Es gibt kein Display, daher wurde die Demo gerendert nach %1</translation>
    </message>
    <message>
        <source>Its scene file is %1</source>
        <translation>Ihre Szenendatei ist %1</translation>
    </message>
    <message>
        <source>Checks OpenGL, the screens, codecs, serial ports and folders, and gives a remedy
for what is amiss. The exit status is 2 if Penumbra cannot draw here.</source>
        <translation>Prüft OpenGL, Bildschirme, Codecs, serielle Ports und Ordner und nennt Abhilfe
bei Mängeln. Der Exit-Status ist 2, wenn Penumbra hier nicht zeichnen kann.</translation>
    </message>
    <message>
        <source>Check this serial port, and look for no others.</source>
        <translation>Diesen seriellen Port prüfen und keine weiteren suchen.</translation>
    </message>
    <message>
        <source>The map is W by W/2 (default: %1).</source>
        <translation>Die Map misst W mal W/2 (Standard: %1).</translation>
    </message>
    <message>
        <source>fisheye (default), dual-fisheye, ball, cube or lat-long.</source>
        <translation>fisheye (Standard), dual-fisheye, ball, cube oder lat-long.</translation>
    </message>
    <message>
        <source>equisolid (default), equidistant or stereographic.</source>
        <translation>equisolid (Standard), equidistant oder stereographic.</translation>
    </message>
    <message>
        <source>A calibrated lens, in place of a projection.</source>
        <translation>Ein kalibriertes Objektiv statt einer Projektion.</translation>
    </message>
    <message>
        <source>The field of view across the circle (default: estimate it).</source>
        <translation>Der Bildwinkel über den Kreis (Standard: schätzen).</translation>
    </message>
    <message>
        <source>Of 1 + A r^2 + B r^4 (default: estimate it).</source>
        <translation>Aus 1 + A r^2 + B r^4 (Standard: schätzen).</translation>
    </message>
    <message>
        <source>The image circle in pixels (default: find it).</source>
        <translation>Der Bildkreis in Pixeln (Standard: suchen).</translation>
    </message>
    <message>
        <source>Paint out what lies within this angle of straight down.</source>
        <translation>Alles innerhalb dieses Winkels um den Nadir übermalen.</translation>
    </message>
    <message>
        <source>Restore clipped lamps from a level card at this pixel of the map.</source>
        <translation>Ausgebrannte Lampen aus einer waagerechten Karte an diesem Pixel der Map rekonstruieren.</translation>
    </message>
    <message>
        <source>The direction that --filtered shows (default: 1).</source>
        <translation>Die Richtung, die --filtered zeigt (Standard: 1).</translation>
    </message>
    <message>
        <source>--%1 takes %2 numbers with commas between them.</source>
        <translation>--%1 erwartet %2 durch Kommas getrennte Zahlen.</translation>
    </message>
    <message>
        <source>--width must be even.</source>
        <translation>--width muss gerade sein.</translation>
    </message>
    <message>
        <source>--lens takes the place of --projection and --fov.</source>
        <translation>--lens ersetzt --projection und --fov.</translation>
    </message>
    <message>
        <source>--grey-card needs a pixel of the map, and a reflectance from 0.01 to 1.</source>
        <translation>--grey-card braucht ein Pixel der Map und einen Reflexionsgrad von 0.01 bis 1.</translation>
    </message>
    <message>
        <source>If they are a direction, give them a folder.</source>
        <translation>Wenn sie eine Richtung bilden, legen Sie sie in einen eigenen Ordner.</translation>
    </message>
    <message>
        <source>Joins fish-eye brackets, a folder for each direction, into one lat-long map. The first
direction becomes +X, and its up +Z. An OpenEXR or Radiance file may stand for a folder.</source>
        <translation>Fügt Fisheye-Belichtungsreihen, ein Ordner je Richtung, zu einer Lat-Long-Map
zusammen. Die erste Richtung wird +X, ihr Oben +Z. Statt eines Ordners ist auch
eine OpenEXR- oder Radiance-Datei möglich.</translation>
    </message>
    <message>
        <source>The diameter of --circle must be 16 pixels or more.</source>
        <translation>Der Durchmesser von --circle muss mindestens 16 Pixel betragen.</translation>
    </message>
    <message>
        <source>For rows name,x,y,z,pan,tilt, prints name,u,v: where each point appears in the video.
A fixed camera needs no pan and tilt.</source>
        <translation>Gibt für Zeilen name,x,y,z,pan,tilt jeweils name,u,v aus: wo der Punkt im Video
erscheint. Bei einer festen Kamera entfallen pan und tilt.</translation>
    </message>
    <message>
        <source>The calibration, from calibrate-rig or the wizard.</source>
        <translation>Die Kalibrierung aus calibrate-rig oder dem Assistenten.</translation>
    </message>
    <message>
        <source>No table of points is named.</source>
        <translation>Es ist keine Tabelle mit Punkten angegeben.</translation>
    </message>
    <message>
        <source>The rig was calibrated with the tracker&apos;s position, which the table lacks.</source>
        <translation>Das Rig wurde mit der Position des Trackers kalibriert, die in der Tabelle fehlt.</translation>
    </message>
    <message>
        <source>Add the columns tracker_x, tracker_y and tracker_z.</source>
        <translation>Ergänzen Sie die Spalten tracker_x, tracker_y und tracker_z.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is behind the camera or far out of view.</source>
        <translation>„%1“ liegt hinter der Kamera oder weit außerhalb des Bildes.</translation>
    </message>
    <message>
        <source>Its u and v are left empty.</source>
        <translation>u und v bleiben dafür leer.</translation>
    </message>
    <message>
        <source>%1: %2 s, corrected by %3 stops</source>
        <translation>%1: %2 s, um %3 Blenden korrigiert</translation>
    </message>
    <message>
        <source>Merges a bracket of JPEG, PNG, TIFF or RAW photographs into radiance. Times come
from EXIF, or from exposures.csv (file,seconds) in the folder.</source>
        <translation>Verrechnet eine Belichtungsreihe aus JPEG-, PNG-, TIFF- oder RAW-Fotos zu
Strahldichte. Die Zeiten stammen aus EXIF oder aus exposures.csv (file,seconds)
im Ordner.</translation>
    </message>
    <message>
        <source>Which of the folder&apos;s brackets, from 1 (default: the fullest).</source>
        <translation>Welche Belichtungsreihe des Ordners, ab 1 (Standard: die größte).</translation>
    </message>
    <message>
        <source>Merge these on their own with --bracket %1.</source>
        <translation>Verrechnen Sie diese gesondert mit --bracket %1.</translation>
    </message>
    <message>
        <source>North is positive.</source>
        <translation>Nord ist positiv.</translation>
    </message>
    <message>
        <source>East is positive.</source>
        <translation>Ost ist positiv.</translation>
    </message>
    <message>
        <source>--frames takes a range such as 100-199, 100- or 7, not &apos;%1&apos;.</source>
        <translation>--frames erwartet einen Bereich wie 100-199, 100- oder 7, nicht „%1“.</translation>
    </message>
    <message>
        <source>Puts the scene&apos;s virtual objects into its video. OUT is a .png or .exr for one picture,
an .mp4 or .mkv for a video, or a folder for an image sequence.
With #### in its name, a .png or .exr stands for a numbered picture of each frame.</source>
        <translation>Setzt die virtuellen Objekte der Szene in ihr Video ein. OUT ist .png oder .exr
für ein Bild, .mp4 oder .mkv für ein Video oder ein Ordner für eine Bildsequenz.
Mit #### im Namen steht .png oder .exr für ein nummeriertes Bild je Frame.</translation>
    </message>
    <message>
        <source>Where the result goes.</source>
        <translation>Ziel des Ergebnisses.</translation>
    </message>
    <message>
        <source>The length of the whole run (default: all the footage, or %1 for a still).</source>
        <translation>Die Gesamtlänge (Standard: das ganze Filmmaterial, bei einem Standbild %1).</translation>
    </message>
    <message>
        <source>Only these frames, counted from 0: 100-199, 100- or 7.</source>
        <translation>Nur diese Frames, ab 0 gezählt: 100-199, 100- oder 7.</translation>
    </message>
    <message>
        <source>Only every Nth frame, starting with the first.</source>
        <translation>Nur jeden N-ten Frame, beginnend mit dem ersten.</translation>
    </message>
    <message>
        <source>Write virtual colour, alpha, shadow ratio, plate and depth into the .exr.</source>
        <translation>Virtuelle Farbe, Alpha, Schattenverhältnis, Plate und Tiefe in die .exr schreiben.</translation>
    </message>
    <message>
        <source>--seconds needs an .mp4 or .mkv output, or numbered pictures.</source>
        <translation>--seconds erfordert eine Ausgabe als .mp4, .mkv oder nummerierte Bilder.</translation>
    </message>
    <message>
        <source>Writes a hand-over report: each calibration with its date, error, plots and
verdict, solved again from the observations that the project keeps.</source>
        <translation>Schreibt einen Übergabebericht: jede Kalibrierung mit Datum, Fehler, Diagrammen
und Bewertung, neu berechnet aus den im Projekt gespeicherten Beobachtungen.</translation>
    </message>
    <message>
        <source>The PDF file to write.</source>
        <translation>Die zu schreibende PDF-Datei.</translation>
    </message>
    <message>
        <source>The installation&apos;s name (default: the project&apos;s).</source>
        <translation>Der Name der Installation (Standard: der des Projekts).</translation>
    </message>
    <message>
        <source>--osc takes a port, or an IP address and a port such as 127.0.0.1:9000, not &apos;%1&apos;.</source>
        <translation>--osc erwartet einen Port oder eine IP-Adresse mit Port wie 127.0.0.1:9000, nicht „%1“.</translation>
    </message>
    <message>
        <source>Plays the picture alone on the full screen. Page Down and Page Up step the cues, B blacks
out, Space pauses, C opens the console, Esc leaves for the workstation, and Ctrl+Q quits.</source>
        <translation>Zeigt nur das Bild, im Vollbild. Bild ab und Bild auf schalten die Cues, B ist
Blackout, die Leertaste pausiert, C öffnet die Konsole, Esc wechselt zur
Workstation, und Strg+Q beendet.</translation>
    </message>
    <message>
        <source>Start at the cue with this name or number.</source>
        <translation>Beim Cue mit diesem Namen oder dieser Nummer beginnen.</translation>
    </message>
    <message>
        <source>Step through the cues unattended.</source>
        <translation>Die Cues unbeaufsichtigt durchlaufen.</translation>
    </message>
    <message>
        <source>The audience&apos;s screen, by name or by number from 1.</source>
        <translation>Der Bildschirm des Publikums, als Name oder Nummer ab 1.</translation>
    </message>
    <message>
        <source>Open the presenter&apos;s console with one screen too.</source>
        <translation>Die Moderationskonsole auch bei nur einem Bildschirm öffnen.</translation>
    </message>
    <message>
        <source>Take OSC on this UDP port, by default on 127.0.0.1.</source>
        <translation>OSC auf diesem UDP-Port empfangen, standardmäßig auf 127.0.0.1.</translation>
    </message>
    <message>
        <source>Where screenshots and recordings go.</source>
        <translation>Ziel für Screenshots und Aufzeichnungen.</translation>
    </message>
    <message>
        <source>The log (default %1).</source>
        <translation>Das Protokoll (Standard: %1).</translation>
    </message>
    <message>
        <source>Start the show again at its cue if it crashes or hangs.</source>
        <translation>Die Show bei ihrem Cue neu starten, wenn sie abstürzt oder hängt.</translation>
    </message>
    <message>
        <source>How long a supervised show may hang (default %1).</source>
        <translation>Wie lange eine überwachte Show hängen darf (Standard: %1).</translation>
    </message>
    <message>
        <source>freed (default), visca or encoders.</source>
        <translation>freed (Standard), visca oder encoders.</translation>
    </message>
    <message>
        <source>udp (default), serial (a pseudo-terminal), tcp or sony_ip.</source>
        <translation>udp (Standard), serial (ein Pseudoterminal), tcp oder sony_ip.</translation>
    </message>
    <message>
        <source>On 127.0.0.1. FreeD goes to 40000; VISCA takes a free one.</source>
        <translation>Auf 127.0.0.1. FreeD geht an 40000; VISCA nimmt einen freien.</translation>
    </message>
    <message>
        <source>Write a scene file that uses this tracker.</source>
        <translation>Eine Szenendatei schreiben, die diesen Tracker verwendet.</translation>
    </message>
    <message>
        <source>Give that scene the true lens, head and delay.</source>
        <translation>Dieser Szene die wahren Werte für Objektiv, Kopf und Verzögerung geben.</translation>
    </message>
    <message>
        <source>How far the head swings either way (default 15).</source>
        <translation>Wie weit der Kopf zu jeder Seite schwenkt (Standard: 15).</translation>
    </message>
    <message>
        <source>How far it nods (default 3).</source>
        <translation>Wie weit er nickt (Standard: 3).</translation>
    </message>
    <message>
        <source>Of the swing (default 12).</source>
        <translation>Periode des Schwenks (Standard: 12).</translation>
    </message>
    <message>
        <source>Of FreeD packets or encoder lines (default 100).</source>
        <translation>Rate der FreeD-Pakete oder Encoder-Zeilen (Standard: 100).</translation>
    </message>
    <message>
        <source>FreeD&apos;s camera, or VISCA&apos;s address (default 1).</source>
        <translation>FreeD-Kamera oder VISCA-Adresse (Standard: 1).</translation>
    </message>
    <message>
        <source>Of VISCA and encoders (default 36000).</source>
        <translation>Für VISCA und Encoder (Standard: 36000).</translation>
    </message>
    <message>
        <source>Answer VISCA as a BRC-300 does.</source>
        <translation>Auf VISCA wie eine BRC-300 antworten.</translation>
    </message>
    <message>
        <source>Stop after so long, rather than at Ctrl-C.</source>
        <translation>Nach dieser Zeit beenden statt bei Strg+C.</translation>
    </message>
    <message>
        <source>--link sony_ip needs --protocol visca.</source>
        <translation>--link sony_ip erfordert --protocol visca.</translation>
    </message>
    <message>
        <source>The output would replace the scene that it is made from.</source>
        <translation>Die Ausgabe würde die Szene ersetzen, aus der sie entsteht.</translation>
    </message>
    <message>
        <source>Type a pan, a tilt and perhaps a speed, such as: 20 -5.5 30</source>
        <translation>Geben Sie Schwenk, Neigung und optional eine Geschwindigkeit ein, etwa: 20 -5.5 30</translation>
    </message>
    <message>
        <source>Plays a pan-tilt head in a real protocol, on 127.0.0.1 or a pseudo-terminal.
It swings until VISCA turns it, or until you type a pan, a tilt and Enter.
With -o it writes SCENE, or the demo, with a simulated camera on that head:
open the file in a workstation while this runs.</source>
        <translation>Simuliert einen Schwenkkopf mit echtem Protokoll, auf 127.0.0.1 oder einem
Pseudoterminal. Er pendelt, bis VISCA ihn dreht oder Sie Schwenk und Neigung
eintippen und Eingabe drücken. Mit -o wird SCENE oder die Demo mit einer
simulierten Kamera auf diesem Kopf geschrieben: Öffnen Sie die Datei in einer
Workstation, während dieser Befehl läuft.</translation>
    </message>
    <message>
        <source>The tracker is on %1</source>
        <translation>Der Tracker läuft auf %1</translation>
    </message>
    <message>
        <source>Prints the sun&apos;s azimuth, clockwise from north, and its elevation with
refraction, in degrees, as JSON.</source>
        <translation>Gibt den Azimut der Sonne (von Norden im Uhrzeigersinn) und ihre Höhe mit
Refraktion in Grad als JSON aus.</translation>
    </message>
    <message>
        <source>ISO 8601 with an offset, or &apos;now&apos;.</source>
        <translation>ISO 8601 mit UTC-Versatz, oder &apos;now&apos;.</translation>
    </message>
    <message>
        <source>Of the air (default 1010); 0 leaves refraction out.</source>
        <translation>Luftdruck (Standard: 1010); bei 0 entfällt die Refraktion.</translation>
    </message>
    <message>
        <source>Of the air (default 10).</source>
        <translation>Lufttemperatur (Standard: 10).</translation>
    </message>
    <message>
        <source>fps</source>
        <translation>fps</translation>
    </message>
    <message>
        <source>error</source>
        <translation>Fehler</translation>
    </message>
    <message>
        <source>Measures settings on this machine against the highest quality, and picks the best that holds
the frame rate. A project is saved with it; a scene file is left as it is.</source>
        <translation>Misst Einstellungen auf diesem Computer im Vergleich zur höchsten Qualität und
wählt die beste, die die Bildrate hält. Ein Projekt wird damit gespeichert;
eine Szenendatei bleibt unverändert.</translation>
    </message>
    <message>
        <source>The frame rate to hold (default: the project&apos;s target).</source>
        <translation>Die zu haltende Bildrate (Standard: das Ziel des Projekts).</translation>
    </message>
    <message>
        <source>Write the tuned scene to this scene file instead.</source>
        <translation>Die optimierte Szene stattdessen in diese Szenendatei schreiben.</translation>
    </message>
    <message>
        <source>Leave a project as it is.</source>
        <translation>Ein Projekt unverändert lassen.</translation>
    </message>
    <message>
        <source>Print the measurements as JSON.</source>
        <translation>Die Messungen als JSON ausgeben.</translation>
    </message>
    <message>
        <source>Nothing was saved. To keep these settings, add -o FILE.</source>
        <translation>Nichts wurde gespeichert. Ergänzen Sie -o FILE, um diese Einstellungen zu behalten.</translation>
    </message>
    <message>
        <source>Print the version.</source>
        <translation>Die Version ausgeben.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is neither a command nor a project.</source>
        <translation>„%1“ ist weder ein Befehl noch ein Projekt.</translation>
    </message>
    <message>
        <source>warning: %1</source>
        <translation>Warnung: %1</translation>
    </message>
    <message>
        <source>Show what the cue with this name or number shows.</source>
        <translation>Zeigen, was der Cue mit diesem Namen oder dieser Nummer zeigt.</translation>
    </message>
    <message>
        <source>The display cannot be opened. Check DISPLAY, or use &apos;penumbra render&apos;, which needs none.</source>
        <translation>Das Display lässt sich nicht öffnen. Prüfen Sie DISPLAY, oder verwenden Sie &apos;penumbra render&apos;, das keines braucht.</translation>
    </message>
    <message>
        <source>Cancelled.</source>
        <translation>Abgebrochen.</translation>
    </message>
    <message>
        <source>There is no preset called &apos;%1&apos;.</source>
        <translation>Es gibt kein Preset namens „%1“.</translation>
    </message>
    <message>
        <source>Save one in the workstation&apos;s Lighting panel.</source>
        <translation>Speichern Sie eines in der Workstation im Bereich „Beleuchtung“.</translation>
    </message>
    <message>
        <source>Choose one of: %1.</source>
        <translation>Zur Wahl stehen: %1.</translation>
    </message>
    <message>
        <source>The time of the animation and the sweep (default 0).</source>
        <translation>Der Zeitpunkt von Animation und Pendelschwenk (Standard: 0).</translation>
    </message>
    <message>
        <source>How many lights the probe is cut into.</source>
        <translation>In wie viele Lichter die Sonde zerlegt wird.</translation>
    </message>
    <message>
        <source>How many of them get shadow maps.</source>
        <translation>Wie viele davon Shadow-Maps erhalten.</translation>
    </message>
    <message>
        <source>For objects without an animation: maps (default) or planes.</source>
        <translation>Für Objekte ohne Animation: maps (Standard) oder planes.</translation>
    </message>
    <message>
        <source>The largest shadow map: 64, 128, ... 2048.</source>
        <translation>Die größte Shadow-Map: 64, 128, ... 2048.</translation>
    </message>
    <message>
        <source>Scales the width of every light, from 0 to 4.</source>
        <translation>Skaliert die Breite aller Lichter, von 0 bis 4.</translation>
    </message>
    <message>
        <source>Virtual objects pass no light on.</source>
        <translation>Virtuelle Objekte werfen kein Licht zurück.</translation>
    </message>
    <message>
        <source>The virtual layer&apos;s resolution, from 0.25 to 2.</source>
        <translation>Die Auflösung des virtuellen Layers, von 0.25 bis 2.</translation>
    </message>
    <message>
        <source>Compute soft light once in 1, 2, 4 or 8 pixels.</source>
        <translation>Weiches Licht einmal je 1, 2, 4 oder 8 Pixel berechnen.</translation>
    </message>
    <message>
        <source>Start from a preset saved in the project.</source>
        <translation>Von einem im Projekt gespeicherten Preset ausgehen.</translation>
    </message>
    <message>
        <source>Use the pipeline of Madsen and Laursen&apos;s paper.</source>
        <translation>Die Pipeline aus dem Artikel von Madsen und Laursen verwenden.</translation>
    </message>
    <message>
        <source>Straighten the video instead of bending the virtual layer.</source>
        <translation>Das Video entzerren, statt den virtuellen Layer zu verzerren.</translation>
    </message>
    <message>
        <source>Brighten or darken the whole picture.</source>
        <translation>Das ganze Bild aufhellen oder abdunkeln.</translation>
    </message>
    <message>
        <source>Camera noise on virtual pixels, in 8-bit levels.</source>
        <translation>Kamerarauschen auf virtuellen Pixeln, in 8-Bit-Stufen.</translation>
    </message>
    <message>
        <source>composite (default), video, phantoms, ratio or albedo.</source>
        <translation>composite (Standard), video, phantoms, ratio oder albedo.</translation>
    </message>
    <message>
        <source>Let the scene open network addresses and run GStreamer pipelines.</source>
        <translation>Der Szene erlauben, Netzwerkadressen zu öffnen und GStreamer-Pipelines auszuführen.</translation>
    </message>
    <message>
        <source>The show cannot be started: %1.</source>
        <translation>Die Show lässt sich nicht starten: %1.</translation>
    </message>
    <message>
        <source>The show ended with status %1.</source>
        <translation>Die Show endete mit Status %1.</translation>
    </message>
    <message>
        <source>The show crashed.</source>
        <translation>Die Show ist abgestürzt.</translation>
    </message>
    <message>
        <source>The show hangs: its window has not answered for %1 s.</source>
        <translation>Die Show hängt: Ihr Fenster antwortet seit %1 s nicht.</translation>
    </message>
    <message>
        <source>The show hangs: it has drawn nothing for %1 s.</source>
        <translation>Die Show hängt: Sie hat seit %1 s nichts gezeichnet.</translation>
    </message>
    <message>
        <source>The supervisor watches process %1.</source>
        <translation>Der Supervisor überwacht Prozess %1.</translation>
    </message>
    <message>
        <source>The show does not start.</source>
        <translation>Die Show startet nicht.</translation>
    </message>
    <message>
        <source>Try it without --supervise, or run &apos;penumbra check&apos;.</source>
        <translation>Versuchen Sie es ohne --supervise, oder führen Sie &apos;penumbra check&apos; aus.</translation>
    </message>
    <message>
        <source>The program failed after the show had ended, and is not started again.</source>
        <translation>Das Programm ist nach dem Ende der Show ausgefallen und wird nicht neu gestartet.</translation>
    </message>
    <message>
        <source>The supervisor starts it again at cue %1.</source>
        <translation>Der Supervisor startet sie bei Cue %1 neu.</translation>
    </message>
    <message>
        <source>The supervisor starts it again.</source>
        <translation>Der Supervisor startet sie neu.</translation>
    </message>
    <message>
        <source>There is no display to show it on.</source>
        <translation>Es gibt kein Display für die Anzeige.</translation>
    </message>
    <message>
        <source>Set DISPLAY, or use &apos;penumbra render&apos;, which needs none.</source>
        <translation>Setzen Sie DISPLAY, oder verwenden Sie &apos;penumbra render&apos;, das keines braucht.</translation>
    </message>
    <message>
        <source>There is no screen &apos;%1&apos;.</source>
        <translation>Es gibt keinen Bildschirm „%1“.</translation>
    </message>
    <message>
        <source>--%1 takes pixels such as 1920x1080, not &apos;%2&apos;.</source>
        <translation>--%1 erwartet Pixel wie 1920x1080, nicht „%2“.</translation>
    </message>
    <message>
        <source>%1 is marked outside the picture.</source>
        <translation>%1 ist außerhalb des Bilds markiert.</translation>
    </message>
    <message>
        <source>Check its u and v, and the picture&apos;s size.</source>
        <translation>Prüfen Sie u und v des Punkts sowie die Bildgröße.</translation>
    </message>
    <message>
        <source>This lens is for pictures of another size.</source>
        <translation>Dieses Objektiv gilt für Bilder anderer Größe.</translation>
    </message>
    <message>
        <source>Check --size.</source>
        <translation>Prüfen Sie --size.</translation>
    </message>
    <message>
        <source>It lacks &quot;camera&quot; or &quot;real&quot;.</source>
        <translation>Es fehlt &quot;camera&quot; oder &quot;real&quot;.</translation>
    </message>
    <message>
        <source>Give it the real parts, and calibrate the camera with --marks --camera.</source>
        <translation>Ergänzen Sie die realen Teile, und kalibrieren Sie die Kamera mit --marks --camera.</translation>
    </message>
    <message>
        <source>%1: %2 px</source>
        <translation>%1: %2 px</translation>
    </message>
    <message>
        <source>Camera</source>
        <translation>Kamera</translation>
    </message>
    <message>
        <source>Projector</source>
        <translation>Projektor</translation>
    </message>
    <message>
        <source>Give --marks, or folders with --board, or one folder with --scene.</source>
        <translation>Geben Sie --marks an, Ordner mit --board oder einen einzelnen Ordner mit --scene.</translation>
    </message>
    <message>
        <source>Finds a projector&apos;s lens and pose, and says how far they can be trusted. There are three ways:
  --marks TABLE          from marked fiducials
  FOLDER --scene SCENE   from Gray codes on the real parts, seen by the scene&apos;s camera
  FOLDER... --board B    from Gray codes on a board in several poses; finds the camera too
A folder holds a photograph of each picture that &apos;penumbra patterns&apos; writes.</source>
        <translation>Bestimmt Objektiv und Pose eines Projektors und gibt an, wie verlässlich sie
sind. Es gibt drei Wege:
  --marks TABLE          aus markierten Referenzpunkten
  FOLDER --scene SCENE   aus Gray-Codes auf den realen Teilen, gesehen von der
                         Kamera der Szene
  FOLDER... --board B    aus Gray-Codes auf einer Tafel in mehreren Posen;
                         bestimmt auch die Kamera
Ein Ordner enthält ein Foto von jedem Bild, das &apos;penumbra patterns&apos; schreibt.</translation>
    </message>
    <message>
        <source>The projector&apos;s picture; with --camera, the camera&apos;s.</source>
        <translation>Das Bild des Projektors; mit --camera das der Kamera.</translation>
    </message>
    <message>
        <source>Fiducials and their pixels: name,x,y,z,u,v.</source>
        <translation>Referenzpunkte und ihre Pixel: name,x,y,z,u,v.</translation>
    </message>
    <message>
        <source>The marks are in the camera&apos;s picture.</source>
        <translation>Die Markierungen liegen im Kamerabild.</translation>
    </message>
    <message>
        <source>The board, as for calibrate-lens.</source>
        <translation>Die Tafel, wie bei calibrate-lens.</translation>
    </message>
    <message>
        <source>The scene that the result is added to.</source>
        <translation>Die Szene, der das Ergebnis hinzugefügt wird.</translation>
    </message>
    <message>
        <source>Which of its projectors, from 0 (default), or the next.</source>
        <translation>Welcher ihrer Projektoren, ab 0 (Standard), oder der nächste.</translation>
    </message>
    <message>
        <source>The lens, if it is known. Only the pose is then found.</source>
        <translation>Das Objektiv, falls bekannt. Dann wird nur die Pose bestimmt.</translation>
    </message>
    <message>
        <source>The scene file to write.</source>
        <translation>Die zu schreibende Szenendatei.</translation>
    </message>
    <message>
        <source>This is no name for a scene file.</source>
        <translation>Das ist kein Name für eine Szenendatei.</translation>
    </message>
    <message>
        <source>End it with .json.</source>
        <translation>Lassen Sie ihn auf .json enden.</translation>
    </message>
    <message>
        <source>Writes the pictures that a projector shows while it is measured: its Gray codes,
then white and black. Show them pixel for pixel.</source>
        <translation>Schreibt die Bilder, die ein Projektor beim Einmessen zeigt: seine Gray-Codes,
dann Weiß und Schwarz. Zeigen Sie sie pixelgenau.</translation>
    </message>
    <message>
        <source>The projector&apos;s picture.</source>
        <translation>Das Bild des Projektors.</translation>
    </message>
    <message>
        <source>Instead: N by N pieces of white, for a capture piece by piece.</source>
        <translation>Stattdessen: N mal N weiße Felder, für eine Aufnahme Feld für Feld.</translation>
    </message>
    <message>
        <source>Where the pictures go.</source>
        <translation>Wohin die Bilder geschrieben werden.</translation>
    </message>
    <message>
        <source>Writing patterns</source>
        <translation>Muster werden geschrieben</translation>
    </message>
    <message>
        <source>Finds the diffuse colour of the real parts in each of a showcase&apos;s captures, and
writes it as reflectance-K.exr in that camera&apos;s pixels: 0 where nothing could be
measured.</source>
        <translation>Bestimmt die diffuse Farbe der realen Teile in jeder Aufnahme einer Vitrine und
schreibt sie als reflectance-K.exr in den Pixeln der jeweiligen Kamera: 0, wo
sich nichts messen ließ.</translation>
    </message>
    <message>
        <source>There is nothing in &quot;%1&quot;.</source>
        <translation>&quot;%1&quot; ist leer.</translation>
    </message>
    <message>
        <source>Reflectance needs a visible real model, a projector and a capture.</source>
        <translation>Der Reflexionsgrad erfordert ein sichtbares reales Modell, einen Projektor und eine Aufnahme.</translation>
    </message>
    <message>
        <source>The captures cover %1% of what the projectors light.</source>
        <translation>Die Aufnahmen erfassen %1 % dessen, was die Projektoren beleuchten.</translation>
    </message>
    <message>
        <source>Lights the real parts of a showcase by its virtual lights. Writes projector-K.png for each
projector, and view-K.png, the overlay, for each observer.</source>
        <translation>Beleuchtet die realen Teile einer Vitrine mit ihren virtuellen Lichtern.
Schreibt projector-K.png für jeden Projektor und view-K.png, das Overlay, für
jeden Betrachter.</translation>
    </message>
    <message>
        <source>direct or radiosity (default: the scene&apos;s, or else direct).</source>
        <translation>direct oder radiosity (Standard: wie in der Szene, sonst direct).</translation>
    </message>
    <message>
        <source>The time of the animation (default 0).</source>
        <translation>Der Zeitpunkt der Animation (Standard 0).</translation>
    </message>
    <message>
        <source>Also write what each observer sees, and where the projectors fall short.</source>
        <translation>Auch schreiben, was jeder Betrachter sieht und wo die Projektoren nicht ausreichen.</translation>
    </message>
    <message>
        <source>Puts virtual objects into video of a real place, with its light and shadows.
Without a command it opens the workstation, and without any argument the demo.

Commands, each with its own --help:
  show            Play a project on the full screen.
  check           Try a show&apos;s devices, calibrations, assets and frame rate.
  render          Render a picture, a video or an image sequence.
  bench           Time the live pipeline.
  tune            Find the best settings that hold a frame rate.
  calibrate-lens  Find a lens from photographs or video of a board.
  calibrate-rig   Find a pan-tilt head from sightings and clicks of fixpoints.
  locate          Say where points appear in the video of a calibrated rig.
  sun             Say where the sun stands at a place and a time.
  calibrate-sky   Find an all-sky camera from the sun at known times.
  calibrate-projector
                  Find a projector from fiducials or Gray codes.
  patterns        Write the pictures that a projector is measured with.
  reflectance     Find the real parts&apos; colours from a showcase&apos;s captures.
  showcase        Draw a showcase&apos;s projector pictures and overlays.
  merge           Merge an exposure bracket to radiance.
  fuse            Fuse fish-eye brackets to a light probe.
  simulate        Play a tracker, to rehearse without hardware.
  report          Write a hand-over report of the calibrations as a PDF.
  doctor          Check this computer&apos;s graphics, screens, codecs and ports.
  demo            Open the demo, or render it to a file.</source>
        <translation>Setzt virtuelle Objekte in Video eines realen Ortes ein, mit dessen Licht und
Schatten. Ohne Befehl öffnet sich die Workstation, ganz ohne Argument die Demo.

Befehle, jeder mit eigenem --help:
  show            Ein Projekt im Vollbild abspielen.
  check           Geräte, Kalibrierungen, Assets und Bildrate einer Show prüfen.
  render          Ein Bild, ein Video oder eine Bildsequenz rendern.
  bench           Das Tempo der Live-Pipeline messen.
  tune            Die besten Einstellungen für eine Bildrate finden.
  calibrate-lens  Ein Objektiv aus Fotos oder Video einer Tafel bestimmen.
  calibrate-rig   Einen Schwenkkopf aus Passpunkten (Peilung, Klick) bestimmen.
  locate          Punkte im Video eines kalibrierten Rigs orten.
  sun             Den Sonnenstand für einen Ort und eine Zeit angeben.
  calibrate-sky   Eine Himmelskamera anhand der Sonne kalibrieren.
  calibrate-projector
                  Einen Projektor aus Referenzpunkten oder Gray-Codes bestimmen.
  patterns        Die Bilder zum Einmessen eines Projektors schreiben.
  reflectance     Die Farben realer Teile aus Vitrinenaufnahmen bestimmen.
  showcase        Projektorbilder und Overlays einer Vitrine zeichnen.
  merge           Eine Belichtungsreihe zu Strahldichte verrechnen.
  fuse            Fisheye-Belichtungsreihen zu einer Lichtsonde zusammenfügen.
  simulate        Einen Tracker simulieren, um ohne Hardware zu proben.
  report          Einen Übergabebericht der Kalibrierungen als PDF schreiben.
  doctor          Grafik, Bildschirme, Codecs und Ports des Computers prüfen.
  demo            Die Demo öffnen oder in eine Datei rendern.</translation>
    </message>
    <message>
        <source>--model fisheye needs --lens.</source>
        <translation>--model fisheye erfordert --lens.</translation>
    </message>
</context>
<context>
    <name>Daylight</name>
    <message>
        <source>By its time and the site&apos;s place, the probe was taken at night: the sun stood %L1° below the horizon.</source>
        <translation>Laut Zeit und Standort wurde die Sonde nachts aufgenommen: Die Sonne stand %L1° unter dem Horizont.</translation>
    </message>
    <message>
        <source>Check the probe&apos;s time, its offset and the signs of latitude and longitude, or take a probe by day.</source>
        <translation>Prüfen Sie die Zeit der Sonde, ihren UTC-Versatz und die Vorzeichen von Breite und Länge, oder nehmen Sie eine Sonde bei Tag auf.</translation>
    </message>
    <message>
        <source>The probe shows no sky: it is black there, or real models hide it.</source>
        <translation>Die Sonde zeigt keinen Himmel: Sie ist dort schwarz, oder reale Modelle verdecken ihn.</translation>
    </message>
    <message>
        <source>Check the probe&apos;s position, remove any model of the sky, or choose indoor lighting.</source>
        <translation>Prüfen Sie die Position der Sonde, entfernen Sie ein etwaiges Himmelsmodell, oder wählen Sie Innenbeleuchtung.</translation>
    </message>
    <message>
        <source>The probe&apos;s sun is %L1° from where its time and the site&apos;s place put it.</source>
        <translation>Die Sonne in der Sonde weicht um %L1° von dem Stand ab, der sich aus Zeit und Standort ergibt.</translation>
    </message>
    <message>
        <source>Shadows will fall the wrong way. Check the probe&apos;s time and its offset, and find north in the daylight wizard.</source>
        <translation>Schatten werden in die falsche Richtung fallen. Prüfen Sie Zeit und UTC-Versatz der Sonde, und bestimmen Sie Norden im Tageslicht-Assistenten.</translation>
    </message>
    <message>
        <source>The probe&apos;s sun is weaker than its shadows show; it may be clipped.</source>
        <translation>Die Sonne in der Sonde ist schwächer, als ihre Schatten zeigen; sie ist vielleicht ausgebrannt.</translation>
    </message>
    <message>
        <source>Its strength is taken from the shadows, which is less exact.</source>
        <translation>Ihre Stärke wird aus den Schatten abgeleitet, was weniger genau ist.</translation>
    </message>
</context>
<context>
    <name>DeviceText</name>
    <message>
        <source>The camera drivers cannot be loaded: %1.</source>
        <translation>Die Kameratreiber lassen sich nicht laden: %1.</translation>
    </message>
    <message>
        <source>Keep this file beside the program, and install OpenCV and Aravis.</source>
        <translation>Belassen Sie diese Datei neben dem Programm, und installieren Sie OpenCV und Aravis.</translation>
    </message>
    <message>
        <source>The camera sends no pictures.</source>
        <translation>Die Kamera sendet keine Bilder.</translation>
    </message>
    <message>
        <source>Check its cable and power.</source>
        <translation>Prüfen Sie Kabel und Stromversorgung.</translation>
    </message>
    <message>
        <source>run the GStreamer pipeline &quot;%1&quot;</source>
        <translation>die GStreamer-Pipeline „%1“ ausführen</translation>
    </message>
    <message>
        <source>connect to the camera %1</source>
        <translation>sich mit der Kamera %1 verbinden</translation>
    </message>
    <message>
        <source>listen for a tracker on %1</source>
        <translation>auf %1 Daten eines Trackers empfangen</translation>
    </message>
    <message>
        <source>connect to the tracker at %1</source>
        <translation>sich mit dem Tracker unter %1 verbinden</translation>
    </message>
    <message>
        <source>take OSC commands from the network on %1</source>
        <translation>auf %1 OSC-Befehle aus dem Netzwerk annehmen</translation>
    </message>
    <message>
        <source>The project wants to %1.</source>
        <translation>Das Projekt möchte %1.</translation>
    </message>
    <message>
        <source>If you trust it, press Allow in the Devices panel, or give a command --allow-devices.</source>
        <translation>Wenn Sie ihm vertrauen, klicken Sie im Bereich „Geräte“ auf „Erlauben“, oder rufen Sie den Befehl mit --allow-devices auf.</translation>
    </message>
    <message>
        <source>The camera gives %1 x %2 pixels, but the project&apos;s lens is for %3 x %4.</source>
        <translation>Die Kamera liefert %1 x %2 Pixel, das Objektiv des Projekts gilt aber für %3 x %4.</translation>
    </message>
    <message>
        <source>Calibrate the lens, or take the camera&apos;s size in the Devices panel.</source>
        <translation>Kalibrieren Sie das Objektiv, oder übernehmen Sie im Bereich „Geräte“ die Bildgröße der Kamera.</translation>
    </message>
    <message>
        <source>The device&apos;s driver failed: %1</source>
        <translation>Fehler im Gerätetreiber: %1</translation>
    </message>
    <message>
        <source>Check the device and its settings.</source>
        <translation>Prüfen Sie das Gerät und seine Einstellungen.</translation>
    </message>
    <message>
        <source>No GenICam camera is chosen.</source>
        <translation>Es ist keine GenICam-Kamera gewählt.</translation>
    </message>
    <message>
        <source>Give its name or its IP address, or press Find.</source>
        <translation>Geben Sie ihren Namen oder ihre IP-Adresse an, oder klicken Sie auf „Suchen“.</translation>
    </message>
    <message>
        <source>The GenICam camera %1 cannot be used: %2.</source>
        <translation>Die GenICam-Kamera %1 ist nicht verwendbar: %2.</translation>
    </message>
    <message>
        <source>Check its cable, power and name, and close other programs that use it.</source>
        <translation>Prüfen Sie Kabel, Stromversorgung und Namen, und schließen Sie andere Programme, die sie verwenden.</translation>
    </message>
    <message>
        <source>The camera %1 offers no pixel format that is supported.</source>
        <translation>Die Kamera %1 bietet kein unterstütztes Pixelformat.</translation>
    </message>
    <message>
        <source>Use one with an unpacked Bayer, RGB or mono format.</source>
        <translation>Verwenden Sie eine mit ungepacktem Bayer-, RGB- oder Mono-Format.</translation>
    </message>
    <message>
        <source>The camera&apos;s pixel format is not supported.</source>
        <translation>Das Pixelformat der Kamera wird nicht unterstützt.</translation>
    </message>
    <message>
        <source>Make it deliver BGR, grey or a Bayer mosaic.</source>
        <translation>Stellen Sie sie auf BGR, Graustufen oder ein Bayer-Mosaik ein.</translation>
    </message>
    <message>
        <source>The camera&apos;s video has ended.</source>
        <translation>Das Video der Kamera ist zu Ende.</translation>
    </message>
    <message>
        <source>The camera %1 cannot be opened.</source>
        <translation>Die Kamera %1 lässt sich nicht öffnen.</translation>
    </message>
    <message>
        <source>Plug it in, close other programs that use it, and be in the group &quot;video&quot;.</source>
        <translation>Schließen Sie sie an, beenden Sie andere Programme, die sie verwenden, und treten Sie der Gruppe &quot;video&quot; bei.</translation>
    </message>
    <message>
        <source>There is no FireWire camera &quot;%1&quot;.</source>
        <translation>Es gibt keine FireWire-Kamera „%1“.</translation>
    </message>
    <message>
        <source>Plug it in, and give its number on the bus, from 0.</source>
        <translation>Schließen Sie sie an, und geben Sie ihre Nummer am Bus an, ab 0.</translation>
    </message>
    <message>
        <source>The camera has no RTSP address.</source>
        <translation>Die Kamera hat keine RTSP-Adresse.</translation>
    </message>
    <message>
        <source>Give one such as rtsp://192.168.0.100:554/stream1.</source>
        <translation>Geben Sie eine an, etwa rtsp://192.168.0.100:554/stream1.</translation>
    </message>
    <message>
        <source>%1 gives no video.</source>
        <translation>%1 liefert kein Video.</translation>
    </message>
    <message>
        <source>Check the network, the address, the user&apos;s name and the password.</source>
        <translation>Prüfen Sie Netzwerk, Adresse, Benutzernamen und Passwort.</translation>
    </message>
    <message>
        <source>GStreamer is not installed.</source>
        <translation>GStreamer ist nicht installiert.</translation>
    </message>
    <message>
        <source>Install it, with its base plugins.</source>
        <translation>Installieren Sie es mit seinen Basis-Plugins.</translation>
    </message>
    <message>
        <source>The GStreamer pipeline is wrong: %1.</source>
        <translation>Die GStreamer-Pipeline ist fehlerhaft: %1.</translation>
    </message>
    <message>
        <source>Correct it, or install the plugin that it names.</source>
        <translation>Korrigieren Sie sie, oder installieren Sie das genannte Plugin.</translation>
    </message>
    <message>
        <source>There is no GStreamer pipeline.</source>
        <translation>Es gibt keine GStreamer-Pipeline.</translation>
    </message>
    <message>
        <source>Give one without a sink, such as &quot;videotestsrc is-live=true&quot;.</source>
        <translation>Geben Sie eine ohne Sink an, etwa &quot;videotestsrc is-live=true&quot;.</translation>
    </message>
    <message>
        <source>The GStreamer pipeline does not start.</source>
        <translation>Die GStreamer-Pipeline startet nicht.</translation>
    </message>
    <message>
        <source>Check its source; gst-launch-1.0 says more.</source>
        <translation>Prüfen Sie ihre Quelle; gst-launch-1.0 nennt Einzelheiten.</translation>
    </message>
    <message>
        <source>the frame is listed twice</source>
        <translation>Der Frame ist doppelt aufgeführt</translation>
    </message>
    <message>
        <source>frames must be numbered from 0, with none left out</source>
        <translation>Frames müssen lückenlos ab 0 nummeriert sein</translation>
    </message>
    <message>
        <source>the frame is no later than the one before</source>
        <translation>Der Frame liegt nicht später als der vorherige</translation>
    </message>
    <message>
        <source>Line %1: %2.</source>
        <translation>Zeile %1: %2.</translation>
    </message>
    <message>
        <source>Correct it, or use the table as it was recorded.</source>
        <translation>Korrigieren Sie sie, oder verwenden Sie die Tabelle so, wie sie aufgezeichnet wurde.</translation>
    </message>
    <message>
        <source>The column &quot;%1&quot; is in %2.</source>
        <translation>Die Spalte &quot;%1&quot; hat die Einheit %2.</translation>
    </message>
    <message>
        <source>Give seconds, degrees and metres.</source>
        <translation>Geben Sie Sekunden, Grad und Meter an.</translation>
    </message>
    <message>
        <source>a reading needs both pan and tilt</source>
        <translation>Ein Messwert braucht sowohl pan als auch tilt</translation>
    </message>
    <message>
        <source>a position needs x, y and z</source>
        <translation>Eine Position braucht x, y und z</translation>
    </message>
    <message>
        <source>the mosaic must be one of: %1</source>
        <translation>Das Mosaik muss eines von diesen sein: %1</translation>
    </message>
    <message>
        <source>The camera&apos;s format changed, which ended the recording.</source>
        <translation>Das Format der Kamera hat sich geändert; das hat die Aufzeichnung beendet.</translation>
    </message>
    <message>
        <source>What came before it is kept.</source>
        <translation>Alles bis dahin bleibt erhalten.</translation>
    </message>
    <message>
        <source>Nothing was recorded, since the camera sent no picture.</source>
        <translation>Es wurde nichts aufgezeichnet, da die Kamera kein Bild gesendet hat.</translation>
    </message>
    <message>
        <source>Record while the camera is running.</source>
        <translation>Zeichnen Sie auf, während die Kamera läuft.</translation>
    </message>
    <message>
        <source>No recording is chosen.</source>
        <translation>Es ist keine Aufzeichnung gewählt.</translation>
    </message>
    <message>
        <source>Choose one in the Devices panel, or add &quot;video.device.file&quot; to the scene.</source>
        <translation>Wählen Sie eine im Bereich „Geräte“, oder ergänzen Sie &quot;video.device.file&quot; in der Szene.</translation>
    </message>
    <message>
        <source>The recording has no table of poses.</source>
        <translation>Die Aufzeichnung hat keine Posentabelle.</translation>
    </message>
    <message>
        <source>Its camera is taken to be fixed.</source>
        <translation>Ihre Kamera gilt als fest.</translation>
    </message>
    <message>
        <source>The table has %1 frames, but the video has %2.</source>
        <translation>Die Tabelle hat %1 Frames, das Video aber %2.</translation>
    </message>
    <message>
        <source>Choose the table that was recorded with this video, and cut neither.</source>
        <translation>Wählen Sie die mit diesem Video aufgezeichnete Tabelle, und kürzen Sie keines von beiden.</translation>
    </message>
    <message>
        <source>camera %1, zoom %2, focus %3</source>
        <translation>Kamera %1, Zoom %2, Fokus %3</translation>
    </message>
    <message>
        <source>pan %1, tilt %2 counts</source>
        <translation>Schwenk %1, Neigung %2 Impulse</translation>
    </message>
    <message>
        <source>The simulated tracker works only with the simulated camera.</source>
        <translation>Der simulierte Tracker funktioniert nur mit der simulierten Kamera.</translation>
    </message>
    <message>
        <source>Choose the tracker that this camera has, or none.</source>
        <translation>Wählen Sie den Tracker dieser Kamera oder keinen.</translation>
    </message>
    <message>
        <source>No readings arrive on %1.</source>
        <translation>Auf %1 kommen keine Messwerte an.</translation>
    </message>
    <message>
        <source>Check the cable, the baud rate and the camera&apos;s number.</source>
        <translation>Prüfen Sie Kabel, Baudrate und Kameranummer.</translation>
    </message>
    <message>
        <source>That address hears only this computer. For a tracker on the network, listen on the address of your network card.</source>
        <translation>Diese Adresse empfängt nur von diesem Computer. Verwenden Sie für einen Tracker im Netzwerk die Adresse Ihrer Netzwerkkarte.</translation>
    </message>
    <message>
        <source>Check the address, the port, the camera&apos;s number and the firewall.</source>
        <translation>Prüfen Sie Adresse, Port, Kameranummer und Firewall.</translation>
    </message>
    <message>
        <source>For a serial port, add yourself to the group &quot;dialout&quot;; for a network port, choose one above 1023.</source>
        <translation>Treten Sie für einen seriellen Port der Gruppe &quot;dialout&quot; bei; wählen Sie als Netzwerkport einen über 1023.</translation>
    </message>
    <message>
        <source>Close the other program that uses it, or choose another port.</source>
        <translation>Schließen Sie das andere Programm, das ihn verwendet, oder wählen Sie einen anderen Port.</translation>
    </message>
    <message>
        <source>Listen on an address of this computer, not on the tracker&apos;s.</source>
        <translation>Empfangen Sie auf einer Adresse dieses Computers, nicht auf der des Trackers.</translation>
    </message>
    <message>
        <source>Name a serial port, such as /dev/ttyUSB0.</source>
        <translation>Geben Sie einen seriellen Port an, etwa /dev/ttyUSB0.</translation>
    </message>
    <message>
        <source>Check the cable, the power and the address.</source>
        <translation>Prüfen Sie Kabel, Stromversorgung und Adresse.</translation>
    </message>
    <message>
        <source>%1 cannot be used: %2.</source>
        <translation>%1 ist nicht verwendbar: %2.</translation>
    </message>
    <message>
        <source>The tracker has no address.</source>
        <translation>Der Tracker hat keine Adresse.</translation>
    </message>
    <message>
        <source>The address &quot;%1&quot; is unknown.</source>
        <translation>Die Adresse „%1“ ist unbekannt.</translation>
    </message>
    <message>
        <source>Give one such as 192.168.0.100, and the port apart from it.</source>
        <translation>Geben Sie eine wie 192.168.0.100 an, den Port getrennt davon.</translation>
    </message>
    <message>
        <source>A serial port cannot run at %1 baud.</source>
        <translation>Ein serieller Port kann nicht mit %1 Baud laufen.</translation>
    </message>
    <message>
        <source>Choose a standard rate, such as 9600, 38400 or 115200.</source>
        <translation>Wählen Sie eine Standardrate wie 9600, 38400 oder 115200.</translation>
    </message>
    <message>
        <source>The tracker has no serial port.</source>
        <translation>Der Tracker hat keinen seriellen Port.</translation>
    </message>
    <message>
        <source>%1 was disconnected.</source>
        <translation>%1 wurde getrennt.</translation>
    </message>
</context>
<context>
    <name>Doctor</name>
    <message>
        <source>%1. The processor does the drawing.</source>
        <translation>%1. Der Prozessor übernimmt das Zeichnen.</translation>
    </message>
    <message>
        <source>That works, slowly. If there is a graphics card, install its driver with EGL, and join the group &apos;render&apos;.</source>
        <translation>Das funktioniert, aber langsam. Falls eine Grafikkarte vorhanden ist, installieren Sie ihren Treiber mit EGL, und treten Sie der Gruppe &apos;render&apos; bei.</translation>
    </message>
    <message>
        <source>Missing: %1.</source>
        <translation>Es fehlt: %1.</translation>
    </message>
    <message>
        <source>Install the package %1.</source>
        <translation>Installieren Sie das Paket %1.</translation>
    </message>
    <message>
        <source>Camera drivers</source>
        <translation>Kameratreiber</translation>
    </message>
    <message>
        <source>Serial port</source>
        <translation>Serieller Port</translation>
    </message>
    <message>
        <source>%1 does not exist.</source>
        <translation>%1 existiert nicht.</translation>
    </message>
    <message>
        <source>Plug the adapter in, or check the name.</source>
        <translation>Schließen Sie den Adapter an, oder prüfen Sie den Namen.</translation>
    </message>
    <message>
        <source>%1 may be read and written.</source>
        <translation>%1 ist les- und beschreibbar.</translation>
    </message>
    <message>
        <source>You may not use %1.</source>
        <translation>Sie dürfen %1 nicht verwenden.</translation>
    </message>
    <message>
        <source>Run &apos;sudo adduser $USER %1&apos;, and log in again.</source>
        <translation>Führen Sie &apos;sudo adduser $USER %1&apos; aus, und melden Sie sich neu an.</translation>
    </message>
    <message>
        <source>Give it to the group &apos;dialout&apos; with a udev rule, and join that group.</source>
        <translation>Weisen Sie ihn per udev-Regel der Gruppe &apos;dialout&apos; zu, und treten Sie dieser Gruppe bei.</translation>
    </message>
    <message>
        <source>Make the folder writable for your user.</source>
        <translation>Machen Sie den Ordner für Ihren Benutzer beschreibbar.</translation>
    </message>
    <message>
        <source>%1, with %2 free.</source>
        <translation>%1, %2 frei.</translation>
    </message>
    <message>
        <source>Free at least a gigabyte on that disk.</source>
        <translation>Geben Sie auf diesem Datenträger mindestens ein Gigabyte frei.</translation>
    </message>
    <message>
        <source>Screen</source>
        <translation>Bildschirm</translation>
    </message>
    <message>
        <source>There is no display that answers.</source>
        <translation>Kein Display antwortet.</translation>
    </message>
    <message>
        <source>The workstation and the show need one: log in at the desktop, or set DISPLAY.</source>
        <translation>Workstation und Show brauchen eines: Melden Sie sich am Desktop an, oder setzen Sie DISPLAY.</translation>
    </message>
    <message>
        <source>%1: %2 × %3 at %4 Hz, scaled to %5%.</source>
        <translation>%1: %2 × %3 bei %4 Hz, skaliert auf %5 %.</translation>
    </message>
    <message>
        <source>A show fits any screen, but the workstation needs 1366 × 768.</source>
        <translation>Eine Show passt auf jeden Bildschirm, die Workstation braucht aber 1366 × 768.</translation>
    </message>
    <message>
        <source>Reading video</source>
        <translation>Video lesen</translation>
    </message>
    <message>
        <source>Writing video</source>
        <translation>Video schreiben</translation>
    </message>
    <message>
        <source>Pictures</source>
        <translation>Bilder</translation>
    </message>
    <message>
        <source>There is none. Only a tracker on a cable needs one.</source>
        <translation>Es gibt keinen. Nur ein Tracker am Kabel braucht einen.</translation>
    </message>
    <message>
        <source>Autosave</source>
        <translation>Automatische Sicherung</translation>
    </message>
    <message>
        <source>Cache</source>
        <translation>Cache</translation>
    </message>
    <message>
        <source>This computer is ready.</source>
        <translation>Dieser Computer ist bereit.</translation>
    </message>
    <message>
        <source>Penumbra runs here, but mind the warnings.</source>
        <translation>Penumbra läuft hier, aber beachten Sie die Warnungen.</translation>
    </message>
    <message>
        <source>Penumbra cannot draw on this computer.</source>
        <translation>Penumbra kann auf diesem Computer nicht zeichnen.</translation>
    </message>
    <message>
        <source>good</source>
        <translation>gut</translation>
    </message>
    <message>
        <source>warning</source>
        <translation>Warnung</translation>
    </message>
    <message>
        <source>FAILED</source>
        <translation>FEHLER</translation>
    </message>
</context>
<context>
    <name>EquipmentEdits</name>
    <message>
        <source>Plate</source>
        <translation>Platte</translation>
    </message>
    <message>
        <source>Add a Real P&amp;late</source>
        <translation>Reale P&amp;latte hinzufügen</translation>
    </message>
    <message>
        <source>Add a Real &amp;Box</source>
        <translation>Realen Q&amp;uader hinzufügen</translation>
    </message>
    <message>
        <source>Add a Real &amp;Cylinder</source>
        <translation>Realen Z&amp;ylinder hinzufügen</translation>
    </message>
    <message>
        <source>Add a &amp;Projector</source>
        <translation>&amp;Projektor hinzufügen</translation>
    </message>
    <message>
        <source>Add an &amp;Observer</source>
        <translation>Be&amp;trachter hinzufügen</translation>
    </message>
    <message>
        <source>Add a &amp;Screen and Mirror</source>
        <translation>Bildschirm und &amp;Spiegel hinzufügen</translation>
    </message>
    <message>
        <source>Add a Poin&amp;t Light</source>
        <translation>Pun&amp;ktlicht hinzufügen</translation>
    </message>
    <message>
        <source>Add an &amp;Area Light</source>
        <translation>&amp;Flächenlicht hinzufügen</translation>
    </message>
    <message>
        <source>Add a Screen and Mirror</source>
        <translation>Bildschirm und Spiegel hinzufügen</translation>
    </message>
    <message>
        <source>Duplicate</source>
        <translation>Duplizieren</translation>
    </message>
    <message>
        <source>%1 copy</source>
        <translation>%1 Kopie</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Entfernen</translation>
    </message>
</context>
<context>
    <name>FileChooser</name>
    <message>
        <source>All files (*)</source>
        <translation>Alle Dateien (*)</translation>
    </message>
    <message>
        <source>Projects and scene files (%1 *.json)</source>
        <translation>Projekte und Szenendateien (%1 *.json)</translation>
    </message>
    <message>
        <source>Scene file (*.json)</source>
        <translation>Szenendatei (*.json)</translation>
    </message>
    <message>
        <source>Stills and videos (%1 *.mp4 *.mkv *.mov *.avi *.webm)</source>
        <translation>Standbilder und Videos (%1 *.mp4 *.mkv *.mov *.avi *.webm)</translation>
    </message>
    <message>
        <source>Pictures (%1)</source>
        <translation>Bilder (%1)</translation>
    </message>
    <message>
        <source>HDR maps (*.exr *.hdr)</source>
        <translation>HDR-Maps (*.exr *.hdr)</translation>
    </message>
    <message>
        <source>Models (*.glb *.gltf *.obj *.fbx *.ply *.stl *.x)</source>
        <translation>Modelle (*.glb *.gltf *.obj *.fbx *.ply *.stl *.x)</translation>
    </message>
    <message>
        <source>PNG picture (*.png)</source>
        <translation>PNG-Bild (*.png)</translation>
    </message>
    <message>
        <source>OpenEXR, linear (*.exr)</source>
        <translation>OpenEXR, linear (*.exr)</translation>
    </message>
    <message>
        <source>H.264 video (*.mp4)</source>
        <translation>H.264-Video (*.mp4)</translation>
    </message>
    <message>
        <source>Lossless video (*.mkv)</source>
        <translation>Verlustfreies Video (*.mkv)</translation>
    </message>
    <message>
        <source>Folder</source>
        <translation>Ordner</translation>
    </message>
    <message>
        <source>New folder:</source>
        <translation>Neuer Ordner:</translation>
    </message>
</context>
<context>
    <name>FileText</name>
    <message>
        <source>The stored pixels do not fill the display window.</source>
        <translation>Die gespeicherten Pixel füllen das Anzeigefenster nicht aus.</translation>
    </message>
    <message>
        <source>The rest is black.</source>
        <translation>Der Rest ist schwarz.</translation>
    </message>
    <message>
        <source>The file has no flat picture with R, G and B channels or a Y channel.</source>
        <translation>Die Datei enthält kein flaches Bild mit den Kanälen R, G und B oder einem Y-Kanal.</translation>
    </message>
    <message>
        <source>Export it as an RGB picture.</source>
        <translation>Exportieren Sie sie als RGB-Bild.</translation>
    </message>
    <message>
        <source>The file holds several pictures.</source>
        <translation>Die Datei enthält mehrere Bilder.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is used.</source>
        <translation>„%1“ wird verwendet.</translation>
    </message>
    <message>
        <source>The file cannot be read (%1).</source>
        <translation>Die Datei lässt sich nicht lesen (%1).</translation>
    </message>
    <message>
        <source>Check its permissions and its drive.</source>
        <translation>Prüfen Sie die Zugriffsrechte und das Laufwerk.</translation>
    </message>
    <message>
        <source>The file does not exist.</source>
        <translation>Die Datei existiert nicht.</translation>
    </message>
    <message>
        <source>Check its name and folder; capital letters count.</source>
        <translation>Prüfen Sie Namen und Ordner; Groß- und Kleinschreibung zählt.</translation>
    </message>
    <message>
        <source>This is a folder or a device, not a file.</source>
        <translation>Das ist ein Ordner oder ein Gerät, keine Datei.</translation>
    </message>
    <message>
        <source>Name a file.</source>
        <translation>Geben Sie eine Datei an.</translation>
    </message>
    <message>
        <source>The file is empty.</source>
        <translation>Die Datei ist leer.</translation>
    </message>
    <message>
        <source>Copy or export it again.</source>
        <translation>Kopieren oder exportieren Sie sie erneut.</translation>
    </message>
    <message>
        <source>The file is cut off or damaged.</source>
        <translation>Die Datei ist unvollständig oder beschädigt.</translation>
    </message>
    <message>
        <source>The file is cut off or damaged (%1).</source>
        <translation>Die Datei ist unvollständig oder beschädigt (%1).</translation>
    </message>
    <message>
        <source>it has no pixels</source>
        <translation>sie hat keine Pixel</translation>
    </message>
    <message>
        <source>The picture is too large: %1 x %2 pixels.</source>
        <translation>Das Bild ist zu groß: %1 x %2 Pixel.</translation>
    </message>
    <message>
        <source>Scale it to at most 134 megapixels and 32768 pixels a side.</source>
        <translation>Verkleinern Sie es auf höchstens 134 Megapixel und 32768 Pixel je Seite.</translation>
    </message>
    <message>
        <source>The folder cannot be made (%1).</source>
        <translation>Der Ordner lässt sich nicht anlegen (%1).</translation>
    </message>
    <message>
        <source>Choose a place where you may write.</source>
        <translation>Wählen Sie einen Ort, an dem Sie schreiben dürfen.</translation>
    </message>
    <message>
        <source>The file cannot be written (%1).</source>
        <translation>Die Datei lässt sich nicht schreiben (%1).</translation>
    </message>
    <message>
        <source>Choose a place where you may write and that has room.</source>
        <translation>Wählen Sie einen Ort mit Schreibrecht und genug Platz.</translation>
    </message>
    <message>
        <source>the clip &quot;%1&quot; has a value that is not finite</source>
        <translation>der Clip „%1“ enthält einen nicht endlichen Wert</translation>
    </message>
    <message>
        <source>The clip &quot;%1&quot; has splines, which are played as straight lines.</source>
        <translation>Der Clip „%1“ enthält Splines, die als Geraden abgespielt werden.</translation>
    </message>
    <message>
        <source>Export it sampled, with a key in every frame.</source>
        <translation>Exportieren Sie ihn abgetastet, mit einem Key in jedem Frame.</translation>
    </message>
    <message>
        <source>a node is missing, or has two parents</source>
        <translation>ein Knoten fehlt oder hat zwei Elternknoten</translation>
    </message>
    <message>
        <source>The file is cut off, or is not a glTF 2 model.</source>
        <translation>Die Datei ist unvollständig oder kein glTF-2-Modell.</translation>
    </message>
    <message>
        <source>The model&apos;s meshes are compressed with %1.</source>
        <translation>Die Meshes des Modells sind mit %1 komprimiert.</translation>
    </message>
    <message>
        <source>Export it without compression.</source>
        <translation>Exportieren Sie es ohne Kompression.</translation>
    </message>
    <message>
        <source>The texture &quot;%1&quot; cannot be used: %2</source>
        <translation>Die Textur „%1“ ist nicht verwendbar: %2</translation>
    </message>
    <message>
        <source>The model is drawn without it.</source>
        <translation>Das Modell wird ohne sie gezeichnet.</translation>
    </message>
    <message>
        <source>This is not a PLY file.</source>
        <translation>Das ist keine PLY-Datei.</translation>
    </message>
    <message>
        <source>Check that it is the right file.</source>
        <translation>Prüfen Sie, ob es die richtige Datei ist.</translation>
    </message>
    <message>
        <source>The model&apos;s parts are nested more than %1 deep.</source>
        <translation>Die Teile des Modells sind tiefer als %1 Stufen verschachtelt.</translation>
    </message>
    <message>
        <source>Flatten its hierarchy, and export it again.</source>
        <translation>Machen Sie die Hierarchie flacher, und exportieren Sie es erneut.</translation>
    </message>
    <message>
        <source>The last line has no end, so the file may be cut off.</source>
        <translation>Die letzte Zeile hat kein Ende; die Datei ist vielleicht unvollständig.</translation>
    </message>
    <message>
        <source>Check that the model is whole.</source>
        <translation>Prüfen Sie, ob das Modell vollständig ist.</translation>
    </message>
    <message>
        <source>This is not a model of a known kind.</source>
        <translation>Das ist kein Modell in einem bekannten Format.</translation>
    </message>
    <message>
        <source>Use a .gltf, .glb, .obj, .fbx, .ply, .stl or .x file.</source>
        <translation>Verwenden Sie eine Datei vom Typ .gltf, .glb, .obj, .fbx, .ply, .stl oder .x.</translation>
    </message>
    <message>
        <source>The model needs the file &quot;%1&quot;, which is missing.</source>
        <translation>Das Modell braucht die Datei „%1“, die fehlt.</translation>
    </message>
    <message>
        <source>Put it beside the model.</source>
        <translation>Legen Sie sie neben das Modell.</translation>
    </message>
    <message>
        <source>The model is empty, cut off or not what its name says (%1).</source>
        <translation>Das Modell ist leer, unvollständig oder nicht das, was sein Name besagt (%1).</translation>
    </message>
    <message>
        <source>The material file &quot;%1&quot; is missing.</source>
        <translation>Die Materialdatei „%1“ fehlt.</translation>
    </message>
    <message>
        <source>The model is plain grey.</source>
        <translation>Das Modell ist einfarbig grau.</translation>
    </message>
    <message>
        <source>The picture has no channel &quot;%1&quot;.</source>
        <translation>Das Bild hat keinen Kanal „%1“.</translation>
    </message>
    <message>
        <source>Render it again with its layers.</source>
        <translation>Rendern Sie es erneut mit seinen Layern.</translation>
    </message>
    <message>
        <source>The model has %1 triangles.</source>
        <translation>Das Modell hat %1 Dreiecke.</translation>
    </message>
    <message>
        <source>Simplify it to at most %1.</source>
        <translation>Vereinfachen Sie es auf höchstens %1.</translation>
    </message>
    <message>
        <source>The model is empty: it has no triangles.</source>
        <translation>Das Modell ist leer: Es hat keine Dreiecke.</translation>
    </message>
    <message>
        <source>Export its surfaces; points and lines cannot be drawn.</source>
        <translation>Exportieren Sie seine Flächen; Punkte und Linien lassen sich nicht zeichnen.</translation>
    </message>
    <message>
        <source>a vertex lies more than a million kilometres away</source>
        <translation>ein Vertex liegt über eine Million Kilometer entfernt</translation>
    </message>
    <message>
        <source>Triangles with a corner that is NaN or infinite: %1.</source>
        <translation>Dreiecke mit einer Ecke, die NaN oder unendlich ist: %1.</translation>
    </message>
    <message>
        <source>They are left out.</source>
        <translation>Sie werden ausgelassen.</translation>
    </message>
    <message>
        <source>This is not a picture of a known kind.</source>
        <translation>Das ist kein Bild in einem bekannten Format.</translation>
    </message>
    <message>
        <source>Use PNG, JPEG or OpenEXR.</source>
        <translation>Verwenden Sie PNG, JPEG oder OpenEXR.</translation>
    </message>
    <message>
        <source>Pixels that are NaN or infinite: %1.</source>
        <translation>Pixel, die NaN oder unendlich sind: %1.</translation>
    </message>
    <message>
        <source>They were set to black and white.</source>
        <translation>Sie wurden auf Schwarz bzw. Weiß gesetzt.</translation>
    </message>
    <message>
        <source>The picture is in colour, but the video is said to be a Bayer mosaic.</source>
        <translation>Das Bild ist farbig, das Video ist aber als Bayer-Mosaik angegeben.</translation>
    </message>
    <message>
        <source>Remove &quot;bayer&quot; from the video, or use the camera&apos;s raw frames.</source>
        <translation>Entfernen Sie &quot;bayer&quot; beim Video, oder verwenden Sie die Rohbilder der Kamera.</translation>
    </message>
    <message>
        <source>This picture cannot be written in the format that the name asks for.</source>
        <translation>Dieses Bild lässt sich nicht in dem Format schreiben, das der Name verlangt.</translation>
    </message>
    <message>
        <source>End the name with %1.</source>
        <translation>Verwenden Sie die Endung %1.</translation>
    </message>
    <message>
        <source>Most of the probe&apos;s pixels are NaN or infinite.</source>
        <translation>Die meisten Pixel der Sonde sind NaN oder unendlich.</translation>
    </message>
    <message>
        <source>Export it again, with 32-bit floats.</source>
        <translation>Exportieren Sie sie erneut, mit 32-Bit-Gleitkommazahlen.</translation>
    </message>
    <message>
        <source>They were filled in from their neighbours.</source>
        <translation>Sie wurden aus ihren Nachbarn ergänzt.</translation>
    </message>
    <message>
        <source>Pixels with negative values: %1.</source>
        <translation>Pixel mit negativen Werten: %1.</translation>
    </message>
    <message>
        <source>Those values were set to zero.</source>
        <translation>Diese Werte wurden auf null gesetzt.</translation>
    </message>
    <message>
        <source>a cube map must be six times as high as it is wide</source>
        <translation>eine Cube-Map muss sechsmal so hoch wie breit sein</translation>
    </message>
    <message>
        <source>The picture is %1 x %2 pixels, so it is not a map of every direction.</source>
        <translation>Das Bild hat %1 x %2 Pixel und ist daher keine Map aller Richtungen.</translation>
    </message>
    <message>
        <source>Use a lat-long map, which is twice as wide as it is high, or an OpenEXR cube map.</source>
        <translation>Verwenden Sie eine Lat-Long-Map, die doppelt so breit wie hoch ist, oder eine OpenEXR-Cube-Map.</translation>
    </message>
    <message>
        <source>This is not an OpenEXR or Radiance HDR picture.</source>
        <translation>Das ist kein OpenEXR- oder Radiance-HDR-Bild.</translation>
    </message>
    <message>
        <source>A probe needs the full range of the light: use an .exr or .hdr file.</source>
        <translation>Eine Sonde braucht den vollen Dynamikumfang des Lichts: Verwenden Sie eine Datei vom Typ .exr oder .hdr.</translation>
    </message>
    <message>
        <source>The probe is black all over, so it gives no light.</source>
        <translation>Die Sonde ist völlig schwarz und gibt daher kein Licht.</translation>
    </message>
    <message>
        <source>Check its exposure, and export it again.</source>
        <translation>Prüfen Sie ihre Belichtung, und exportieren Sie sie erneut.</translation>
    </message>
    <message>
        <source>This RAW file is damaged, or from a camera that is not known.</source>
        <translation>Diese RAW-Datei ist beschädigt oder stammt von einer unbekannten Kamera.</translation>
    </message>
    <message>
        <source>Copy it again, or convert it to DNG.</source>
        <translation>Kopieren Sie sie erneut, oder wandeln Sie sie in DNG um.</translation>
    </message>
    <message>
        <source>This is not a text file.</source>
        <translation>Das ist keine Textdatei.</translation>
    </message>
    <message>
        <source>The text is larger than 64 MB.</source>
        <translation>Der Text ist größer als 64 MB.</translation>
    </message>
    <message>
        <source>Line %1 has a character in an unknown encoding.</source>
        <translation>Zeile %1 enthält ein Zeichen in unbekannter Kodierung.</translation>
    </message>
    <message>
        <source>Save the file as UTF-8.</source>
        <translation>Speichern Sie die Datei als UTF-8.</translation>
    </message>
    <message>
        <source>The picture is tagged as turned, and is used as the sensor took it.</source>
        <translation>Das Bild ist als gedreht markiert und wird so verwendet, wie der Sensor es aufgenommen hat.</translation>
    </message>
    <message>
        <source>To use it upright, swap the camera&apos;s width and height.</source>
        <translation>Um es aufrecht zu verwenden, vertauschen Sie Breite und Höhe der Kamera.</translation>
    </message>
    <message>
        <source>To use it upright, save it upright from a picture editor.</source>
        <translation>Um es aufrecht zu verwenden, speichern Sie es in einer Bildbearbeitung aufrecht.</translation>
    </message>
    <message>
        <source>The file is cut off, or is not a picture or video of a known kind.</source>
        <translation>Die Datei ist unvollständig oder kein Bild oder Video in einem bekannten Format.</translation>
    </message>
    <message>
        <source>Use a whole PNG, JPEG, OpenEXR, MP4, MOV, MKV or AVI file.</source>
        <translation>Verwenden Sie eine vollständige PNG-, JPEG-, OpenEXR-, MP4-, MOV-, MKV- oder AVI-Datei.</translation>
    </message>
    <message>
        <source>Counting the video&apos;s frames</source>
        <translation>Frames des Videos werden gezählt</translation>
    </message>
    <message>
        <source>The file has no video in it.</source>
        <translation>Die Datei enthält kein Video.</translation>
    </message>
    <message>
        <source>it has no whole frame</source>
        <translation>sie enthält keinen vollständigen Frame</translation>
    </message>
    <message>
        <source>The video is cut off or damaged.</source>
        <translation>Das Video ist unvollständig oder beschädigt.</translation>
    </message>
    <message>
        <source>Its first %1 frames are used.</source>
        <translation>Seine ersten %1 Frames werden verwendet.</translation>
    </message>
    <message>
        <source>The video&apos;s frames are unevenly spaced in time.</source>
        <translation>Die Frames des Videos haben ungleiche Zeitabstände.</translation>
    </message>
    <message>
        <source>They are played evenly, %1 to the second.</source>
        <translation>Sie werden gleichmäßig abgespielt, %1 pro Sekunde.</translation>
    </message>
    <message>
        <source>The video&apos;s pixel format is not supported.</source>
        <translation>Das Pixelformat des Videos wird nicht unterstützt.</translation>
    </message>
    <message>
        <source>Convert it to H.264 or FFV1.</source>
        <translation>Wandeln Sie es in H.264 oder FFV1 um.</translation>
    </message>
    <message>
        <source>The video&apos;s codec (%1) cannot be decoded.</source>
        <translation>Der Codec des Videos (%1) lässt sich nicht dekodieren.</translation>
    </message>
    <message>
        <source>frame %1 cannot be decoded</source>
        <translation>Frame %1 lässt sich nicht dekodieren</translation>
    </message>
    <message>
        <source>Video cannot be written in the format that the name asks for.</source>
        <translation>Video lässt sich nicht in dem Format schreiben, das der Name verlangt.</translation>
    </message>
    <message>
        <source>End the name with .mp4 or .mkv.</source>
        <translation>Verwenden Sie die Endung .mp4 oder .mkv.</translation>
    </message>
    <message>
        <source>This machine&apos;s FFmpeg has no encoder for the format.</source>
        <translation>Das FFmpeg dieses Computers hat keinen Encoder für das Format.</translation>
    </message>
    <message>
        <source>Install a full FFmpeg, or choose another format.</source>
        <translation>Installieren Sie ein vollständiges FFmpeg, oder wählen Sie ein anderes Format.</translation>
    </message>
    <message>
        <source>The model lies so far from its origin that its corners are rounded to steps of %L1.</source>
        <translation>Das Modell liegt so weit von seinem Ursprung entfernt, dass seine Ecken auf Schritte von %L1 gerundet werden.</translation>
    </message>
    <message>
        <source>Export it about a point of the site, not in map coordinates.</source>
        <translation>Exportieren Sie es um einen Punkt vor Ort, nicht in Kartenkoordinaten.</translation>
    </message>
    <message>
        <source>The disk is nearly full, which ended the recording.</source>
        <translation>Der Datenträger ist fast voll, daher wurde die Aufnahme beendet.</translation>
    </message>
    <message>
        <source>What came before is kept. Make room, or record to another disk.</source>
        <translation>Das Bisherige bleibt erhalten. Schaffen Sie Platz, oder nehmen Sie auf einen anderen Datenträger auf.</translation>
    </message>
</context>
<context>
    <name>FindingTable</name>
    <message>
        <source>Findings</source>
        <translation>Befunde</translation>
    </message>
    <message>
        <source>Good</source>
        <translation>Gut</translation>
    </message>
    <message>
        <source>Warning</source>
        <translation>Warnung</translation>
    </message>
    <message>
        <source>Failed</source>
        <translation>Fehler</translation>
    </message>
</context>
<context>
    <name>HdrText</name>
    <message>
        <source>Not in use, for another size or another view than the rest: %1.</source>
        <translation>Nicht verwendet, da Größe oder Ansicht von den übrigen abweicht: %1.</translation>
    </message>
    <message>
        <source>Tick them, or move them to their direction, if they belong.</source>
        <translation>Wenn sie dazugehören, haken Sie sie an, oder verschieben Sie sie in ihre Richtung.</translation>
    </message>
    <message>
        <source>The lens was calibrated for %1 x %2 pixels, but the photographs have %3 x %4.</source>
        <translation>Das Objektiv wurde für %1 x %2 Pixel kalibriert, die Fotos haben aber %3 x %4.</translation>
    </message>
    <message>
        <source>Use the calibration of this camera, or choose a projection.</source>
        <translation>Verwenden Sie die Kalibrierung dieser Kamera, oder wählen Sie eine Projektion.</translation>
    </message>
    <message>
        <source>No image circle was found.</source>
        <translation>Es wurde kein Bildkreis gefunden.</translation>
    </message>
    <message>
        <source>Set it with the wizard&apos;s handles or with --circle, or choose another kind of picture.</source>
        <translation>Legen Sie ihn mit den Griffen im Assistenten oder mit --circle fest, oder wählen Sie eine andere Bildart.</translation>
    </message>
    <message>
        <source>Check the circle and the projection, or shoot three directions 120° apart.</source>
        <translation>Prüfen Sie Kreis und Projektion, oder fotografieren Sie drei Richtungen im Abstand von 120°.</translation>
    </message>
    <message>
        <source>No overlap with the first direction was found, so it was taken to be exactly opposite, and a seam may show.</source>
        <translation>Es wurde keine Überlappung mit der ersten Richtung gefunden; sie gilt daher als genau entgegengesetzt, und eine Naht kann sichtbar sein.</translation>
    </message>
    <message>
        <source>No overlap with another direction was found, so it was left out.</source>
        <translation>Es wurde keine Überlappung mit einer anderen Richtung gefunden; sie wurde daher ausgelassen.</translation>
    </message>
    <message>
        <source>A whole map needs no second one, so it was left out.</source>
        <translation>Eine vollständige Map braucht keine zweite; diese wurde daher ausgelassen.</translation>
    </message>
    <message>
        <source>Give only the map that is wanted.</source>
        <translation>Geben Sie nur die gewünschte Map an.</translation>
    </message>
    <message>
        <source>Finding the overlaps</source>
        <translation>Überlappungen werden gesucht</translation>
    </message>
    <message>
        <source>Blending the directions</source>
        <translation>Richtungen werden überblendet</translation>
    </message>
    <message>
        <source>The image circle lies outside the picture.</source>
        <translation>Der Bildkreis liegt außerhalb des Bildes.</translation>
    </message>
    <message>
        <source>Set it again, or let it be found.</source>
        <translation>Legen Sie ihn neu fest, oder lassen Sie ihn suchen.</translation>
    </message>
    <message>
        <source>Field of view: %1°</source>
        <translation>Bildwinkel: %1°</translation>
    </message>
    <message>
        <source>Vignetting: %1% at the rim (%2, %3)</source>
        <translation>Vignettierung: %1 % am Rand (%2, %3)</translation>
    </message>
    <message>
        <source>Direction %1: %2° from the first</source>
        <translation>Richtung %1: %2° von der ersten</translation>
    </message>
    <message>
        <source>Overlaps differ by %1 stops</source>
        <translation>Überlappungen weichen um %1 Blenden ab</translation>
    </message>
    <message>
        <source>The probe covers %1% of the sphere.</source>
        <translation>Die Sonde deckt %1 % der Kugel ab.</translation>
    </message>
    <message>
        <source>The rest was filled in from its surroundings, so any lamp there is missing. Add the directions that were not seen.</source>
        <translation>Der Rest wurde aus der Umgebung ergänzt; Lampen dort fehlen also. Fügen Sie die nicht erfassten Richtungen hinzu.</translation>
    </message>
    <message>
        <source>The directions disagree where they overlap, so a seam may show. Check the projection, and turn the camera about its lens.</source>
        <translation>Die Richtungen stimmen in den Überlappungen nicht überein; eine Naht kann sichtbar sein. Prüfen Sie die Projektion, und drehen Sie die Kamera um ihr Objektiv.</translation>
    </message>
    <message>
        <source>No photograph is in use.</source>
        <translation>Es wird kein Foto verwendet.</translation>
    </message>
    <message>
        <source>Add a folder of photographs.</source>
        <translation>Fügen Sie einen Ordner mit Fotos hinzu.</translation>
    </message>
    <message>
        <source>No clipped lamp shines on the grey card from above, so it was not used.</source>
        <translation>Keine ausgebrannte Lampe scheint von oben auf die Graukarte; sie wurde daher nicht verwendet.</translation>
    </message>
    <message>
        <source>Remove the card, or level the probe first.</source>
        <translation>Entfernen Sie die Karte, oder richten Sie die Sonde zuerst waagerecht aus.</translation>
    </message>
    <message>
        <source>The grey card is clipped, or darker than the probe&apos;s light allows, so it was not used.</source>
        <translation>Die Graukarte ist ausgebrannt oder dunkler, als das Licht der Sonde zulässt; sie wurde daher nicht verwendet.</translation>
    </message>
    <message>
        <source>Mark a card that lies face up in the lamp&apos;s light, and check its reflectance.</source>
        <translation>Markieren Sie eine Karte, die nach oben weisend im Licht der Lampe liegt, und prüfen Sie ihren Reflexionsgrad.</translation>
    </message>
    <message>
        <source>Estimating the lens</source>
        <translation>Objektiv wird geschätzt</translation>
    </message>
    <message>
        <source>The picture is %1 x %2 pixels, which is no lat-long or cube map.</source>
        <translation>Das Bild hat %1 x %2 Pixel und ist damit weder Lat-Long- noch Cube-Map.</translation>
    </message>
    <message>
        <source>Use a map of 2:1, a cross of 4:3 or 3:4, or a strip of six faces.</source>
        <translation>Verwenden Sie eine Map in 2:1, ein Kreuz in 4:3 oder 3:4 oder einen Streifen aus sechs Seiten.</translation>
    </message>
    <message>
        <source>Its size is %1 x %2 pixels, but that of the others is %3 x %4.</source>
        <translation>Es hat %1 x %2 Pixel, die anderen aber %3 x %4.</translation>
    </message>
    <message>
        <source>It was left out. Use the files as the camera saved them.</source>
        <translation>Es wurde ausgelassen. Verwenden Sie die Dateien so, wie die Kamera sie gespeichert hat.</translation>
    </message>
    <message>
        <source>Reading the photographs</source>
        <translation>Fotos werden gelesen</translation>
    </message>
    <message>
        <source>A bracket has no photograph in use.</source>
        <translation>In einer Belichtungsreihe wird kein Foto verwendet.</translation>
    </message>
    <message>
        <source>Tick some of its photographs, or remove it.</source>
        <translation>Haken Sie einige ihrer Fotos an, oder entfernen Sie sie.</translation>
    </message>
    <message>
        <source>It was left out.</source>
        <translation>Das Bild wurde ausgelassen.</translation>
    </message>
    <message>
        <source>Sorting the photographs</source>
        <translation>Fotos werden sortiert</translation>
    </message>
    <message>
        <source>There is no photograph here that can be read.</source>
        <translation>Hier gibt es kein lesbares Foto.</translation>
    </message>
    <message>
        <source>Choose a folder of JPEG, PNG, TIFF or RAW files.</source>
        <translation>Wählen Sie einen Ordner mit JPEG-, PNG-, TIFF- oder RAW-Dateien.</translation>
    </message>
    <message>
        <source>The filtered bracket&apos;s size differs from that of the plain one.</source>
        <translation>Die gefilterte Belichtungsreihe hat eine andere Bildgröße als die ungefilterte.</translation>
    </message>
    <message>
        <source>Shoot both with the same camera and picture size.</source>
        <translation>Nehmen Sie beide mit derselben Kamera und Bildgröße auf.</translation>
    </message>
    <message>
        <source>The filtered bracket has too little in common with the plain one to measure the filter by.</source>
        <translation>Die gefilterte Belichtungsreihe hat zu wenig mit der ungefilterten gemein, um den Filter zu messen.</translation>
    </message>
    <message>
        <source>Give the filter&apos;s strength in stops, or add longer exposures from the same place.</source>
        <translation>Geben Sie die Filterstärke in Blenden an, oder ergänzen Sie längere Belichtungen vom selben Standpunkt.</translation>
    </message>
    <message>
        <source>Clipped lamps that the filtered bracket does not show: %1.</source>
        <translation>Ausgebrannte Lampen, die die gefilterte Belichtungsreihe nicht zeigt: %1.</translation>
    </message>
    <message>
        <source>Shoot it from the same place without moving the camera, and check the filter&apos;s strength.</source>
        <translation>Nehmen Sie sie vom selben Standpunkt auf, ohne die Kamera zu bewegen, und prüfen Sie die Filterstärke.</translation>
    </message>
    <message>
        <source>Shoot a bracket in manual mode, with times about 2 stops apart.</source>
        <translation>Nehmen Sie im manuellen Modus eine Belichtungsreihe auf, mit Zeiten im Abstand von etwa 2 Blenden.</translation>
    </message>
    <message>
        <source>There is only one exposure, which cannot hold the range of a scene&apos;s light.</source>
        <translation>Es gibt nur eine Belichtung; sie kann den Dynamikumfang einer Szene nicht erfassen.</translation>
    </message>
    <message>
        <source>The exposures are all equal, so they were only averaged.</source>
        <translation>Alle Belichtungen sind gleich und wurden daher nur gemittelt.</translation>
    </message>
    <message>
        <source>The photographs&apos; exposure times are missing.</source>
        <translation>Die Belichtungszeiten der Fotos fehlen.</translation>
    </message>
    <message>
        <source>List them in exposures.csv, with the columns file and seconds, or type them into the wizard&apos;s table. With the camera&apos;s response given, they are not needed.</source>
        <translation>Führen Sie sie in exposures.csv mit den Spalten file und seconds auf, oder tragen Sie sie in die Tabelle des Assistenten ein. Ist die Kennlinie der Kamera angegeben, sind sie nicht nötig.</translation>
    </message>
    <message>
        <source>The camera&apos;s response cannot be recovered from these photographs and their times, so it was taken as sRGB.</source>
        <translation>Die Kennlinie der Kamera lässt sich aus diesen Fotos und Zeiten nicht ermitteln; daher wurde sRGB angenommen.</translation>
    </message>
    <message>
        <source>Check the times, keep the exposures at most 3 stops apart, or load a response.</source>
        <translation>Prüfen Sie die Zeiten, halten Sie höchstens 3 Blenden Abstand ein, oder laden Sie eine Kennlinie.</translation>
    </message>
    <message>
        <source>Its exposure time is missing, and was measured from the pictures.</source>
        <translation>Seine Belichtungszeit fehlt und wurde aus den Bildern gemessen.</translation>
    </message>
    <message>
        <source>To be sure of it, give it in exposures.csv or in the wizard&apos;s table.</source>
        <translation>Um sicherzugehen, geben Sie sie in exposures.csv oder in der Tabelle des Assistenten an.</translation>
    </message>
    <message>
        <source>Its exposure is %1 stops from what its settings say, and was corrected.</source>
        <translation>Seine Belichtung weicht um %1 Blenden von seinen Einstellungen ab und wurde korrigiert.</translation>
    </message>
    <message>
        <source>Check its time, aperture and ISO, and that the light did not change.</source>
        <translation>Prüfen Sie Zeit, Blende und ISO und ob das Licht gleich geblieben ist.</translation>
    </message>
    <message>
        <source>Its exposure is equal to that of %1, so the two were averaged.</source>
        <translation>Seine Belichtung gleicht der von %1; beide wurden daher gemittelt.</translation>
    </message>
    <message>
        <source>Leave it out if it was taken by mistake.</source>
        <translation>Lassen Sie es weg, falls es versehentlich aufgenommen wurde.</translation>
    </message>
    <message>
        <source>Aligning the exposures</source>
        <translation>Belichtungen werden ausgerichtet</translation>
    </message>
    <message>
        <source>Recovering the camera&apos;s response</source>
        <translation>Kennlinie der Kamera wird ermittelt</translation>
    </message>
    <message>
        <source>Removing ghosts</source>
        <translation>Geisterbilder werden entfernt</translation>
    </message>
    <message>
        <source>Merging the exposures</source>
        <translation>Belichtungen werden verrechnet</translation>
    </message>
    <message>
        <source>The photographs are black.</source>
        <translation>Die Fotos sind schwarz.</translation>
    </message>
    <message>
        <source>Take the lens cap off, and add longer exposures.</source>
        <translation>Nehmen Sie den Objektivdeckel ab, und ergänzen Sie längere Belichtungen.</translation>
    </message>
    <message>
        <source>One picture was read.</source>
        <translation>Ein Bild wurde gelesen.</translation>
    </message>
    <message>
        <source>%1 exposures, corrected by up to %2 stops and aligned by up to %3 px. Ghosts were removed in %4% of the picture.</source>
        <translation>%1 Belichtungen, um bis zu %2 Blenden korrigiert und um bis zu %3 px ausgerichtet. In %4 % des Bildes wurden Geisterbilder entfernt.</translation>
    </message>
    <message>
        <source>and %1 more</source>
        <translation>und %1 weitere</translation>
    </message>
    <message>
        <source>Light is clipped in even the shortest exposure, at pixel %1, so shadows will be too weak.</source>
        <translation>Bei Pixel %1 ist das Licht selbst in der kürzesten Belichtung ausgebrannt; Schatten werden daher zu schwach.</translation>
    </message>
    <message>
        <source>Add shorter exposures, or restore it from a filtered bracket or a grey card.</source>
        <translation>Ergänzen Sie kürzere Belichtungen, oder rekonstruieren Sie es aus einer gefilterten Belichtungsreihe oder einer Graukarte.</translation>
    </message>
    <message>
        <source>This is not a response: its light must rise from level 0 to white.</source>
        <translation>Das ist keine Kennlinie: Ihr Licht muss von Stufe 0 bis Weiß ansteigen.</translation>
    </message>
    <message>
        <source>Use a response that was saved from a merge, or let the merge recover one.</source>
        <translation>Verwenden Sie eine beim Verrechnen gespeicherte Kennlinie, oder lassen Sie dabei eine ermitteln.</translation>
    </message>
    <message>
        <source>Line %1 gives &quot;%2&quot; for %3.</source>
        <translation>Zeile %1 gibt „%2“ für %3 an.</translation>
    </message>
    <message>
        <source>Give a number above zero, such as 0.004 or 1/250 for a time.</source>
        <translation>Geben Sie eine Zahl über null an, für eine Zeit etwa 0.004 oder 1/250.</translation>
    </message>
    <message>
        <source>Line %1 names &quot;%2&quot;, which is not there.</source>
        <translation>Zeile %1 nennt „%2“, das nicht vorhanden ist.</translation>
    </message>
    <message>
        <source>The line was left out: check its spelling.</source>
        <translation>Die Zeile wurde ausgelassen: Prüfen Sie die Schreibweise.</translation>
    </message>
    <message>
        <source>Line %1 gives &quot;%2&quot; a second, different exposure.</source>
        <translation>Zeile %1 gibt für „%2“ eine zweite, abweichende Belichtung an.</translation>
    </message>
    <message>
        <source>Remove the line that is wrong.</source>
        <translation>Entfernen Sie die falsche Zeile.</translation>
    </message>
    <message>
        <source>The video and the probe share too few even, well-exposed surfaces to match the exposure by.</source>
        <translation>Video und Sonde haben zu wenige gleichmäßige, gut belichtete Flächen gemeinsam, um die Belichtung abzugleichen.</translation>
    </message>
    <message>
        <source>Aim the camera at a lit wall or floor that the probe shows.</source>
        <translation>Richten Sie die Kamera auf eine beleuchtete Wand oder Bodenfläche, die die Sonde zeigt.</translation>
    </message>
    <message>
        <source>Exposure and white balance agree within %1 stops on %2 patches.</source>
        <translation>Belichtung und Weißabgleich stimmen auf %2 Messfeldern bis auf %1 Blenden überein.</translation>
    </message>
    <message>
        <source>Check the probe&apos;s heading, the video&apos;s response, and that the light has not changed.</source>
        <translation>Prüfen Sie die Ausrichtung der Sonde, die Kennlinie des Videos und ob das Licht gleich geblieben ist.</translation>
    </message>
    <message>
        <source>No fixpoint has been clicked in the probe.</source>
        <translation>In der Sonde wurde kein Passpunkt angeklickt.</translation>
    </message>
    <message>
        <source>The fixpoints fit the probe within %1°.</source>
        <translation>Die Passpunkte passen bis auf %1° zur Sonde.</translation>
    </message>
    <message>
        <source>They give only the heading. Click one well away from them to level the probe.</source>
        <translation>Sie ergeben nur die Ausrichtung. Klicken Sie einen weit davon entfernten an, um die Sonde waagerecht zu stellen.</translation>
    </message>
    <message>
        <source>Click a third, so that a mistake would show.</source>
        <translation>Klicken Sie einen dritten an, damit ein Fehler auffällt.</translation>
    </message>
    <message>
        <source>%1 fits worst. Click it again, and check where the probe stood.</source>
        <translation>%1 passt am schlechtesten. Klicken Sie ihn erneut an, und prüfen Sie, wo die Sonde stand.</translation>
    </message>
    <message>
        <source>Matching the probe to the video</source>
        <translation>Sonde wird mit dem Video abgeglichen</translation>
    </message>
    <message>
        <source>Check where the probe stood and that the camera is calibrated. Aim at more detail, or click fixpoints.</source>
        <translation>Prüfen Sie, wo die Sonde stand und ob die Kamera kalibriert ist. Richten Sie sie auf mehr Details, oder klicken Sie Passpunkte an.</translation>
    </message>
    <message>
        <source>The video and the probe see too little in common.</source>
        <translation>Video und Sonde zeigen zu wenig Gemeinsames.</translation>
    </message>
    <message>
        <source>No heading makes the probe agree with the video.</source>
        <translation>Bei keiner Ausrichtung stimmt die Sonde mit dem Video überein.</translation>
    </message>
    <message>
        <source>The probe&apos;s detail agrees %1% with the video&apos;s.</source>
        <translation>Die Details der Sonde stimmen zu %1 % mit dem Video überein.</translation>
    </message>
    <message>
        <source>Another heading fits nearly as well. Check the site&apos;s edges on the probe.</source>
        <translation>Eine andere Ausrichtung passt fast ebenso gut. Prüfen Sie die Kanten des Schauplatzes auf der Sonde.</translation>
    </message>
    <message>
        <source>With no real model, everything was taken to be far away. Add the site&apos;s model.</source>
        <translation>Ohne reales Modell wurde alles als weit entfernt angenommen. Fügen Sie das Modell des Schauplatzes hinzu.</translation>
    </message>
    <message>
        <source>The head does not come to rest.</source>
        <translation>Der Kopf kommt nicht zur Ruhe.</translation>
    </message>
    <message>
        <source>Lock it, and check the tracker in the Devices panel.</source>
        <translation>Arretieren Sie ihn, und prüfen Sie den Tracker im Bereich „Geräte“.</translation>
    </message>
    <message>
        <source>The camera&apos;s exposure cannot be set, so there is only one exposure of each view.</source>
        <translation>Die Belichtung der Kamera ist nicht einstellbar; daher gibt es je Ansicht nur eine Belichtung.</translation>
    </message>
    <message>
        <source>Lamps will be clipped: restore them from a grey card, or use a stills camera.</source>
        <translation>Lampen werden ausbrennen: Rekonstruieren Sie sie aus einer Graukarte, oder verwenden Sie eine Fotokamera.</translation>
    </message>
    <message>
        <source>The head moved during the bracket.</source>
        <translation>Der Kopf hat sich während der Belichtungsreihe bewegt.</translation>
    </message>
    <message>
        <source>Hold it still, and add the view again.</source>
        <translation>Halten Sie ihn ruhig, und fügen Sie die Ansicht erneut hinzu.</translation>
    </message>
    <message>
        <source>Bracketing the view</source>
        <translation>Belichtungsreihe der Ansicht läuft</translation>
    </message>
    <message>
        <source>This head cannot be turned from here.</source>
        <translation>Dieser Kopf lässt sich von hier aus nicht drehen.</translation>
    </message>
    <message>
        <source>Turn it by hand, and add one view after another.</source>
        <translation>Drehen Sie ihn von Hand, und fügen Sie eine Ansicht nach der anderen hinzu.</translation>
    </message>
    <message>
        <source>Bracketing view %1 of %2</source>
        <translation>Belichtungsreihe für Ansicht %1 von %2</translation>
    </message>
    <message>
        <source>The project has no video to match.</source>
        <translation>Das Projekt hat kein Video zum Abgleichen.</translation>
    </message>
    <message>
        <source>Choose the video first, or click fixpoints and set the exposure by hand.</source>
        <translation>Wählen Sie zuerst das Video, oder klicken Sie Passpunkte an und stellen Sie die Belichtung von Hand ein.</translation>
    </message>
    <message>
        <source>The tracker does not say where the camera looks.</source>
        <translation>Der Tracker meldet nicht, wohin die Kamera blickt.</translation>
    </message>
    <message>
        <source>Check it in the Devices panel.</source>
        <translation>Prüfen Sie das Gerät im Bereich „Geräte“.</translation>
    </message>
    <message>
        <source>The camera sends no frames.</source>
        <translation>Die Kamera sendet keine Frames.</translation>
    </message>
    <message>
        <source>The camera&apos;s pictures are not of the size of the project&apos;s lens.</source>
        <translation>Die Bilder der Kamera haben nicht die Größe, für die das Objektiv des Projekts gilt.</translation>
    </message>
    <message>
        <source>Calibrate the lens first.</source>
        <translation>Kalibrieren Sie zuerst das Objektiv.</translation>
    </message>
    <message>
        <source>The unit &quot;%1&quot; of the times is unknown.</source>
        <translation>Die Einheit „%1“ der Zeiten ist unbekannt.</translation>
    </message>
    <message>
        <source>Give them in s, ms or us.</source>
        <translation>Geben Sie sie in s, ms oder us an.</translation>
    </message>
</context>
<context>
    <name>Importer</name>
    <message>
        <source>Import %1</source>
        <translation>%1 importieren</translation>
    </message>
    <message>
        <source>It is copied into the project when you save.</source>
        <translation>Die Datei wird beim Speichern ins Projekt kopiert.</translation>
    </message>
    <message>
        <source>It is copied into the project.</source>
        <translation>Die Datei wird ins Projekt kopiert.</translation>
    </message>
    <message>
        <source>Add %1</source>
        <translation>%1 hinzufügen</translation>
    </message>
</context>
<context>
    <name>LensDialogs</name>
    <message>
        <source>Import a Lens</source>
        <translation>Objektiv importieren</translation>
    </message>
    <message>
        <source>Which is it?</source>
        <translation>Um welche Art handelt es sich?</translation>
    </message>
    <message>
        <source>&amp;Pinhole</source>
        <translation>&amp;Lochkamera</translation>
    </message>
    <message>
        <source>&amp;Fish-eye</source>
        <translation>&amp;Fisheye</translation>
    </message>
    <message>
        <source>OpenCV and ROS calibrations</source>
        <translation>OpenCV- und ROS-Kalibrierungen</translation>
    </message>
    <message>
        <source>Export the Lens</source>
        <translation>Objektiv exportieren</translation>
    </message>
    <message>
        <source>OpenCV YAML</source>
        <translation>OpenCV YAML</translation>
    </message>
    <message>
        <source>ROS YAML</source>
        <translation>ROS YAML</translation>
    </message>
    <message>
        <source>OpenCV XML</source>
        <translation>OpenCV XML</translation>
    </message>
    <message>
        <source>OpenCV JSON</source>
        <translation>OpenCV JSON</translation>
    </message>
    <message>
        <source>Save the Board</source>
        <translation>Tafel speichern</translation>
    </message>
    <message>
        <source>PDF</source>
        <translation>PDF</translation>
    </message>
    <message>
        <source>Saved as %1. Print it at 100% on %2 paper, and glue it to something flat and stiff.</source>
        <translation>Gespeichert als %1. Drucken Sie die Tafel mit 100 % auf Papier im Format %2, und kleben Sie sie auf etwas Ebenes und Steifes.</translation>
    </message>
</context>
<context>
    <name>LensText</name>
    <message>
        <source>&quot;%1&quot; does not describe a board.</source>
        <translation>„%1“ beschreibt keine Tafel.</translation>
    </message>
    <message>
        <source>Write it like chessboard:9x6:0.025, charuco:5x7:0.04:0.02:DICT_6X6_250, circles:7x5:0.03 or acircles:4x11:0.02.</source>
        <translation>Schreiben Sie etwa chessboard:9x6:0.025, charuco:5x7:0.04:0.02:DICT_6X6_250, circles:7x5:0.03 oder acircles:4x11:0.02.</translation>
    </message>
    <message>
        <source>A board of %1 × %2 cannot be used.</source>
        <translation>Eine Tafel mit %1 × %2 ist nicht verwendbar.</translation>
    </message>
    <message>
        <source>Give from %1 to 50 each way.</source>
        <translation>Geben Sie je Richtung %1 bis 50 an.</translation>
    </message>
    <message>
        <source>The board&apos;s spacing is given as %1 metres.</source>
        <translation>Der Rasterabstand der Tafel ist mit %1 Metern angegeben.</translation>
    </message>
    <message>
        <source>Give it in metres, from 0.0005 to 1: 25 mm is 0.025.</source>
        <translation>Geben Sie ihn in Metern an, von 0.0005 bis 1: 25 mm sind 0.025.</translation>
    </message>
    <message>
        <source>Staggered circles in an even number of rows look the same upside down.</source>
        <translation>Versetzte Kreise mit gerader Zeilenzahl sehen kopfüber gleich aus.</translation>
    </message>
    <message>
        <source>Give an odd number of rows.</source>
        <translation>Geben Sie eine ungerade Zeilenzahl an.</translation>
    </message>
    <message>
        <source>The markers do not suit the squares.</source>
        <translation>Die Marker passen nicht zu den Feldern.</translation>
    </message>
    <message>
        <source>Make a marker&apos;s side from 30% to 90% of a square&apos;s.</source>
        <translation>Die Seite eines Markers muss 30 % bis 90 % der Seite eines Feldes betragen.</translation>
    </message>
    <message>
        <source>There is no dictionary of markers called &quot;%1&quot;.</source>
        <translation>Es gibt kein Marker-Wörterbuch namens „%1“.</translation>
    </message>
    <message>
        <source>Choose one of %1.</source>
        <translation>Zur Wahl stehen: %1.</translation>
    </message>
    <message>
        <source>The board needs %1 markers, which is more than %2 has.</source>
        <translation>Die Tafel braucht %1 Marker, mehr als %2 enthält.</translation>
    </message>
    <message>
        <source>Choose a larger dictionary, or fewer squares.</source>
        <translation>Wählen Sie ein größeres Wörterbuch oder weniger Felder.</translation>
    </message>
    <message>
        <source>Print at 100%: the rule is 100 mm.</source>
        <translation>Mit 100 % drucken: Der Maßstab ist 100 mm lang.</translation>
    </message>
    <message>
        <source>The board is %1 × %2 mm, and does not fit on %3 paper.</source>
        <translation>Die Tafel misst %1 × %2 mm und passt nicht auf das Format %3.</translation>
    </message>
    <message>
        <source>Choose larger paper, or a smaller spacing.</source>
        <translation>Wählen Sie größeres Papier oder einen kleineren Abstand.</translation>
    </message>
    <message>
        <source>Hold the board in the top left corner.</source>
        <translation>Halten Sie die Tafel in die obere linke Ecke.</translation>
    </message>
    <message>
        <source>Hold the board at the top edge.</source>
        <translation>Halten Sie die Tafel an den oberen Rand.</translation>
    </message>
    <message>
        <source>Hold the board in the top right corner.</source>
        <translation>Halten Sie die Tafel in die obere rechte Ecke.</translation>
    </message>
    <message>
        <source>Hold the board at the left edge.</source>
        <translation>Halten Sie die Tafel an den linken Rand.</translation>
    </message>
    <message>
        <source>Hold the board at the right edge.</source>
        <translation>Halten Sie die Tafel an den rechten Rand.</translation>
    </message>
    <message>
        <source>Hold the board in the bottom left corner.</source>
        <translation>Halten Sie die Tafel in die untere linke Ecke.</translation>
    </message>
    <message>
        <source>Hold the board at the bottom edge.</source>
        <translation>Halten Sie die Tafel an den unteren Rand.</translation>
    </message>
    <message>
        <source>Hold the board in the bottom right corner.</source>
        <translation>Halten Sie die Tafel in die untere rechte Ecke.</translation>
    </message>
    <message>
        <source>Hold the board in the middle, with its left edge tilted away.</source>
        <translation>Halten Sie die Tafel in die Mitte, die linke Kante nach hinten gekippt.</translation>
    </message>
    <message>
        <source>Hold the board in the middle, with its right edge tilted away.</source>
        <translation>Halten Sie die Tafel in die Mitte, die rechte Kante nach hinten gekippt.</translation>
    </message>
    <message>
        <source>Hold the board in the middle, with its top tilted away.</source>
        <translation>Halten Sie die Tafel in die Mitte, die Oberkante nach hinten gekippt.</translation>
    </message>
    <message>
        <source>Hold the board in the middle, with its bottom tilted away.</source>
        <translation>Halten Sie die Tafel in die Mitte, die Unterkante nach hinten gekippt.</translation>
    </message>
    <message>
        <source>Hold the board square on, and so near that it fills the picture.</source>
        <translation>Halten Sie die Tafel frontal und so nah, dass sie das Bild füllt.</translation>
    </message>
    <message>
        <source>It misses by %1 px, far more than the others: the board moved or bent, or the lens was set differently.</source>
        <translation>Die Abweichung beträgt %1 px, weit mehr als bei den anderen: Die Tafel hat sich bewegt oder gebogen, oder das Objektiv war anders eingestellt.</translation>
    </message>
    <message>
        <source>The board %1 was found in none of the pictures.</source>
        <translation>Die Tafel %1 wurde in keinem der Bilder gefunden.</translation>
    </message>
    <message>
        <source>Count the inner corners, where four squares meet, and keep the whole board in view.</source>
        <translation>Zählen Sie die inneren Ecken, an denen vier Felder zusammentreffen, und halten Sie die ganze Tafel im Bild.</translation>
    </message>
    <message>
        <source>Check its columns and rows, and a ChArUco board&apos;s dictionary and size of marker.</source>
        <translation>Prüfen Sie Spalten und Zeilen, bei einer ChArUco-Tafel auch Wörterbuch und Markergröße.</translation>
    </message>
    <message>
        <source>Views that can be used: %1. No lens can be found from so few.</source>
        <translation>Verwendbare Ansichten: %1. Aus so wenigen lässt sich kein Objektiv bestimmen.</translation>
    </message>
    <message>
        <source>Take ten or more, with the board tilted and in different parts of the picture.</source>
        <translation>Nehmen Sie mindestens zehn auf, mit gekippter Tafel und in verschiedenen Bildbereichen.</translation>
    </message>
    <message>
        <source>These views do not lead to any real lens.</source>
        <translation>Diese Ansichten ergeben kein reales Objektiv.</translation>
    </message>
    <message>
        <source>Check the board and the kind of lens, and add views in which the board is near, tilted by about 30 degrees, and reaches the corners of the picture.</source>
        <translation>Prüfen Sie Tafel und Objektivart, und ergänzen Sie Ansichten, in denen die Tafel nah und um etwa 30 Grad gekippt ist und bis in die Bildecken reicht.</translation>
    </message>
    <message>
        <source>Solving for the lens</source>
        <translation>Objektiv wird berechnet</translation>
    </message>
    <message>
        <source>Line %1 cannot be read: %2.</source>
        <translation>Zeile %1 lässt sich nicht lesen: %2.</translation>
    </message>
    <message>
        <source>Mend that line, or export the calibration again.</source>
        <translation>Korrigieren Sie diese Zeile, oder exportieren Sie die Kalibrierung erneut.</translation>
    </message>
    <message>
        <source>There is no &quot;camera_matrix&quot; in it.</source>
        <translation>Die Datei enthält keine &quot;camera_matrix&quot;.</translation>
    </message>
    <message>
        <source>Choose a camera calibration written by OpenCV, ROS or Penumbra.</source>
        <translation>Wählen Sie eine Kamerakalibrierung aus OpenCV, ROS oder Penumbra.</translation>
    </message>
    <message>
        <source>&quot;camera_matrix&quot; is not a camera matrix.</source>
        <translation>&quot;camera_matrix&quot; ist keine Kameramatrix.</translation>
    </message>
    <message>
        <source>Give nine numbers with decimal points: fx, 0, cx, 0, fy, cy, 0, 0, 1.</source>
        <translation>Geben Sie neun Zahlen mit Dezimalpunkt an: fx, 0, cx, 0, fy, cy, 0, 0, 1.</translation>
    </message>
    <message>
        <source>&quot;camera_matrix&quot; does not suit the size of the pictures.</source>
        <translation>&quot;camera_matrix&quot; passt nicht zur Bildgröße.</translation>
    </message>
    <message>
        <source>Give the focal length and the principal point in pixels.</source>
        <translation>Geben Sie Brennweite und Hauptpunkt in Pixeln an.</translation>
    </message>
    <message>
        <source>The camera matrix has a skew.</source>
        <translation>Die Kameramatrix enthält eine Scherung.</translation>
    </message>
    <message>
        <source>It was left out, which moves points by up to %1 px.</source>
        <translation>Sie wurde weggelassen, was Punkte um bis zu %1 px verschiebt.</translation>
    </message>
    <message>
        <source>It gives &quot;%1&quot; twice, with different values.</source>
        <translation>Die Datei enthält &quot;%1&quot; zweimal, mit verschiedenen Werten.</translation>
    </message>
    <message>
        <source>Keep one camera in the file.</source>
        <translation>Belassen Sie nur eine Kamera in der Datei.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; has %2 numbers, where its rows and columns call for %3.</source>
        <translation>&quot;%1&quot; hat %2 Zahlen, nach Zeilen und Spalten müssten es %3 sein.</translation>
    </message>
    <message>
        <source>Write numbers with a decimal point, and part them with commas.</source>
        <translation>Schreiben Sie Zahlen mit Dezimalpunkt, und trennen Sie sie mit Kommas.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; in &quot;%2&quot; is not a number.</source>
        <translation>„%1“ in &quot;%2&quot; ist keine Zahl.</translation>
    </message>
    <message>
        <source>Write numbers with a decimal point, and with no unit.</source>
        <translation>Schreiben Sie Zahlen mit Dezimalpunkt und ohne Einheit.</translation>
    </message>
    <message>
        <source>It does not give the size of the pictures.</source>
        <translation>Die Datei gibt keine Bildgröße an.</translation>
    </message>
    <message>
        <source>%1 × %2 was assumed: check that the lens was calibrated at that size.</source>
        <translation>%1 × %2 wurde angenommen: Prüfen Sie, ob das Objektiv in dieser Größe kalibriert wurde.</translation>
    </message>
    <message>
        <source>It does not give a usable size of the pictures.</source>
        <translation>Die Datei gibt keine brauchbare Bildgröße an.</translation>
    </message>
    <message>
        <source>Give &quot;image_width&quot; and &quot;image_height&quot; in pixels, from 2 to 16384.</source>
        <translation>Geben Sie &quot;image_width&quot; und &quot;image_height&quot; in Pixeln an, von 2 bis 16384.</translation>
    </message>
    <message>
        <source>Its model of distortion, &quot;%1&quot;, is not known.</source>
        <translation>Das Verzeichnungsmodell &quot;%1&quot; ist unbekannt.</translation>
    </message>
    <message>
        <source>Use plumb_bob, rational_polynomial or equidistant, or calibrate again.</source>
        <translation>Verwenden Sie plumb_bob, rational_polynomial oder equidistant, oder kalibrieren Sie erneut.</translation>
    </message>
    <message>
        <source>Its four coefficients of distortion may be a pinhole&apos;s or a fish-eye&apos;s.</source>
        <translation>Die vier Verzeichnungskoeffizienten können zu einer Lochkamera oder einem Fisheye gehören.</translation>
    </message>
    <message>
        <source>Add &quot;distortion_model: plumb_bob&quot; for a pinhole, or &quot;distortion_model: equidistant&quot; for a fish-eye.</source>
        <translation>Ergänzen Sie &quot;distortion_model: plumb_bob&quot; für eine Lochkamera oder &quot;distortion_model: equidistant&quot; für ein Fisheye.</translation>
    </message>
    <message>
        <source>The number of &quot;distortion_coefficients&quot; is %1.</source>
        <translation>Die Anzahl der &quot;distortion_coefficients&quot; ist %1.</translation>
    </message>
    <message>
        <source>Give 4, 5, 8, 12 or 14 for a pinhole and 4 for a fish-eye, with decimal points.</source>
        <translation>Geben Sie 4, 5, 8, 12 oder 14 für eine Lochkamera und 4 für ein Fisheye an, mit Dezimalpunkt.</translation>
    </message>
    <message>
        <source>A coefficient of distortion is too large for any real lens.</source>
        <translation>Ein Verzeichnungskoeffizient ist zu groß für ein reales Objektiv.</translation>
    </message>
    <message>
        <source>Check the decimal points, or calibrate again.</source>
        <translation>Prüfen Sie die Dezimalpunkte, oder kalibrieren Sie erneut.</translation>
    </message>
    <message>
        <source>It has more than five coefficients of distortion. The nearest lens of ours differs from it by %1 px RMS, and %2 px at worst.</source>
        <translation>Die Datei hat mehr als fünf Verzeichnungskoeffizienten. Das ähnlichste Objektiv in Penumbra weicht um %1 px RMS ab, höchstens um %2 px.</translation>
    </message>
    <message>
        <source>Calibrate the lens again, as a pinhole or as a fish-eye.</source>
        <translation>Kalibrieren Sie das Objektiv erneut, als Lochkamera oder als Fisheye.</translation>
    </message>
    <message>
        <source>That lens is used instead.</source>
        <translation>Dieses Objektiv wird stattdessen verwendet.</translation>
    </message>
    <message>
        <source>taken as flat</source>
        <translation>als eben angenommen</translation>
    </message>
    <message>
        <source>bowed by %1 mm; fitted</source>
        <translation>um %1 mm gewölbt; ausgeglichen</translation>
    </message>
    <message>
        <source>warped by %1 mm; fitted</source>
        <translation>um %1 mm verzogen; ausgeglichen</translation>
    </message>
    <message>
        <source>uneven by %1 mm; fitted point by point</source>
        <translation>um %1 mm uneben; punktweise ausgeglichen</translation>
    </message>
    <message>
        <source>%1 px</source>
        <translation>%1 px</translation>
    </message>
    <message>
        <source>Lens</source>
        <translation>Objektiv</translation>
    </message>
    <message>
        <source>fish-eye, %1 × %2</source>
        <translation>Fisheye, %1 × %2</translation>
    </message>
    <message>
        <source>pinhole, %1 × %2</source>
        <translation>Lochkamera, %1 × %2</translation>
    </message>
    <message>
        <source>Focal length</source>
        <translation>Brennweite</translation>
    </message>
    <message>
        <source>Principal point</source>
        <translation>Hauptpunkt</translation>
    </message>
    <message>
        <source>Distortion</source>
        <translation>Verzeichnung</translation>
    </message>
    <message>
        <source>Field of view</source>
        <translation>Bildwinkel</translation>
    </message>
    <message>
        <source>over 100 px</source>
        <translation>über 100 px</translation>
    </message>
    <message>
        <source>%1 views are too few. Take ten or more.</source>
        <translation>%1 Ansichten sind zu wenig. Nehmen Sie mindestens zehn auf.</translation>
    </message>
    <message>
        <source>The views suit a fish-eye lens far better. Solve for that instead.</source>
        <translation>Die Ansichten passen weit besser zu einem Fisheye. Berechnen Sie das Objektiv als solches.</translation>
    </message>
    <message>
        <source>The views suit a pinhole lens far better. Solve for that instead.</source>
        <translation>Die Ansichten passen weit besser zu einer Lochkamera. Berechnen Sie das Objektiv als solche.</translation>
    </message>
    <message>
        <source>The board&apos;s points miss by %1 px. Mount the board on something stiff, hold it still, and lock the focus, the zoom and any stabiliser.</source>
        <translation>Die Punkte der Tafel weichen um %1 px ab. Ziehen Sie die Tafel auf etwas Steifes auf, halten Sie sie ruhig, und fixieren Sie Fokus, Zoom und einen etwaigen Stabilisator.</translation>
    </message>
    <message>
        <source>%1 views disagree with the others. Check that all were taken with one camera at one zoom and focus.</source>
        <translation>%1 Ansichten widersprechen den anderen. Prüfen Sie, ob alle mit derselben Kamera bei gleichem Zoom und Fokus aufgenommen wurden.</translation>
    </message>
    <message>
        <source>The board&apos;s tilt differs by only %1° between views. Add views with it tilted by about 30° to either side, up and down.</source>
        <translation>Die Neigung der Tafel unterscheidet sich zwischen den Ansichten nur um %1°. Ergänzen Sie Ansichten, in denen sie um etwa 30° nach links, rechts, oben und unten gekippt ist.</translation>
    </message>
    <message>
        <source>The focal length is uncertain by %1%. Add views in which the board is near and tilted.</source>
        <translation>Die Brennweite ist um %1 % unsicher. Ergänzen Sie Ansichten, in denen die Tafel nah und gekippt ist.</translation>
    </message>
    <message>
        <source>The board covered only %1% of the picture. Add views in the other parts.</source>
        <translation>Die Tafel hat nur %1 % des Bildes abgedeckt. Ergänzen Sie Ansichten in den übrigen Bereichen.</translation>
    </message>
    <message>
        <source>The outer parts of the picture are uncertain by %1. Add views that reach right into its corners.</source>
        <translation>Die äußeren Bildbereiche sind um %1 unsicher. Ergänzen Sie Ansichten, die bis ganz in die Ecken reichen.</translation>
    </message>
    <message>
        <source>The distortion folds back at the very edge of the picture, where nothing can then be placed. Add views that reach there.</source>
        <translation>Die Verzeichnung kehrt sich am äußersten Bildrand um; dort lässt sich nichts platzieren. Ergänzen Sie Ansichten, die bis dorthin reichen.</translation>
    </message>
    <message>
        <source>The lens is well calibrated: uncertain by %1 in half of the picture, and by less than %2 in nearly all of it.</source>
        <translation>Das Objektiv ist gut kalibriert: Die Unsicherheit beträgt %1 im halben Bild und weniger als %2 fast im ganzen.</translation>
    </message>
    <message>
        <source>Do not trust this lens.</source>
        <translation>Verlassen Sie sich nicht auf dieses Objektiv.</translation>
    </message>
    <message>
        <source>This lens can be used, but could be better.</source>
        <translation>Dieses Objektiv ist verwendbar, könnte aber besser kalibriert sein.</translation>
    </message>
    <message>
        <source>The small residual shows only that it fits these views.</source>
        <translation>Der kleine Restfehler zeigt nur, dass es zu diesen Ansichten passt.</translation>
    </message>
    <message>
        <source>Residual</source>
        <translation>Restfehler</translation>
    </message>
    <message>
        <source>%1 px RMS</source>
        <translation>%1 px RMS</translation>
    </message>
    <message>
        <source>Views</source>
        <translation>Ansichten</translation>
    </message>
    <message>
        <source>%1 of %2 used; stray points left out: %3</source>
        <translation>%1 von %2 verwendet; ausgelassene Ausreißer: %3</translation>
    </message>
    <message>
        <source>Coverage</source>
        <translation>Abdeckung</translation>
    </message>
    <message>
        <source>%1% of the picture</source>
        <translation>%1 % des Bildes</translation>
    </message>
    <message>
        <source>Board</source>
        <translation>Tafel</translation>
    </message>
    <message>
        <source>Uncertainty</source>
        <translation>Unsicherheit</translation>
    </message>
    <message>
        <source>%1 typical, %2 in the outer parts</source>
        <translation>%1 typisch, %2 in den Randbereichen</translation>
    </message>
    <message>
        <source>Looking for the board in the video</source>
        <translation>Tafel wird im Video gesucht</translation>
    </message>
    <message>
        <source>%1, frame %2</source>
        <translation>%1, Frame %2</translation>
    </message>
    <message>
        <source>The board %1 was not found in the video.</source>
        <translation>Die Tafel %1 wurde im Video nicht gefunden.</translation>
    </message>
    <message>
        <source>Check how the board is counted, and move it slowly.</source>
        <translation>Prüfen Sie die Zählweise der Tafel, und bewegen Sie sie langsam.</translation>
    </message>
    <message>
        <source>The folder holds no photographs.</source>
        <translation>Der Ordner enthält keine Fotos.</translation>
    </message>
    <message>
        <source>Name another, or a video.</source>
        <translation>Geben Sie einen anderen oder ein Video an.</translation>
    </message>
    <message>
        <source>Looking for the board</source>
        <translation>Tafel wird gesucht</translation>
    </message>
    <message>
        <source>The board was not found.</source>
        <translation>Die Tafel wurde nicht gefunden.</translation>
    </message>
    <message>
        <source>The whole board was not found.</source>
        <translation>Die Tafel wurde nicht vollständig gefunden.</translation>
    </message>
    <message>
        <source>It was saved turned on its side: it is %1 × %2, and the others are %3 × %4.</source>
        <translation>Das Bild wurde um 90° gedreht gespeichert: Es hat %1 × %2, die anderen %3 × %4.</translation>
    </message>
    <message>
        <source>It is %1 × %2, and the others are %3 × %4.</source>
        <translation>Das Bild hat %1 × %2, die anderen %3 × %4.</translation>
    </message>
    <message>
        <source>Too little of the board is seen.</source>
        <translation>Von der Tafel ist zu wenig zu sehen.</translation>
    </message>
    <message>
        <source>It is blurred by %1 px, far more than the others.</source>
        <translation>Die Unschärfe beträgt %1 px, weit mehr als bei den anderen.</translation>
    </message>
    <message>
        <source>The board is where it was in %1.</source>
        <translation>Die Tafel ist an derselben Stelle wie in %1.</translation>
    </message>
</context>
<context>
    <name>ModelRows</name>
    <message>
        <source>What 1 in the file stands for. glTF and FBX files are in metres already.</source>
        <translation>Wofür 1 in der Datei steht. glTF- und FBX-Dateien sind bereits in Metern.</translation>
    </message>
    <message>
        <source>Unit</source>
        <translation>Einheit</translation>
    </message>
    <message>
        <source>Own unit</source>
        <translation>Eigene Einheit</translation>
    </message>
    <message>
        <source> m</source>
        <translation> m</translation>
    </message>
    <message>
        <source>Role</source>
        <translation>Rolle</translation>
    </message>
    <message>
        <source>Hides objects behind it</source>
        <translation>Verdeckt Objekte dahinter</translation>
    </message>
    <message>
        <source>Otherwise they show through, as through glass</source>
        <translation>Sonst scheinen sie durch, wie durch Glas</translation>
    </message>
    <message>
        <source>Casts shadows</source>
        <translation>Wirft Schatten</translation>
    </message>
    <message>
        <source>Otherwise it blocks no light, though the probe still lies on it</source>
        <translation>Sonst hält es kein Licht ab, die Sonde liegt aber weiterhin darauf</translation>
    </message>
    <message>
        <source>Receives shadows</source>
        <translation>Empfängt Schatten</translation>
    </message>
    <message>
        <source>Otherwise it stays as it was filmed</source>
        <translation>Sonst bleibt es wie gefilmt</translation>
    </message>
</context>
<context>
    <name>MotionLane</name>
    <message>
        <source>Clip</source>
        <translation>Clip</translation>
    </message>
    <message>
        <source>Spin</source>
        <translation>Drehen</translation>
    </message>
    <message>
        <source>Orbit</source>
        <translation>Kreisen</translation>
    </message>
    <message>
        <source>Bob</source>
        <translation>Wippen</translation>
    </message>
    <message>
        <source>Pulse</source>
        <translation>Pulsieren</translation>
    </message>
    <message>
        <source>Linear</source>
        <translation>Linear</translation>
    </message>
    <message>
        <source>Ease in</source>
        <translation>Sanfter Start</translation>
    </message>
    <message>
        <source>Ease out</source>
        <translation>Sanftes Ende</translation>
    </message>
    <message>
        <source>Ease in and out</source>
        <translation>Beidseitig sanft</translation>
    </message>
    <message>
        <source>Hold</source>
        <translation>Halten</translation>
    </message>
    <message>
        <source>%1, %2 ×</source>
        <translation>%1, %2 ×</translation>
    </message>
    <message>
        <source>%1 °/s</source>
        <translation>%1 °/s</translation>
    </message>
    <message>
        <source>%1 s</source>
        <translation>%1 s</translation>
    </message>
</context>
<context>
    <name>ObjectEdits</name>
    <message>
        <source>Add %1</source>
        <translation>%1 hinzufügen</translation>
    </message>
    <message>
        <source>Add a Real Model</source>
        <translation>Reales Modell hinzufügen</translation>
    </message>
    <message>
        <source>Add a Virtual Object</source>
        <translation>Virtuelles Objekt hinzufügen</translation>
    </message>
    <message>
        <source>Add a Level Floor</source>
        <translation>Ebenen Boden hinzufügen</translation>
    </message>
    <message>
        <source>Duplicate</source>
        <translation>Duplizieren</translation>
    </message>
    <message>
        <source>%1 copy</source>
        <translation>%1 Kopie</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Entfernen</translation>
    </message>
</context>
<context>
    <name>Pages</name>
    <message>
        <source>%1, at %2 s</source>
        <translation>%1, bei %2 s</translation>
    </message>
    <message>
        <source>Keyframes</source>
        <translation>Keyframes</translation>
    </message>
    <message>
        <source>Add a Key</source>
        <translation>Key hinzufügen</translation>
    </message>
    <message>
        <source>A second after the last. Keys replace the placement</source>
        <translation>Eine Sekunde nach dem letzten. Keys ersetzen die Platzierung</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Entfernen</translation>
    </message>
    <message>
        <source>Remove a Key</source>
        <translation>Key entfernen</translation>
    </message>
    <message>
        <source>Key</source>
        <translation>Key</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Zeit</translation>
    </message>
    <message>
        <source>Between the keys before and after it</source>
        <translation>Zwischen dem vorherigen und dem nächsten Key</translation>
    </message>
    <message>
        <source> s</source>
        <translation> s</translation>
    </message>
    <message>
        <source>Easing</source>
        <translation>Easing</translation>
    </message>
    <message>
        <source>The pace from this key to the next</source>
        <translation>Der Tempoverlauf von diesem Key zum nächsten</translation>
    </message>
    <message>
        <source>This key sets the position</source>
        <translation>Dieser Key setzt die Position</translation>
    </message>
    <message>
        <source>Position</source>
        <translation>Position</translation>
    </message>
    <message>
        <source>This key sets the rotation</source>
        <translation>Dieser Key setzt die Drehung</translation>
    </message>
    <message>
        <source>Rotation</source>
        <translation>Drehung</translation>
    </message>
    <message>
        <source>This key sets the scale</source>
        <translation>Dieser Key setzt die Skalierung</translation>
    </message>
    <message>
        <source>Scale</source>
        <translation>Skalierung</translation>
    </message>
    <message>
        <source>Start again after the last key</source>
        <translation>Nach dem letzten Key wiederholen</translation>
    </message>
    <message>
        <source>Matt paint</source>
        <translation>Matter Lack</translation>
    </message>
    <message>
        <source>Glossy plastic</source>
        <translation>Glänzender Kunststoff</translation>
    </message>
    <message>
        <source>Brushed steel</source>
        <translation>Gebürsteter Stahl</translation>
    </message>
    <message>
        <source>Chrome</source>
        <translation>Chrom</translation>
    </message>
    <message>
        <source>Gold</source>
        <translation>Gold</translation>
    </message>
    <message>
        <source>Bronze</source>
        <translation>Bronze</translation>
    </message>
    <message>
        <source>Mirror</source>
        <translation>Spiegel</translation>
    </message>
    <message>
        <source>Lamp</source>
        <translation>Lampe</translation>
    </message>
    <message>
        <source>The model&apos;s own</source>
        <translation>Wie im Modell</translation>
    </message>
    <message>
        <source>Material</source>
        <translation>Material</translation>
    </message>
    <message>
        <source>Preset</source>
        <translation>Preset</translation>
    </message>
    <message>
        <source>Custom</source>
        <translation>Benutzerdefiniert</translation>
    </message>
    <message>
        <source>Replace the model&apos;s own</source>
        <translation>Material des Modells ersetzen</translation>
    </message>
    <message>
        <source>Colour</source>
        <translation>Farbe</translation>
    </message>
    <message>
        <source>Its albedo: the share of the light that it gives back</source>
        <translation>Die Albedo: der Anteil des Lichts, der zurückgeworfen wird</translation>
    </message>
    <message>
        <source>Metallic</source>
        <translation>Metallisch</translation>
    </message>
    <message>
        <source>Roughness</source>
        <translation>Rauheit</translation>
    </message>
    <message>
        <source>The strength of a mirror term, added to the rest</source>
        <translation>Die Stärke eines Spiegelanteils, der zum Rest hinzukommt</translation>
    </message>
    <message>
        <source>Glow</source>
        <translation>Leuchten</translation>
    </message>
    <message>
        <source>Light of its own; 1 is the video&apos;s white</source>
        <translation>Eigenes Licht; 1 ist das Weiß des Videos</translation>
    </message>
    <message>
        <source>Emission</source>
        <translation>Emission</translation>
    </message>
    <message>
        <source>The glow&apos;s red, green and blue</source>
        <translation>Rot, Grün und Blau des Leuchtens</translation>
    </message>
    <message>
        <source>Real site</source>
        <translation>Realer Schauplatz</translation>
    </message>
    <message>
        <source>Models of the real surfaces catch the virtual shadows and hide virtual objects. Only their shape is used. A floor is enough to start with.</source>
        <translation>Modelle der realen Flächen fangen die virtuellen Schatten auf und verdecken virtuelle Objekte. Nur ihre Form wird verwendet. Für den Anfang genügt ein Boden.</translation>
    </message>
    <message>
        <source>Add a Level Floor</source>
        <translation>Ebenen Boden hinzufügen</translation>
    </message>
    <message>
        <source>20 by 20 metres, at Z = 0</source>
        <translation>20 mal 20 Meter, bei Z = 0</translation>
    </message>
    <message>
        <source>Add a Real Model…</source>
        <translation>Reales Modell hinzufügen…</translation>
    </message>
    <message>
        <source>Virtual objects</source>
        <translation>Virtuelle Objekte</translation>
    </message>
    <message>
        <source>Add a model in glTF, OBJ, FBX, PLY, STL or DirectX format. You can also drop its file on this window.</source>
        <translation>Fügen Sie ein Modell im Format glTF, OBJ, FBX, PLY, STL oder DirectX hinzu. Sie können die Datei auch auf dieses Fenster ziehen.</translation>
    </message>
    <message>
        <source>Add a Virtual Object…</source>
        <translation>Virtuelles Objekt hinzufügen…</translation>
    </message>
    <message>
        <source>Real model</source>
        <translation>Reales Modell</translation>
    </message>
    <message>
        <source>Only its shape is used. The Phantoms view shows how well it fits the video.</source>
        <translation>Nur seine Form wird verwendet. Die Ansicht „Phantome“ zeigt, wie gut es zum Video passt.</translation>
    </message>
    <message>
        <source>Virtual object</source>
        <translation>Virtuelles Objekt</translation>
    </message>
    <message>
        <source>It has keys, so a change here sets the key at the playhead.</source>
        <translation>Es hat Keys; eine Änderung hier setzt daher den Key an der Abspielposition.</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Name</translation>
    </message>
    <message>
        <source>Model</source>
        <translation>Modell</translation>
    </message>
    <message>
        <source>Choose a Model</source>
        <translation>Modell wählen</translation>
    </message>
    <message>
        <source>Up axis</source>
        <translation>Hochachse</translation>
    </message>
    <message>
        <source>For formats that do not say which way is up</source>
        <translation>Für Formate, die nicht angeben, wo oben ist</translation>
    </message>
    <message>
        <source>Z</source>
        <translation>Z</translation>
    </message>
    <message>
        <source>Y</source>
        <translation>Y</translation>
    </message>
    <message>
        <source>Placement</source>
        <translation>Platzierung</translation>
    </message>
    <message>
        <source>X east, Y north and Z up, in metres</source>
        <translation>X nach Osten, Y nach Norden, Z nach oben, in Metern</translation>
    </message>
    <message>
        <source>Degrees about X, then Y, then Z</source>
        <translation>Grad um X, dann Y, dann Z</translation>
    </message>
    <message>
        <source>Along the model&apos;s X, Y and Z</source>
        <translation>Entlang X, Y und Z des Modells</translation>
    </message>
    <message>
        <source>Size</source>
        <translation>Größe</translation>
    </message>
    <message>
        <source>Scales all three axes together</source>
        <translation>Skaliert alle drei Achsen gemeinsam</translation>
    </message>
    <message>
        <source> ×</source>
        <translation> ×</translation>
    </message>
    <message>
        <source> °/s</source>
        <translation> °/s</translation>
    </message>
    <message>
        <source>A direction in the world: X, Y and Z</source>
        <translation>Eine Richtung in der Welt: X, Y und Z</translation>
    </message>
    <message>
        <source>Motion</source>
        <translation>Bewegung</translation>
    </message>
    <message>
        <source>Clip</source>
        <translation>Clip</translation>
    </message>
    <message>
        <source>Speed</source>
        <translation>Tempo</translation>
    </message>
    <message>
        <source>Below 0 it plays backwards</source>
        <translation>Unter 0 läuft es rückwärts</translation>
    </message>
    <message>
        <source>At its end</source>
        <translation>Am Ende</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>Anhalten</translation>
    </message>
    <message>
        <source>Start again</source>
        <translation>Wiederholen</translation>
    </message>
    <message>
        <source>Spin</source>
        <translation>Drehen</translation>
    </message>
    <message>
        <source>Turns it about its own origin</source>
        <translation>Dreht es um den eigenen Ursprung</translation>
    </message>
    <message>
        <source>Axis</source>
        <translation>Achse</translation>
    </message>
    <message>
        <source>Orbit</source>
        <translation>Kreisen</translation>
    </message>
    <message>
        <source>Carries it round a centre</source>
        <translation>Führt es um einen Mittelpunkt</translation>
    </message>
    <message>
        <source>Centre</source>
        <translation>Mitte</translation>
    </message>
    <message>
        <source>Facing</source>
        <translation>Ausrichtung</translation>
    </message>
    <message>
        <source>Stays the same</source>
        <translation>Bleibt gleich</translation>
    </message>
    <message>
        <source>Turns with the orbit</source>
        <translation>Dreht sich mit</translation>
    </message>
    <message>
        <source>Bob</source>
        <translation>Wippen</translation>
    </message>
    <message>
        <source>Moves it to and fro along an axis</source>
        <translation>Bewegt es entlang einer Achse hin und her</translation>
    </message>
    <message>
        <source>Amplitude</source>
        <translation>Amplitude</translation>
    </message>
    <message>
        <source> m</source>
        <translation> m</translation>
    </message>
    <message>
        <source>Period</source>
        <translation>Periode</translation>
    </message>
    <message>
        <source>Pulse</source>
        <translation>Pulsieren</translation>
    </message>
    <message>
        <source>Grows and shrinks it</source>
        <translation>Lässt es wachsen und schrumpfen</translation>
    </message>
    <message>
        <source>As a share of its size</source>
        <translation>Als Anteil seiner Größe</translation>
    </message>
    <message>
        <source>°</source>
        <translation>°</translation>
    </message>
    <message>
        <source>Pan-tilt head</source>
        <translation>Schwenkkopf</translation>
    </message>
    <message>
        <source>While the tracker reports, these values place the camera, and not its position above.</source>
        <translation>Solange der Tracker sendet, bestimmen diese Werte die Lage der Kamera, nicht die Position oben.</translation>
    </message>
    <message>
        <source>Axes cross at</source>
        <translation>Achsenkreuz</translation>
    </message>
    <message>
        <source>X, Y and Z in metres</source>
        <translation>X, Y und Z in Metern</translation>
    </message>
    <message>
        <source>Lean</source>
        <translation>Schiefstand</translation>
    </message>
    <message>
        <source>Of the base, about X and then Y</source>
        <translation>Des Sockels, um X und dann Y</translation>
    </message>
    <message>
        <source>Zeros</source>
        <translation>Nullpunkte</translation>
    </message>
    <message>
        <source>The pan and the tilt at which the encoders read 0</source>
        <translation>Schwenk und Neigung, bei denen die Encoder 0 anzeigen</translation>
    </message>
    <message>
        <source>Lens offset</source>
        <translation>Objektivversatz</translation>
    </message>
    <message>
        <source>From the axes: right, down and ahead, in metres</source>
        <translation>Von den Achsen: nach rechts, unten und vorn, in Metern</translation>
    </message>
    <message>
        <source>Yaw and roll</source>
        <translation>Gieren, Rollen</translation>
    </message>
    <message>
        <source>Of the camera on its plate</source>
        <translation>Der Kamera auf ihrer Platte</translation>
    </message>
    <message>
        <source>Forget the Head</source>
        <translation>Kopf verwerfen</translation>
    </message>
    <message>
        <source>Radial</source>
        <translation>Radial</translation>
    </message>
    <message>
        <source>OpenCV&apos;s distortion coefficients k1, k2 and k3</source>
        <translation>Die Verzeichnungskoeffizienten k1, k2 und k3 von OpenCV</translation>
    </message>
    <message>
        <source>Tangential</source>
        <translation>Tangential</translation>
    </message>
    <message>
        <source>OpenCV&apos;s distortion coefficients p1 and p2</source>
        <translation>Die Verzeichnungskoeffizienten p1 und p2 von OpenCV</translation>
    </message>
    <message>
        <source>OpenCV&apos;s fish-eye coefficients</source>
        <translation>Die Fisheye-Koeffizienten von OpenCV</translation>
    </message>
    <message>
        <source>k1 and k2</source>
        <translation>k1 und k2</translation>
    </message>
    <message>
        <source>k3 and k4</source>
        <translation>k3 und k4</translation>
    </message>
    <message>
        <source>Installation</source>
        <translation>Installation</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>Art</translation>
    </message>
    <message>
        <source>It decides which steps the project needs</source>
        <translation>Bestimmt, welche Schritte das Projekt braucht</translation>
    </message>
    <message>
        <source>Not stated</source>
        <translation>Nicht angegeben</translation>
    </message>
    <message>
        <source>Camera on a pan-tilt head</source>
        <translation>Kamera auf Schwenkkopf</translation>
    </message>
    <message>
        <source>Fixed camera</source>
        <translation>Feste Kamera</translation>
    </message>
    <message>
        <source>Recorded footage</source>
        <translation>Vorhandenes Filmmaterial</translation>
    </message>
    <message>
        <source>Light</source>
        <translation>Licht</translation>
    </message>
    <message>
        <source>Outdoors, the sun and the sky are followed from frame to frame</source>
        <translation>Außen werden Sonne und Himmel von Frame zu Frame nachgeführt</translation>
    </message>
    <message>
        <source>Indoors, unchanging</source>
        <translation>Innen, gleichbleibend</translation>
    </message>
    <message>
        <source>Outdoors, daylight</source>
        <translation>Außen, Tageslicht</translation>
    </message>
    <message>
        <source>Camera</source>
        <translation>Kamera</translation>
    </message>
    <message>
        <source>In metres: X east, Y north, Z up. Dragging the picture pans and tilts.</source>
        <translation>In Metern: X nach Osten, Y nach Norden, Z nach oben. Ziehen im Bild schwenkt und neigt.</translation>
    </message>
    <message>
        <source>X, Y and Z of the lens&apos;s centre</source>
        <translation>X, Y und Z der Objektivmitte</translation>
    </message>
    <message>
        <source>Looks at</source>
        <translation>Blickt auf</translation>
    </message>
    <message>
        <source>A point on the optical axis</source>
        <translation>Ein Punkt auf der optischen Achse</translation>
    </message>
    <message>
        <source>Roll</source>
        <translation>Rollwinkel</translation>
    </message>
    <message>
        <source>Clockwise, as seen from behind</source>
        <translation>Im Uhrzeigersinn, von hinten gesehen</translation>
    </message>
    <message>
        <source>Calibrate from Fixpoints…</source>
        <translation>Mit Passpunkten kalibrieren…</translation>
    </message>
    <message>
        <source>Lens</source>
        <translation>Objektiv</translation>
    </message>
    <message>
        <source>Calibrate with a Board…</source>
        <translation>Mit Tafel kalibrieren…</translation>
    </message>
    <message>
        <source>A change clears the distortion</source>
        <translation>Eine Änderung löscht die Verzeichnung</translation>
    </message>
    <message>
        <source>Pinhole</source>
        <translation>Lochkamera</translation>
    </message>
    <message>
        <source>Fish-eye</source>
        <translation>Fisheye</translation>
    </message>
    <message>
        <source>Picture size</source>
        <translation>Bildgröße</translation>
    </message>
    <message>
        <source>Width and height in pixels; the field of view is kept</source>
        <translation>Breite und Höhe in Pixeln; der Bildwinkel bleibt erhalten</translation>
    </message>
    <message>
        <source>Field of view</source>
        <translation>Bildwinkel</translation>
    </message>
    <message>
        <source>Across the picture; it sets the focal length</source>
        <translation>Über die Bildbreite; bestimmt die Brennweite</translation>
    </message>
    <message>
        <source>Focal length</source>
        <translation>Brennweite</translation>
    </message>
    <message>
        <source>fx and fy, in pixels</source>
        <translation>fx und fy, in Pixeln</translation>
    </message>
    <message>
        <source>The principal point cx and cy, in pixels</source>
        <translation>Der Hauptpunkt cx und cy, in Pixeln</translation>
    </message>
    <message>
        <source>Sweep</source>
        <translation>Pendelschwenk</translation>
    </message>
    <message>
        <source>Pan and tilt</source>
        <translation>Schwenk, Neigung</translation>
    </message>
    <message>
        <source>How far the camera swings either way by itself</source>
        <translation>Wie weit die Kamera von selbst zu jeder Seite schwenkt</translation>
    </message>
    <message>
        <source>Recorded video does not swing with a sweep, so the objects slide across it.</source>
        <translation>Aufgezeichnetes Video folgt dem Pendelschwenk nicht; die Objekte gleiten daher darüber.</translation>
    </message>
    <message>
        <source>Light probe</source>
        <translation>Lichtsonde</translation>
    </message>
    <message>
        <source>A lat-long HDR map of the site, taken with no virtual object present and in the video&apos;s units.</source>
        <translation>Eine Lat-Long-HDR-Map des Schauplatzes, ohne virtuelle Objekte aufgenommen und in den Einheiten des Videos.</translation>
    </message>
    <message>
        <source>Make One from Photographs…</source>
        <translation>Aus Fotos erstellen…</translation>
    </message>
    <message>
        <source>Map</source>
        <translation>Map</translation>
    </message>
    <message>
        <source>Choose a Light Probe</source>
        <translation>Lichtsonde wählen</translation>
    </message>
    <message>
        <source>Taken at</source>
        <translation>Aufnahmeort</translation>
    </message>
    <message>
        <source>Until there is one, a uniform grey sky lights the scene.</source>
        <translation>Bis es eine gibt, beleuchtet ein gleichmäßig grauer Himmel die Szene.</translation>
    </message>
    <message>
        <source>The Lighting panel shows how it is cut into lights.</source>
        <translation>Der Bereich „Beleuchtung“ zeigt, wie sie in Lichter zerlegt wird.</translation>
    </message>
    <message>
        <source>Finish</source>
        <translation>Finishing</translation>
    </message>
    <message>
        <source>Exposure</source>
        <translation>Belichtung</translation>
    </message>
    <message>
        <source>Brightens or darkens the whole picture, in stops</source>
        <translation>Hellt das ganze Bild auf oder dunkelt es ab, in Blenden</translation>
    </message>
    <message>
        <source> EV</source>
        <translation> EV</translation>
    </message>
    <message>
        <source>Noise</source>
        <translation>Rauschen</translation>
    </message>
    <message>
        <source>Camera noise on virtual pixels only, in 8-bit levels</source>
        <translation>Kamerarauschen nur auf virtuellen Pixeln, in 8-Bit-Stufen</translation>
    </message>
    <message>
        <source>Rectify the video</source>
        <translation>Video entzerren</translation>
    </message>
    <message>
        <source>Straightens the video, instead of bending the virtual layer to the lens</source>
        <translation>Entzerrt das Video, statt den virtuellen Layer passend zum Objektiv zu verzerren</translation>
    </message>
    <message>
        <source>Camera response</source>
        <translation>Kamerakennlinie</translation>
    </message>
    <message>
        <source>It is undone on the way in and applied on the way out.</source>
        <translation>Sie wird am Eingang herausgerechnet und am Ausgang angewendet.</translation>
    </message>
    <message>
        <source>Curve</source>
        <translation>Kurve</translation>
    </message>
    <message>
        <source>sRGB</source>
        <translation>sRGB</translation>
    </message>
    <message>
        <source>Linear</source>
        <translation>Linear</translation>
    </message>
    <message>
        <source>Gamma</source>
        <translation>Gamma</translation>
    </message>
    <message>
        <source>Exponential</source>
        <translation>Exponentiell</translation>
    </message>
    <message>
        <source>Parameter</source>
        <translation>Parameter</translation>
    </message>
    <message>
        <source>The gamma, or g in 1 - exp(-g L)</source>
        <translation>Das Gamma, oder g in 1 - exp(-g L)</translation>
    </message>
    <message>
        <source>Pipeline</source>
        <translation>Pipeline</translation>
    </message>
    <message>
        <source>Classic (2007)</source>
        <translation>Klassisch (2007)</translation>
    </message>
    <message>
        <source>Madsen and Laursen&apos;s steps, all run in every frame. It is slower and is there for comparison.</source>
        <translation>Die Schritte von Madsen und Laursen, alle in jedem Frame ausgeführt. Das ist langsamer und dient dem Vergleich.</translation>
    </message>
    <message>
        <source>The video comes from the camera in the Devices panel.</source>
        <translation>Das Video kommt von der Kamera im Bereich „Geräte“.</translation>
    </message>
    <message>
        <source>A simulated pan-tilt rig films %1. Drag the picture to turn its head.</source>
        <translation>Ein simuliertes Schwenk-Rig filmt %1. Ziehen Sie im Bild, um den Kopf zu drehen.</translation>
    </message>
    <message numerus="yes">
        <source>%n picture(s), starting with %1.</source>
        <translation>
            <numerusform>%n Bild, beginnend mit %1.</numerusform>
            <numerusform>%n Bilder, beginnend mit %1.</numerusform>
        </translation>
    </message>
    <message>
        <source>Choose the footage of the real place. The camera takes on its picture size.</source>
        <translation>Wählen Sie das Filmmaterial des realen Ortes. Die Kamera übernimmt dessen Bildgröße.</translation>
    </message>
    <message>
        <source>The footage is %1.</source>
        <translation>Das Filmmaterial ist %1.</translation>
    </message>
    <message>
        <source>Video</source>
        <translation>Video</translation>
    </message>
    <message>
        <source>Connect a Camera and a Tracker…</source>
        <translation>Kamera und Tracker verbinden…</translation>
    </message>
    <message>
        <source>Choose a Still or a Video…</source>
        <translation>Standbild oder Video wählen…</translation>
    </message>
    <message>
        <source>Choose a Still or a Video</source>
        <translation>Standbild oder Video wählen</translation>
    </message>
    <message>
        <source>Choose an Image Sequence…</source>
        <translation>Bildsequenz wählen…</translation>
    </message>
    <message>
        <source>Select all of its pictures</source>
        <translation>Wählen Sie alle ihre Bilder aus</translation>
    </message>
    <message>
        <source>Choose an Image Sequence</source>
        <translation>Bildsequenz wählen</translation>
    </message>
    <message>
        <source>Film a Model with the Simulated Rig…</source>
        <translation>Modell mit simuliertem Rig filmen…</translation>
    </message>
    <message>
        <source>The model needs colours, and glowing surfaces as its lamps</source>
        <translation>Das Modell braucht Farben und leuchtende Flächen als Lampen</translation>
    </message>
    <message>
        <source>Choose a Site to Film</source>
        <translation>Schauplatz zum Filmen wählen</translation>
    </message>
    <message>
        <source>Format</source>
        <translation>Format</translation>
    </message>
    <message>
        <source>Pixels</source>
        <translation>Pixel</translation>
    </message>
    <message>
        <source>A raw mosaic is named by its top-left 2×2 pixels</source>
        <translation>Ein Rohmosaik wird nach seinen 2×2 Pixeln oben links benannt</translation>
    </message>
    <message>
        <source>Bayer RGGB</source>
        <translation>Bayer RGGB</translation>
    </message>
    <message>
        <source>Bayer BGGR</source>
        <translation>Bayer BGGR</translation>
    </message>
    <message>
        <source>Bayer GRBG</source>
        <translation>Bayer GRBG</translation>
    </message>
    <message>
        <source>Bayer GBRG</source>
        <translation>Bayer GBRG</translation>
    </message>
    <message>
        <source>Frame rate</source>
        <translation>Bildrate</translation>
    </message>
    <message>
        <source>A video file brings its own</source>
        <translation>Eine Videodatei bringt ihre eigene mit</translation>
    </message>
    <message>
        <source> fps</source>
        <translation> fps</translation>
    </message>
    <message>
        <source>Sensor noise</source>
        <translation>Sensorrauschen</translation>
    </message>
    <message>
        <source>Of the simulated camera, in 8-bit levels</source>
        <translation>Der simulierten Kamera, in 8-Bit-Stufen</translation>
    </message>
    <message>
        <source>Showcase with projectors</source>
        <translation>Vitrine mit Projektoren</translation>
    </message>
    <message>
        <source>0 is polished, and 1 is matte</source>
        <translation>0 ist poliert, 1 ist matt</translation>
    </message>
</context>
<context>
    <name>PickTool</name>
    <message>
        <source>%1. Shift stands it on what is under the pointer, Ctrl snaps, Esc cancels.</source>
        <translation>%1. Umschalt stellt es auf das, was unter dem Zeiger liegt, Strg rastet ein, Esc bricht ab.</translation>
    </message>
</context>
<context>
    <name>PlanePage</name>
    <message>
        <source>Shadowing plane</source>
        <translation>Schattenebene</translation>
    </message>
    <message>
        <source>No plane is selected.</source>
        <translation>Es ist keine Ebene ausgewählt.</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Name</translation>
    </message>
    <message>
        <source>Centre</source>
        <translation>Mitte</translation>
    </message>
    <message>
        <source>X east, Y north and Z up, in metres</source>
        <translation>X nach Osten, Y nach Norden, Z nach oben, in Metern</translation>
    </message>
    <message>
        <source>Rotation</source>
        <translation>Drehung</translation>
    </message>
    <message>
        <source>Degrees about X, then Y, then Z; at 0 it faces up</source>
        <translation>Grad um X, dann Y, dann Z; bei 0 weist sie nach oben</translation>
    </message>
    <message>
        <source>Size</source>
        <translation>Größe</translation>
    </message>
    <message>
        <source>Width and length, in metres</source>
        <translation>Breite und Länge, in Metern</translation>
    </message>
</context>
<context>
    <name>PlaneText</name>
    <message>
        <source>Baking shadowing plane %1 of %2</source>
        <translation>Schattenebene %1 von %2 wird vorberechnet</translation>
    </message>
    <message>
        <source>Shadowing planes serve objects without an animation, and there is none.</source>
        <translation>Schattenebenen gelten für Objekte ohne Animation, und es gibt keines.</translation>
    </message>
    <message>
        <source>Shadow maps are used.</source>
        <translation>Es werden Shadow-Maps verwendet.</translation>
    </message>
    <message>
        <source>The shadowing planes are out of date: something has moved since the bake.</source>
        <translation>Die Schattenebenen sind veraltet: Seit der Vorberechnung wurde etwas bewegt.</translation>
    </message>
    <message>
        <source>Shadow maps are used until you bake again: Calibrate &gt; Shadowing Planes.</source>
        <translation>Bis zur nächsten Vorberechnung werden Shadow-Maps verwendet: Kalibrieren &gt; Schattenebenen.</translation>
    </message>
    <message>
        <source>No flat real surface takes the objects&apos; shadows, so no plane was placed.</source>
        <translation>Die Schatten der Objekte fallen auf keine ebene reale Fläche; daher wurde keine Ebene platziert.</translation>
    </message>
    <message>
        <source>The shadowing planes miss %1% of the shadows.</source>
        <translation>Den Schattenebenen entgehen %1 % der Schatten.</translation>
    </message>
    <message>
        <source>Add or widen planes in Calibrate &gt; Shadowing Planes, or use shadow maps.</source>
        <translation>Ergänzen oder vergrößern Sie Ebenen unter Kalibrieren &gt; Schattenebenen, oder verwenden Sie Shadow-Maps.</translation>
    </message>
    <message>
        <source>Much of the light comes from wide lamps nearby, which shadowing planes take as distant.</source>
        <translation>Viel Licht kommt von nahen, großflächigen Lampen, die Schattenebenen als fern behandeln.</translation>
    </message>
    <message>
        <source>Shadow maps put their shadows in the right place.</source>
        <translation>Shadow-Maps setzen deren Schatten an die richtige Stelle.</translation>
    </message>
    <message>
        <source>Ledge</source>
        <translation>Absatz</translation>
    </message>
    <message>
        <source>Ground</source>
        <translation>Boden</translation>
    </message>
    <message>
        <source>Slope</source>
        <translation>Schräge</translation>
    </message>
    <message>
        <source>Wall</source>
        <translation>Wand</translation>
    </message>
    <message>
        <source>Beneath an object</source>
        <translation>Unter einem Objekt</translation>
    </message>
    <message>
        <source>Add a building, or take the animation from one.</source>
        <translation>Fügen Sie ein Gebäude hinzu, oder entfernen Sie bei einem Objekt die Animation.</translation>
    </message>
    <message>
        <source>There is no real surface for the shadows to fall on.</source>
        <translation>Es gibt keine reale Fläche, auf die die Schatten fallen können.</translation>
    </message>
    <message>
        <source>Add a model of the site, or block in its ground.</source>
        <translation>Fügen Sie ein Modell des Schauplatzes hinzu, oder zeichnen Sie seinen Boden nach.</translation>
    </message>
    <message>
        <source>Finding where the shadows fall</source>
        <translation>Lage der Schatten wird ermittelt</translation>
    </message>
    <message>
        <source>There is no plane.</source>
        <translation>Es gibt keine Ebene.</translation>
    </message>
    <message>
        <source>Press Propose or Add.</source>
        <translation>Klicken Sie auf „Vorschlagen“ oder „Hinzufügen“.</translation>
    </message>
    <message>
        <source>The planes catch %L1% of the shadows.</source>
        <translation>Die Ebenen erfassen %L1 % der Schatten.</translation>
    </message>
    <message>
        <source>The planes catch no shadow.</source>
        <translation>Die Ebenen erfassen keinen Schatten.</translation>
    </message>
    <message>
        <source>Red dots mark where shadows are missed. Add puts a plane where most are.</source>
        <translation>Rote Punkte markieren nicht erfasste Schatten. „Hinzufügen“ legt eine Ebene dorthin, wo die meisten sind.</translation>
    </message>
    <message>
        <source>A plane that catches nothing must be laid on a real surface, with its Z pointing out of it.</source>
        <translation>Eine Ebene, die nichts erfasst, muss auf eine reale Fläche gelegt werden, mit Z nach außen.</translation>
    </message>
</context>
<context>
    <name>ProjectStep</name>
    <message>
        <source>Daylight</source>
        <translation>Tageslicht</translation>
    </message>
    <message>
        <source>Give place and times</source>
        <translation>Standort und Zeiten angeben</translation>
    </message>
    <message>
        <source>Give the probe&apos;s time</source>
        <translation>Zeit der Sonde angeben</translation>
    </message>
    <message>
        <source>Check place and times</source>
        <translation>Standort und Zeiten prüfen</translation>
    </message>
    <message>
        <source>North is in doubt</source>
        <translation>Norden ist fraglich</translation>
    </message>
    <message>
        <source>Calibrate the sky camera</source>
        <translation>Himmelskamera kalibrieren</translation>
    </message>
    <message>
        <source>Follows sun and cloud</source>
        <translation>Folgt Sonne und Wolken</translation>
    </message>
    <message>
        <source>Simulated camera</source>
        <translation>Simulierte Kamera</translation>
    </message>
    <message>
        <source>Connected camera</source>
        <translation>Angeschlossene Kamera</translation>
    </message>
    <message>
        <source>Simulated pan-tilt rig</source>
        <translation>Simuliertes Schwenk-Rig</translation>
    </message>
    <message numerus="yes">
        <source>Sequence of %n picture(s)</source>
        <translation>
            <numerusform>Sequenz aus %n Bild</numerusform>
            <numerusform>Sequenz aus %n Bildern</numerusform>
        </translation>
    </message>
    <message>
        <source>Choose a still or a video</source>
        <translation>Standbild oder Video wählen</translation>
    </message>
    <message>
        <source>classic</source>
        <translation>klassisch</translation>
    </message>
    <message>
        <source>rectified</source>
        <translation>entzerrt</translation>
    </message>
    <message>
        <source>%1 EV</source>
        <translation>%1 EV</translation>
    </message>
    <message>
        <source>noise %1</source>
        <translation>Rauschen %1</translation>
    </message>
    <message>
        <source>As filmed</source>
        <translation>Wie gefilmt</translation>
    </message>
    <message>
        <source>%1, %L2 px</source>
        <translation>%1, %L2 px</translation>
    </message>
    <message>
        <source>done</source>
        <translation>fertig</translation>
    </message>
    <message>
        <source>doubtful</source>
        <translation>fraglich</translation>
    </message>
    <message>
        <source>bad</source>
        <translation>schlecht</translation>
    </message>
    <message>
        <source>to do</source>
        <translation>offen</translation>
    </message>
    <message>
        <source>given</source>
        <translation>vorgegeben</translation>
    </message>
    <message>
        <source>No wizard has checked it.</source>
        <translation>Von keinem Assistenten geprüft.</translation>
    </message>
    <message>
        <source>changed</source>
        <translation>geändert</translation>
    </message>
    <message>
        <source>It is no longer what the wizard found.</source>
        <translation>Entspricht nicht mehr dem Ergebnis des Assistenten.</translation>
    </message>
    <message>
        <source>out of date</source>
        <translation>veraltet</translation>
    </message>
    <message>
        <source>The lens has changed since.</source>
        <translation>Das Objektiv wurde seither geändert.</translation>
    </message>
    <message>
        <source>Video</source>
        <translation>Video</translation>
    </message>
    <message>
        <source>Camera and tracker</source>
        <translation>Kamera und Tracker</translation>
    </message>
    <message>
        <source>Live camera</source>
        <translation>Live-Kamera</translation>
    </message>
    <message>
        <source>Connect the camera</source>
        <translation>Kamera verbinden</translation>
    </message>
    <message>
        <source>Connect the tracker</source>
        <translation>Tracker verbinden</translation>
    </message>
    <message>
        <source>Lens</source>
        <translation>Objektiv</translation>
    </message>
    <message>
        <source>Place</source>
        <translation>Position</translation>
    </message>
    <message>
        <source>Pan-tilt</source>
        <translation>Schwenkkopf</translation>
    </message>
    <message>
        <source>Capture</source>
        <translation>Aufnahme</translation>
    </message>
    <message>
        <source>The head has been calibrated since.</source>
        <translation>Der Kopf wurde seither kalibriert.</translation>
    </message>
    <message>
        <source>Camera</source>
        <translation>Kamera</translation>
    </message>
    <message>
        <source>Calibration</source>
        <translation>Kalibrierung</translation>
    </message>
    <message>
        <source>%1 × %2, %3° wide</source>
        <translation>%1 × %2, %3° breit</translation>
    </message>
    <message>
        <source>Set its lens and place</source>
        <translation>Objektiv und Position festlegen</translation>
    </message>
    <message>
        <source>Light probe</source>
        <translation>Lichtsonde</translation>
    </message>
    <message>
        <source>Choose an HDR map</source>
        <translation>HDR-Map wählen</translation>
    </message>
    <message>
        <source>Real site</source>
        <translation>Realer Schauplatz</translation>
    </message>
    <message numerus="yes">
        <source>%n model(s)</source>
        <translation>
            <numerusform>%n Modell</numerusform>
            <numerusform>%n Modelle</numerusform>
        </translation>
    </message>
    <message>
        <source>Add what catches shadows</source>
        <translation>Schattenfänger hinzufügen</translation>
    </message>
    <message>
        <source>Virtual objects</source>
        <translation>Virtuelle Objekte</translation>
    </message>
    <message numerus="yes">
        <source>%n object(s)</source>
        <translation>
            <numerusform>%n Objekt</numerusform>
            <numerusform>%n Objekte</numerusform>
        </translation>
    </message>
    <message>
        <source>Add a model</source>
        <translation>Modell hinzufügen</translation>
    </message>
    <message>
        <source>Finish</source>
        <translation>Finishing</translation>
    </message>
    <message>
        <source>Shadowing planes</source>
        <translation>Schattenebenen</translation>
    </message>
    <message>
        <source>Optional, for a building</source>
        <translation>Optional, für ein Gebäude</translation>
    </message>
    <message>
        <source>Something moved: bake again</source>
        <translation>Bewegt: neu vorberechnen</translation>
    </message>
    <message numerus="yes">
        <source>%n plane(s)</source>
        <translation>
            <numerusform>%n Ebene</numerusform>
            <numerusform>%n Ebenen</numerusform>
        </translation>
    </message>
    <message>
        <source>Placed by the program</source>
        <translation>Vom Programm platziert</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>%1. %2</source>
        <translation>%1. %2</translation>
    </message>
    <message>
        <source>Geometry</source>
        <translation>Geometrie</translation>
    </message>
    <message>
        <source>Reflectance</source>
        <translation>Reflexionsgrad</translation>
    </message>
    <message>
        <source>Nothing has been captured.</source>
        <translation>Es wurde nichts aufgenommen.</translation>
    </message>
    <message numerus="yes">
        <source>%n capture(s)</source>
        <translation>
            <numerusform>%n Aufnahme</numerusform>
            <numerusform>%n Aufnahmen</numerusform>
        </translation>
    </message>
    <message>
        <source>It was measured on the simulated rig.</source>
        <translation>Die Messung stammt vom simulierten Rig.</translation>
    </message>
</context>
<context>
    <name>ProjectText</name>
    <message>
        <source>This is not a model, a light probe, footage or a project.</source>
        <translation>Das ist weder Modell noch Lichtsonde, Filmmaterial oder Projekt.</translation>
    </message>
    <message>
        <source>Models are glTF, FBX, OBJ, PLY, STL or DirectX files; probes are OpenEXR or Radiance files.</source>
        <translation>Modelle sind glTF-, FBX-, OBJ-, PLY-, STL- oder DirectX-Dateien; Sonden sind OpenEXR- oder Radiance-Dateien.</translation>
    </message>
    <message>
        <source>A project has one video, but there is other footage with this one.</source>
        <translation>Ein Projekt hat nur ein Video, hier ist aber weiteres Filmmaterial dabei.</translation>
    </message>
    <message>
        <source>Drop it alone.</source>
        <translation>Legen Sie es einzeln ab.</translation>
    </message>
    <message>
        <source>There is no project, model or footage in this folder.</source>
        <translation>Dieser Ordner enthält kein Projekt, Modell oder Filmmaterial.</translation>
    </message>
    <message>
        <source>Drop the files themselves.</source>
        <translation>Legen Sie die Dateien selbst ab.</translation>
    </message>
    <message>
        <source>Reading %1</source>
        <translation>%1 wird gelesen</translation>
    </message>
    <message>
        <source>Metres</source>
        <translation>Meter</translation>
    </message>
    <message>
        <source>Centimetres</source>
        <translation>Zentimeter</translation>
    </message>
    <message>
        <source>Millimetres</source>
        <translation>Millimeter</translation>
    </message>
    <message>
        <source>Inches</source>
        <translation>Zoll</translation>
    </message>
    <message>
        <source>Feet</source>
        <translation>Fuß</translation>
    </message>
    <message>
        <source>There are %1 shadowing planes.</source>
        <translation>Es gibt %1 Schattenebenen.</translation>
    </message>
    <message>
        <source>Use at most %1.</source>
        <translation>Verwenden Sie höchstens %1.</translation>
    </message>
    <message>
        <source>This folder is not a project: it has no %1.</source>
        <translation>Dieser Ordner ist kein Projekt: %1 fehlt darin.</translation>
    </message>
    <message>
        <source>Open a project&apos;s folder, or name a scene file.</source>
        <translation>Öffnen Sie einen Projektordner, oder geben Sie eine Szenendatei an.</translation>
    </message>
    <message>
        <source>Another Penumbra has this project open.</source>
        <translation>Dieses Projekt ist in einem anderen Penumbra geöffnet.</translation>
    </message>
    <message>
        <source>Close it there, or save into another folder.</source>
        <translation>Schließen Sie es dort, oder speichern Sie in einen anderen Ordner.</translation>
    </message>
    <message>
        <source>Another Penumbra had this project open first.</source>
        <translation>Ein anderes Penumbra hat dieses Projekt zuerst geöffnet.</translation>
    </message>
    <message>
        <source>It cannot be saved here until that one closes it; use Save As.</source>
        <translation>Es lässt sich hier erst speichern, wenn es dort geschlossen ist; verwenden Sie „Speichern unter“.</translation>
    </message>
    <message>
        <source>The project is recovered without its unfinished wizard.</source>
        <translation>Das Projekt wird ohne den nicht abgeschlossenen Assistenten wiederhergestellt.</translation>
    </message>
    <message>
        <source>The key &quot;%1&quot; stands twice in one object.</source>
        <translation>Der Schlüssel &quot;%1&quot; kommt in einem Objekt zweimal vor.</translation>
    </message>
    <message>
        <source>Remove one of them.</source>
        <translation>Entfernen Sie einen davon.</translation>
    </message>
    <message>
        <source>The text ends before its JSON is complete.</source>
        <translation>Der Text endet, bevor das JSON vollständig ist.</translation>
    </message>
    <message>
        <source>Close every bracket and quotation mark, or copy the file again.</source>
        <translation>Schließen Sie alle Klammern und Anführungszeichen, oder kopieren Sie die Datei erneut.</translation>
    </message>
    <message>
        <source>Line %1 is not valid JSON, near &apos;%2&apos;.</source>
        <translation>Zeile %1 ist kein gültiges JSON, nahe „%2“.</translation>
    </message>
    <message>
        <source>Write paths with / or with doubled backslashes.</source>
        <translation>Schreiben Sie Pfade mit / oder mit doppelten Backslashes.</translation>
    </message>
    <message>
        <source>Use straight double quotation marks, a point in numbers, and a comma between items but none after the last.</source>
        <translation>Verwenden Sie gerade doppelte Anführungszeichen, einen Punkt in Zahlen und Kommas zwischen den Einträgen, aber keines nach dem letzten.</translation>
    </message>
    <message>
        <source>The JSON is nested more than %1 deep, or has an object of over %2 keys.</source>
        <translation>Das JSON ist tiefer als %1 Stufen verschachtelt oder hat ein Objekt mit über %2 Schlüsseln.</translation>
    </message>
    <message>
        <source>Check that it is the right file.</source>
        <translation>Prüfen Sie, ob es die richtige Datei ist.</translation>
    </message>
    <message>
        <source>The key &quot;%1&quot; is missing.</source>
        <translation>Der Schlüssel &quot;%1&quot; fehlt.</translation>
    </message>
    <message>
        <source>Its default is used.</source>
        <translation>Sein Standardwert wird verwendet.</translation>
    </message>
    <message>
        <source>This version has no use for &quot;%1&quot;.</source>
        <translation>Diese Version hat keine Verwendung für &quot;%1&quot;.</translation>
    </message>
    <message>
        <source>It is ignored.</source>
        <translation>Die Angabe wird ignoriert.</translation>
    </message>
    <message>
        <source>an object in { }</source>
        <translation>ein Objekt in { }</translation>
    </message>
    <message>
        <source>&quot;%1&quot; cannot be %2.</source>
        <translation>&quot;%1&quot; darf nicht %2 sein.</translation>
    </message>
    <message>
        <source>Give %1.</source>
        <translation>Erwartet wird %1.</translation>
    </message>
    <message>
        <source>The key &quot;%1&quot; is unknown.</source>
        <translation>Der Schlüssel &quot;%1&quot; ist unbekannt.</translation>
    </message>
    <message>
        <source>The keys here are: %1.</source>
        <translation>Hier gibt es diese Schlüssel: %1.</translation>
    </message>
    <message>
        <source>Did you mean &quot;%1&quot;?</source>
        <translation>Meinten Sie &quot;%1&quot;?</translation>
    </message>
    <message>
        <source>Add it.</source>
        <translation>Ergänzen Sie ihn.</translation>
    </message>
    <message>
        <source>one of: %1</source>
        <translation>einer dieser Werte: %1</translation>
    </message>
    <message>
        <source>a number, without quotation marks</source>
        <translation>eine Zahl ohne Anführungszeichen</translation>
    </message>
    <message>
        <source>a whole number of up to nine digits</source>
        <translation>eine ganze Zahl mit bis zu neun Stellen</translation>
    </message>
    <message>
        <source>true or false</source>
        <translation>true oder false</translation>
    </message>
    <message>
        <source>text in quotation marks</source>
        <translation>Text in Anführungszeichen</translation>
    </message>
    <message>
        <source>the name of a file</source>
        <translation>ein Dateiname</translation>
    </message>
    <message>
        <source>a path with / or with doubled backslashes</source>
        <translation>ein Pfad mit / oder mit doppelten Backslashes</translation>
    </message>
    <message>
        <source>a path relative to the scene file, without a drive letter</source>
        <translation>ein Pfad relativ zur Szenendatei, ohne Laufwerksbuchstaben</translation>
    </message>
    <message>
        <source>a list of %1 numbers</source>
        <translation>eine Liste mit %1 Zahlen</translation>
    </message>
    <message>
        <source>a number or a list of 3 numbers</source>
        <translation>eine Zahl oder eine Liste mit 3 Zahlen</translation>
    </message>
    <message>
        <source>a list in [ ]</source>
        <translation>eine Liste in [ ]</translation>
    </message>
    <message>
        <source>This is JSON, but not a scene file.</source>
        <translation>Das ist JSON, aber keine Szenendatei.</translation>
    </message>
    <message>
        <source>Open a scene file or a project&apos;s folder.</source>
        <translation>Öffnen Sie eine Szenendatei oder einen Projektordner.</translation>
    </message>
    <message>
        <source>The scene file has format %1, and this version reads format %2.</source>
        <translation>Die Szenendatei hat Format %1, diese Version liest Format %2.</translation>
    </message>
    <message>
        <source>Open it with a newer Penumbra.</source>
        <translation>Öffnen Sie sie mit einem neueren Penumbra.</translation>
    </message>
    <message>
        <source>Correct the key &quot;format&quot;.</source>
        <translation>Korrigieren Sie den Schlüssel &quot;format&quot;.</translation>
    </message>
    <message>
        <source>A name in the project is not valid Unicode.</source>
        <translation>Ein Name im Projekt ist kein gültiges Unicode.</translation>
    </message>
    <message>
        <source>Type it again.</source>
        <translation>Geben Sie ihn erneut ein.</translation>
    </message>
    <message>
        <source>There is no cue called &apos;%1&apos;.</source>
        <translation>Es gibt keinen Cue namens „%1“.</translation>
    </message>
    <message>
        <source>Add one in the workstation&apos;s Cues panel.</source>
        <translation>Fügen Sie in der Workstation im Bereich „Cues“ einen hinzu.</translation>
    </message>
    <message>
        <source>Choose one of: %1.</source>
        <translation>Zur Wahl stehen: %1.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; shows &quot;%2&quot;, which is no virtual object.</source>
        <translation>„%1“ zeigt „%2“, das kein virtuelles Objekt ist.</translation>
    </message>
    <message>
        <source>Add the object, or take it out of the cue.</source>
        <translation>Fügen Sie das Objekt hinzu, oder nehmen Sie es aus dem Cue.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; lists &quot;%2&quot; twice.</source>
        <translation>„%1“ führt „%2“ zweimal auf.</translation>
    </message>
    <message>
        <source>Remove one.</source>
        <translation>Entfernen Sie einen Eintrag.</translation>
    </message>
    <message>
        <source>&quot;show.osc.address&quot; cannot be &quot;%1&quot;.</source>
        <translation>&quot;show.osc.address&quot; darf nicht &quot;%1&quot; sein.</translation>
    </message>
    <message>
        <source>Give 127.0.0.1, another IP address of this computer, or 0.0.0.0 for all of them.</source>
        <translation>Geben Sie 127.0.0.1, eine andere IP-Adresse dieses Computers oder 0.0.0.0 für alle an.</translation>
    </message>
    <message>
        <source>Cue %1 has no name.</source>
        <translation>Cue %1 hat keinen Namen.</translation>
    </message>
    <message>
        <source>Two cues are called &quot;%1&quot;.</source>
        <translation>Zwei Cues heißen „%1“.</translation>
    </message>
    <message>
        <source>Give every cue a name of its own.</source>
        <translation>Geben Sie jedem Cue einen eigenen Namen.</translation>
    </message>
    <message>
        <source>It is saved as it is.</source>
        <translation>Die Datei wird unverändert gespeichert.</translation>
    </message>
    <message>
        <source>The project refers to it, but has no copy.</source>
        <translation>Das Projekt verweist auf die Datei, hat aber keine Kopie.</translation>
    </message>
    <message>
        <source>A link leads from here out of the project&apos;s folder.</source>
        <translation>Ein Link führt von hier aus dem Projektordner hinaus.</translation>
    </message>
    <message>
        <source>Remove the link, or save into another folder.</source>
        <translation>Entfernen Sie den Link, oder speichern Sie in einen anderen Ordner.</translation>
    </message>
    <message>
        <source>Copying %1</source>
        <translation>%1 wird kopiert</translation>
    </message>
    <message>
        <source>The project has format %1, and this version reads up to format %2.</source>
        <translation>Das Projekt hat Format %1, diese Version liest bis Format %2.</translation>
    </message>
    <message>
        <source>Open it with a newer Penumbra. It has not been changed.</source>
        <translation>Öffnen Sie es mit einem neueren Penumbra. Es wurde nicht verändert.</translation>
    </message>
    <message>
        <source>line %1</source>
        <translation>Zeile %1</translation>
    </message>
    <message>
        <source>a list is not as long as it says</source>
        <translation>eine Liste ist nicht so lang wie angegeben</translation>
    </message>
    <message>
        <source>The file is damaged, or is not a Penumbra project.</source>
        <translation>Die Datei ist beschädigt oder kein Penumbra-Projekt.</translation>
    </message>
    <message>
        <source>Restore it from a copy.</source>
        <translation>Stellen Sie sie aus einer Kopie wieder her.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; has no model.</source>
        <translation>„%1“ hat kein Modell.</translation>
    </message>
    <message>
        <source>Name a file.</source>
        <translation>Geben Sie eine Datei an.</translation>
    </message>
    <message>
        <source>There are more shadow lights (%1) than lights (%2).</source>
        <translation>Es gibt mehr Schattenlichter (%1) als Lichter (%2).</translation>
    </message>
    <message>
        <source>All %1 lights cast shadows.</source>
        <translation>Alle %1 Lichter werfen Schatten.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not in order of time.</source>
        <translation>&quot;%1&quot; ist nicht zeitlich geordnet.</translation>
    </message>
    <message>
        <source>It was sorted.</source>
        <translation>Die Liste wurde sortiert.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; has no length, so it points nowhere.</source>
        <translation>&quot;%1&quot; hat keine Länge und zeigt daher nirgendwohin.</translation>
    </message>
    <message>
        <source>Give a direction, such as [0, 0, 1].</source>
        <translation>Geben Sie eine Richtung an, etwa [0, 0, 1].</translation>
    </message>
    <message>
        <source>Give a point in front of the camera.</source>
        <translation>Geben Sie einen Punkt vor der Kamera an.</translation>
    </message>
    <message>
        <source>The video has more than one source.</source>
        <translation>Das Video hat mehr als eine Quelle.</translation>
    </message>
    <message>
        <source>Keep one of &quot;file&quot;, &quot;frames&quot;, &quot;simulated_site&quot; and &quot;device&quot;.</source>
        <translation>Behalten Sie nur eines von &quot;file&quot;, &quot;frames&quot;, &quot;simulated_site&quot; und &quot;device&quot;.</translation>
    </message>
    <message>
        <source>Only VISCA is sent over the link &quot;sony_ip&quot;.</source>
        <translation>Über die Verbindung &quot;sony_ip&quot; wird nur VISCA gesendet.</translation>
    </message>
    <message>
        <source>Give &quot;udp&quot;, &quot;tcp&quot; or &quot;serial&quot;.</source>
        <translation>Geben Sie &quot;udp&quot;, &quot;tcp&quot; oder &quot;serial&quot; an.</translation>
    </message>
    <message>
        <source>The sky camera has more than one source.</source>
        <translation>Die Himmelskamera hat mehr als eine Quelle.</translation>
    </message>
    <message>
        <source>Keep one of &quot;file&quot;, &quot;device&quot; and &quot;simulated&quot;.</source>
        <translation>Behalten Sie nur eines von &quot;file&quot;, &quot;device&quot; und &quot;simulated&quot;.</translation>
    </message>
    <message>
        <source>The simulated rig&apos;s camera cannot be the sky camera.</source>
        <translation>Die Kamera des simulierten Rigs kann nicht die Himmelskamera sein.</translation>
    </message>
    <message>
        <source>Give &quot;simulated&quot;: true instead of a device.</source>
        <translation>Geben Sie statt eines Geräts &quot;simulated&quot;: true an.</translation>
    </message>
    <message>
        <source>A fish-eye lens has four coefficients of distortion, not five.</source>
        <translation>Ein Fisheye hat vier Verzeichnungskoeffizienten, nicht fünf.</translation>
    </message>
    <message>
        <source>Give k1, k2, k3, k4 and 0.</source>
        <translation>Geben Sie k1, k2, k3, k4 und 0 an.</translation>
    </message>
    <message>
        <source>The simulated camera has nothing to film.</source>
        <translation>Die simulierte Kamera hat nichts zu filmen.</translation>
    </message>
    <message>
        <source>Add &quot;video.device.simulation&quot;.</source>
        <translation>Ergänzen Sie &quot;video.device.simulation&quot;.</translation>
    </message>
    <message>
        <source>The simulated camera&apos;s lens cannot stand off the axes of its head.</source>
        <translation>Das Objektiv der simulierten Kamera darf nicht gegen die Achsen des Kopfs versetzt sein.</translation>
    </message>
    <message>
        <source>Remove &quot;%1&quot;.</source>
        <translation>Entfernen Sie &quot;%1&quot;.</translation>
    </message>
    <message>
        <source>&quot;site.latitude&quot; cannot be %1: no place lies there.</source>
        <translation>&quot;site.latitude&quot; darf nicht %1 sein: Dort liegt kein Ort.</translation>
    </message>
    <message>
        <source>Give degrees from -90 (south) to 90 (north), and see that latitude and longitude are not swapped.</source>
        <translation>Geben Sie Grad von -90 (Süd) bis 90 (Nord) an, und achten Sie darauf, Breite und Länge nicht zu vertauschen.</translation>
    </message>
    <message>
        <source>Outdoor lighting needs the site&apos;s place, to know where the sun is.</source>
        <translation>Außenbeleuchtung braucht den Standort des Schauplatzes, um den Sonnenstand zu kennen.</translation>
    </message>
    <message>
        <source>Give it in Calibrate &gt; Daylight, or add &quot;site&quot; with &quot;latitude&quot; and &quot;longitude&quot; to the scene file.</source>
        <translation>Geben Sie ihn unter Kalibrieren &gt; Tageslicht an, oder ergänzen Sie in der Szenendatei &quot;site&quot; mit &quot;latitude&quot; und &quot;longitude&quot;.</translation>
    </message>
    <message>
        <source>Outdoor lighting needs the time at which the probe was taken.</source>
        <translation>Außenbeleuchtung braucht die Aufnahmezeit der Sonde.</translation>
    </message>
    <message>
        <source>Give it in Calibrate &gt; Daylight, or add &quot;time&quot; to &quot;environment&quot; in the scene file.</source>
        <translation>Geben Sie sie unter Kalibrieren &gt; Tageslicht an, oder ergänzen Sie in der Szenendatei &quot;time&quot; unter &quot;environment&quot;.</translation>
    </message>
    <message>
        <source>The time &quot;%1&quot; (%2) has no offset, so its time zone is unknown.</source>
        <translation>Die Zeit „%1“ (%2) hat keinen UTC-Versatz; ihre Zeitzone ist daher unbekannt.</translation>
    </message>
    <message>
        <source>Add that of the clock, with summer time, as in %1+02:00.</source>
        <translation>Ergänzen Sie den der Uhr, einschließlich Sommerzeit, wie in %1+02:00.</translation>
    </message>
    <message>
        <source>The time &quot;%1&quot; (%2) is not ISO 8601 with an offset.</source>
        <translation>Die Zeit „%1“ (%2) entspricht nicht ISO 8601 mit UTC-Versatz.</translation>
    </message>
    <message>
        <source>Write it as in 2025-06-10T08:30:00+02:00.</source>
        <translation>Schreiben Sie sie wie 2025-06-10T08:30:00+02:00.</translation>
    </message>
    <message>
        <source>Give a value from %1 to %2.</source>
        <translation>Geben Sie einen Wert von %1 bis %2 an.</translation>
    </message>
    <message>
        <source>%1 is used.</source>
        <translation>%1 wird verwendet.</translation>
    </message>
    <message>
        <source>Projector %1</source>
        <translation>Projektor %1</translation>
    </message>
    <message>
        <source>Observer %1</source>
        <translation>Betrachter %1</translation>
    </message>
    <message>
        <source>Light %1</source>
        <translation>Licht %1</translation>
    </message>
    <message>
        <source>Add one in the workstation, or add &quot;%1&quot; to the scene file.</source>
        <translation>Fügen Sie das Fehlende in der Workstation hinzu, oder ergänzen Sie &quot;%1&quot; in der Szenendatei.</translation>
    </message>
    <message>
        <source>The showcase has no real object.</source>
        <translation>Die Vitrine hat kein reales Objekt.</translation>
    </message>
    <message>
        <source>The showcase has no projector.</source>
        <translation>Die Vitrine hat keinen Projektor.</translation>
    </message>
    <message>
        <source>The showcase has no observer.</source>
        <translation>Die Vitrine hat keinen Betrachter.</translation>
    </message>
    <message>
        <source>The showcase has no virtual light.</source>
        <translation>Die Vitrine hat kein virtuelles Licht.</translation>
    </message>
    <message>
        <source>%1 cannot see the screen in the mirror, since they are on opposite sides of it.</source>
        <translation>%1 kann den Bildschirm im Spiegel nicht sehen, da sich beide auf verschiedenen Seiten des Spiegels befinden.</translation>
    </message>
    <message>
        <source>Check the corners of the screen and of the mirror.</source>
        <translation>Prüfen Sie die Ecken des Bildschirms und des Spiegels.</translation>
    </message>
    <message>
        <source>%1 sees the back of the screen in the mirror.</source>
        <translation>%1 sieht im Spiegel die Rückseite des Bildschirms.</translation>
    </message>
    <message>
        <source>Name the screen&apos;s corners as they are when you face the screen itself.</source>
        <translation>Benennen Sie die Ecken so, wie sie liegen, wenn Sie direkt auf den Bildschirm blicken.</translation>
    </message>
    <message>
        <source>The sides of the screen of %1 meet at %2 degrees.</source>
        <translation>Die Seiten des Bildschirms von „%1“ bilden einen Winkel von %2 Grad.</translation>
    </message>
    <message>
        <source>Measure its corners again.</source>
        <translation>Messen Sie seine Ecken erneut.</translation>
    </message>
    <message>
        <source>&quot;%1.look_at&quot; is the camera&apos;s own position.</source>
        <translation>&quot;%1.look_at&quot; ist die Position der Kamera selbst.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; has %2 entries.</source>
        <translation>&quot;%1&quot; hat %2 Einträge.</translation>
    </message>
    <message>
        <source>Keep %1 at most.</source>
        <translation>Behalten Sie höchstens %1.</translation>
    </message>
    <message>
        <source>Two observers&apos; trackers listen on port %1.</source>
        <translation>Die Tracker zweier Betrachter empfangen auf Port %1.</translation>
    </message>
    <message>
        <source>Give each a port of its own.</source>
        <translation>Geben Sie jedem einen eigenen Port.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is %2, and there is no such projector.</source>
        <translation>&quot;%1&quot; ist %2, aber diesen Projektor gibt es nicht.</translation>
    </message>
    <message>
        <source>Add the projector to &quot;projectors&quot;.</source>
        <translation>Ergänzen Sie den Projektor in &quot;projectors&quot;.</translation>
    </message>
    <message>
        <source>Projectors count from 0: give a value from 0 to %1.</source>
        <translation>Projektoren zählen ab 0: Geben Sie einen Wert von 0 bis %1 an.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; lists no photograph.</source>
        <translation>&quot;%1&quot; nennt kein Foto.</translation>
    </message>
    <message>
        <source>Give at least one under full white and one under full black.</source>
        <translation>Geben Sie mindestens eines bei vollem Weiß und eines bei vollem Schwarz an.</translation>
    </message>
    <message>
        <source>The corners of &quot;%1&quot; lie on one line.</source>
        <translation>Die Ecken von &quot;%1&quot; liegen auf einer Geraden.</translation>
    </message>
    <message>
        <source>Give three corners of a rectangle.</source>
        <translation>Geben Sie drei Ecken eines Rechtecks an.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; gives no position.</source>
        <translation>&quot;%1&quot; liefert keine Position.</translation>
    </message>
    <message>
        <source>Give the protocol &quot;freed&quot;.</source>
        <translation>Geben Sie das Protokoll &quot;freed&quot; an.</translation>
    </message>
    <message>
        <source>Give four corners of a flat shape, anticlockwise as seen from the side that the light shines on.</source>
        <translation>Geben Sie vier Ecken einer ebenen Fläche an, gegen den Uhrzeigersinn von der Seite aus gesehen, zu der das Licht strahlt.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is crossed, bent or has no area.</source>
        <translation>&quot;%1&quot; ist überkreuzt, geknickt oder hat keine Fläche.</translation>
    </message>
    <message>
        <source>This is no name for a scene file.</source>
        <translation>Das ist kein Name für eine Szenendatei.</translation>
    </message>
    <message>
        <source>End it with .json.</source>
        <translation>Lassen Sie ihn auf .json enden.</translation>
    </message>
</context>
<context>
    <name>ProjectThings</name>
    <message>
        <source>Light %1, ambient</source>
        <translation>Licht %1, Umgebungslicht</translation>
    </message>
    <message>
        <source>Light %1, with a shadow map</source>
        <translation>Licht %1, mit Shadow-Map</translation>
    </message>
    <message>
        <source>A drag carries its whole motion. Pause to set a key.</source>
        <translation>Ziehen verschiebt die ganze Bewegung. Pausieren Sie, um einen Key zu setzen.</translation>
    </message>
    <message>
        <source>A drag sets its key at %L1 s.</source>
        <translation>Ziehen setzt den Key bei %L1 s.</translation>
    </message>
    <message>
        <source>Plane %1</source>
        <translation>Ebene %1</translation>
    </message>
    <message>
        <source>Camera</source>
        <translation>Kamera</translation>
    </message>
    <message>
        <source>The head&apos;s calibration gives its place.</source>
        <translation>Die Kalibrierung des Kopfs bestimmt ihre Position.</translation>
    </message>
    <message>
        <source>Moving it overrides its calibration.</source>
        <translation>Verschieben überschreibt die Kalibrierung.</translation>
    </message>
    <message>
        <source>Probe</source>
        <translation>Sonde</translation>
    </message>
</context>
<context>
    <name>ProjectorText</name>
    <message>
        <source>The camera cannot see the projection: it faces no real surface that the projector lights.</source>
        <translation>Die Kamera kann die Projektion nicht sehen: Sie blickt auf keine reale Fläche, die der Projektor beleuchtet.</translation>
    </message>
    <message>
        <source>Aim both at the real parts, and check their calibrations.</source>
        <translation>Richten Sie beide auf die realen Teile, und prüfen Sie ihre Kalibrierungen.</translation>
    </message>
    <message>
        <source>The capture is overexposed: %1% of what is lit is clipped, and cannot be measured.</source>
        <translation>Die Aufnahme ist überbelichtet: %1 % des beleuchteten Bereichs sind ausgebrannt und nicht messbar.</translation>
    </message>
    <message>
        <source>Shorten the exposure, and capture again.</source>
        <translation>Verkürzen Sie die Belichtung, und nehmen Sie erneut auf.</translation>
    </message>
    <message>
        <source>The camera sees no projection: white is hardly brighter than black.</source>
        <translation>Die Kamera sieht keine Projektion: Weiß ist kaum heller als Schwarz.</translation>
    </message>
    <message>
        <source>Check that the projector is on and uncovered, that white and black are not swapped, and that the surface is not black.</source>
        <translation>Prüfen Sie, ob der Projektor eingeschaltet und nicht abgedeckt ist, ob Weiß und Schwarz vertauscht sind und ob die Fläche schwarz ist.</translation>
    </message>
    <message>
        <source>The capture is underexposed: the projector&apos;s white reaches only %1% of the camera&apos;s range.</source>
        <translation>Die Aufnahme ist unterbelichtet: Das Weiß des Projektors erreicht nur %1 % des Wertebereichs der Kamera.</translation>
    </message>
    <message>
        <source>Lengthen the exposure, and capture again.</source>
        <translation>Verlängern Sie die Belichtung, und nehmen Sie erneut auf.</translation>
    </message>
    <message>
        <source>%1% of what was measured is a black surface, on which no projector can paint light.</source>
        <translation>%1 % des gemessenen Bereichs sind eine schwarze Fläche, auf die kein Projektor Licht malen kann.</translation>
    </message>
    <message>
        <source>Give it a lighter, matte finish. If it is not black, check the calibrations and the model.</source>
        <translation>Geben Sie ihr eine hellere, matte Oberfläche. Ist sie nicht schwarz, prüfen Sie die Kalibrierungen und das Modell.</translation>
    </message>
    <message>
        <source>%1% of what was measured gives back more light than it gets, and is taken as white.</source>
        <translation>%1 % des gemessenen Bereichs werfen mehr Licht zurück, als sie erhalten, und gelten als weiß.</translation>
    </message>
    <message>
        <source>Measure the projector&apos;s intensity with a card at this exposure, and check that the surface is matte.</source>
        <translation>Messen Sie die Intensität des Projektors bei dieser Belichtung mit einer Karte, und prüfen Sie, ob die Fläche matt ist.</translation>
    </message>
    <message>
        <source>Where they overlap, this capture differs by %1% from that of %2.</source>
        <translation>Wo sich beide überlappen, weicht diese Aufnahme um %1 % von der in %2 ab.</translation>
    </message>
    <message>
        <source>Lock the camera&apos;s exposure, and check the object&apos;s pose and the projectors&apos; intensities.</source>
        <translation>Fixieren Sie die Belichtung der Kamera, und prüfen Sie die Pose des Objekts und die Intensitäten der Projektoren.</translation>
    </message>
    <message>
        <source>The photographs differ in size.</source>
        <translation>Die Fotos sind verschieden groß.</translation>
    </message>
    <message>
        <source>Take them all with one camera, and do not crop them.</source>
        <translation>Nehmen Sie alle mit derselben Kamera auf, und schneiden Sie sie nicht zu.</translation>
    </message>
    <message>
        <source>Reading Gray codes</source>
        <translation>Gray-Codes werden gelesen</translation>
    </message>
    <message>
        <source>The camera cannot see the projection: white is no brighter than black.</source>
        <translation>Die Kamera kann die Projektion nicht sehen: Weiß ist nicht heller als Schwarz.</translation>
    </message>
    <message>
        <source>Check that the projector is on and aimed where the camera looks, and that the exposure is neither too short nor too long.</source>
        <translation>Prüfen Sie, ob der Projektor eingeschaltet ist und dorthin zeigt, wohin die Kamera blickt, und ob die Belichtung weder zu kurz noch zu lang ist.</translation>
    </message>
    <message>
        <source>The stripes cannot be read.</source>
        <translation>Die Streifen sind nicht lesbar.</translation>
    </message>
    <message>
        <source>Focus the projector and the camera, shorten the exposure, and check the projector&apos;s delay.</source>
        <translation>Stellen Sie Projektor und Kamera scharf, verkürzen Sie die Belichtung, und prüfen Sie die Verzögerung des Projektors.</translation>
    </message>
    <message>
        <source>There is no such folder.</source>
        <translation>Diesen Ordner gibt es nicht.</translation>
    </message>
    <message>
        <source>Name a folder with a photograph of each pattern.</source>
        <translation>Geben Sie einen Ordner mit einem Foto von jedem Muster an.</translation>
    </message>
    <message>
        <source>It holds %1 photographs, but a projector of %2 × %3 has %4 patterns.</source>
        <translation>Er enthält %1 Fotos, aber ein Projektor mit %2 × %3 hat %4 Muster.</translation>
    </message>
    <message>
        <source>Check the projector&apos;s size, and keep one photograph of each pattern there.</source>
        <translation>Prüfen Sie die Bildgröße des Projektors, und legen Sie dort genau ein Foto pro Muster ab.</translation>
    </message>
    <message>
        <source>The board %1 is not found under white.</source>
        <translation>Die Tafel %1 wird bei Weiß nicht gefunden.</translation>
    </message>
    <message>
        <source>Count its inner corners, and keep all of it in the camera&apos;s view.</source>
        <translation>Zählen Sie ihre inneren Ecken, und halten Sie sie ganz im Kamerabild.</translation>
    </message>
    <message>
        <source>Less than half of the board has readable stripes on it.</source>
        <translation>Weniger als die Hälfte der Tafel zeigt lesbare Streifen.</translation>
    </message>
    <message>
        <source>Hold it still, in the projector&apos;s light and focus.</source>
        <translation>Halten Sie sie ruhig, im Licht und im Schärfebereich des Projektors.</translation>
    </message>
    <message>
        <source>The photographs are not of the calibrated camera&apos;s size.</source>
        <translation>Die Fotos haben nicht die Bildgröße der kalibrierten Kamera.</translation>
    </message>
    <message>
        <source>Calibrate the camera at the size that it is used at.</source>
        <translation>Kalibrieren Sie die Kamera in der Bildgröße, in der sie verwendet wird.</translation>
    </message>
    <message>
        <source>Hardly any stripes are seen on the real parts&apos; model.</source>
        <translation>Auf dem Modell der realen Teile sind kaum Streifen zu sehen.</translation>
    </message>
    <message>
        <source>Aim the projector at the real parts, and check the camera&apos;s calibration.</source>
        <translation>Richten Sie den Projektor auf die realen Teile, und prüfen Sie die Kalibrierung der Kamera.</translation>
    </message>
    <message>
        <source>Too few poses of the board: %1 of at least %2.</source>
        <translation>Zu wenige Posen der Tafel: %1 von mindestens %2.</translation>
    </message>
    <message>
        <source>Take five or more, with the board tilted in different ways.</source>
        <translation>Nehmen Sie mindestens fünf auf, mit unterschiedlich gekippter Tafel.</translation>
    </message>
    <message>
        <source>This pose is of another board.</source>
        <translation>Diese Pose gehört zu einer anderen Tafel.</translation>
    </message>
    <message>
        <source>Remove the poses, and take them again.</source>
        <translation>Entfernen Sie die Posen, und nehmen Sie sie erneut auf.</translation>
    </message>
    <message>
        <source>Pose %1 was left out. %2</source>
        <translation>Pose %1 wurde ausgelassen. %2</translation>
    </message>
    <message>
        <source>The poses do not agree. Keep the board flat and still, move neither device, and switch off any keystone correction.</source>
        <translation>Die Posen passen nicht zusammen. Halten Sie die Tafel plan und ruhig, bewegen Sie keines der Geräte, und schalten Sie jede Trapezkorrektur aus.</translation>
    </message>
    <message>
        <source>The lenses are uncertain. Add poses, tilted by about 30 degrees in different ways.</source>
        <translation>Die Objektive sind unsicher bestimmt. Ergänzen Sie Posen, um etwa 30 Grad in verschiedene Richtungen gekippt.</translation>
    </message>
    <message>
        <source>%1 poses fit to %2 px RMS, and the focal lengths are known to %3%.</source>
        <translation>%1 Posen passen auf %2 px RMS, und die Brennweiten sind auf %3 % genau bekannt.</translation>
    </message>
    <message>
        <source>Solving for the pair</source>
        <translation>Das Gerätepaar wird berechnet</translation>
    </message>
    <message>
        <source>These fiducials do not lead to any real lens.</source>
        <translation>Diese Referenzpunkte ergeben kein reales Objektiv.</translation>
    </message>
    <message>
        <source>Check that each mark is on the right fiducial and that the picture is not mirrored, and add fiducials at other depths.</source>
        <translation>Prüfen Sie, ob jede Markierung auf dem richtigen Referenzpunkt liegt und das Bild seitenrichtig ist, und ergänzen Sie Referenzpunkte in anderen Tiefen.</translation>
    </message>
    <message>
        <source>Focal length %1 px, principal point (%2, %3)
Position (%4, %5, %6) m</source>
        <translation>Brennweite %1 px, Hauptpunkt (%2; %3)
Position (%4; %5; %6) m</translation>
    </message>
    <message>
        <source>Too few fiducials are marked: %1 of at least %2.</source>
        <translation>Zu wenige Referenzpunkte sind markiert: %1 von mindestens %2.</translation>
    </message>
    <message>
        <source>Mark more, spread over the picture and at different depths.</source>
        <translation>Markieren Sie weitere, über das Bild verteilt und in verschiedenen Tiefen.</translation>
    </message>
    <message>
        <source>The fiducials lie on one line.</source>
        <translation>Die Referenzpunkte liegen auf einer Geraden.</translation>
    </message>
    <message>
        <source>Add some far from it.</source>
        <translation>Ergänzen Sie einige weit abseits davon.</translation>
    </message>
    <message>
        <source>The fiducials lie in one plane, which does not tell the lens from the distance.</source>
        <translation>Die Referenzpunkte liegen in einer Ebene; so lassen sich Objektiv und Entfernung nicht getrennt bestimmen.</translation>
    </message>
    <message>
        <source>Add some well off that plane, or find the lens with a board first.</source>
        <translation>Ergänzen Sie einige deutlich außerhalb dieser Ebene, oder bestimmen Sie das Objektiv zuerst mit einer Tafel.</translation>
    </message>
    <message>
        <source>%1 misses by %2 px and was left out. Mark it again, or check its place.</source>
        <translation>%1 weicht um %2 px ab und wurde ausgelassen. Markieren Sie den Punkt erneut, oder prüfen Sie seine Position.</translation>
    </message>
    <message>
        <source>Many points fit badly and were left out. Check that the model is like the real parts.</source>
        <translation>Viele Punkte passen schlecht und wurden ausgelassen. Prüfen Sie, ob das Modell den realen Teilen entspricht.</translation>
    </message>
    <message>
        <source>The points do not agree. Check the marks and the model&apos;s measures, and switch off any keystone correction.</source>
        <translation>Die Punkte passen nicht zusammen. Prüfen Sie die Markierungen und die Maße des Modells, und schalten Sie jede Trapezkorrektur aus.</translation>
    </message>
    <message>
        <source>The points leave the lens and the distance uncertain. Add some at other depths, and near the picture&apos;s edges.</source>
        <translation>Mit diesen Punkten bleiben Objektiv und Entfernung unsicher. Ergänzen Sie einige in anderen Tiefen und nahe den Bildrändern.</translation>
    </message>
    <message>
        <source>%1 points fit to %2 px RMS, and the position is known to %3% of the distance.</source>
        <translation>%1 Punkte passen auf %2 px RMS, und die Position ist auf %3 % der Entfernung genau bekannt.</translation>
    </message>
    <message>
        <source>The result is good.</source>
        <translation>Das Ergebnis ist gut.</translation>
    </message>
    <message>
        <source>The result is doubtful.</source>
        <translation>Das Ergebnis ist fraglich.</translation>
    </message>
    <message>
        <source>The result cannot be trusted.</source>
        <translation>Das Ergebnis ist nicht verlässlich.</translation>
    </message>
    <message>
        <source>Capture %1 lacks its projector, or its white or black photographs.</source>
        <translation>Bei Aufnahme %1 fehlen der Projektor oder die Fotos bei Weiß oder Schwarz.</translation>
    </message>
    <message>
        <source>Give it all three, or remove it.</source>
        <translation>Geben Sie alle drei an, oder entfernen Sie die Aufnahme.</translation>
    </message>
    <message>
        <source>Capture %1 has %2 by %2 pieces, but %3 white photographs.</source>
        <translation>Aufnahme %1 hat %2 mal %2 Felder, aber %3 Fotos bei Weiß.</translation>
    </message>
    <message>
        <source>List the same number for each piece, piece after piece.</source>
        <translation>Geben Sie für jedes Feld gleich viele an, Feld für Feld.</translation>
    </message>
    <message>
        <source>Reading the captures</source>
        <translation>Aufnahmen werden gelesen</translation>
    </message>
    <message>
        <source>Removing scattered light</source>
        <translation>Streulicht wird entfernt</translation>
    </message>
    <message>
        <source>It has %1 × %2 pixels, but its capture&apos;s camera has %3 × %4.</source>
        <translation>Das Foto hat %1 × %2 Pixel, die Kamera seiner Aufnahme aber %3 × %4.</translation>
    </message>
    <message>
        <source>Use the photograph as it was taken, or calibrate the camera at this size.</source>
        <translation>Verwenden Sie das Foto unverändert, oder kalibrieren Sie die Kamera in dieser Bildgröße.</translation>
    </message>
    <message>
        <source>The projector&apos;s white does not brighten the card.</source>
        <translation>Das Weiß des Projektors hellt die Karte nicht auf.</translation>
    </message>
    <message>
        <source>Lay the card where the projector lights it, and measure again.</source>
        <translation>Legen Sie die Karte ins Licht des Projektors, und messen Sie erneut.</translation>
    </message>
    <message>
        <source>No projector has such a black level. Keep the room&apos;s light steady, and measure again.</source>
        <translation>Kein Projektor hat einen solchen Schwarzwert. Halten Sie das Raumlicht konstant, und messen Sie erneut.</translation>
    </message>
    <message>
        <source>The black level is as stated. Cover the lens to measure it.</source>
        <translation>Es gilt der angegebene Schwarzwert. Decken Sie das Objektiv ab, um ihn zu messen.</translation>
    </message>
    <message>
        <source>The response is no plain curve. Switch off the projector&apos;s dynamic contrast and white boost, and lock the camera&apos;s exposure.</source>
        <translation>Die Kennlinie ist keine einfache Kurve. Schalten Sie am Projektor dynamischen Kontrast und Weißanhebung aus, und fixieren Sie die Belichtung der Kamera.</translation>
    </message>
    <message>
        <source>The response is sRGB&apos;s, to %1 levels RMS.</source>
        <translation>Die Kennlinie entspricht sRGB, bis auf %1 Stufen RMS.</translation>
    </message>
    <message>
        <source>The response is a gamma of %1, to %2 levels RMS.</source>
        <translation>Die Kennlinie entspricht einem Gamma von %1, bis auf %2 Stufen RMS.</translation>
    </message>
    <message>
        <source>Check that the projector is on, uncovered and on the chosen output, and that both are aimed at the real parts.</source>
        <translation>Prüfen Sie, ob der Projektor eingeschaltet, nicht abgedeckt und am gewählten Ausgang angeschlossen ist und ob beide auf die realen Teile gerichtet sind.</translation>
    </message>
    <message>
        <source>The camera is not calibrated.</source>
        <translation>Die Kamera ist nicht kalibriert.</translation>
    </message>
    <message>
        <source>Mark its fiducials first.</source>
        <translation>Markieren Sie zuerst ihre Referenzpunkte.</translation>
    </message>
    <message>
        <source>The camera&apos;s picture changed its size.</source>
        <translation>Die Größe des Kamerabilds hat sich geändert.</translation>
    </message>
    <message>
        <source>Try again.</source>
        <translation>Versuchen Sie es erneut.</translation>
    </message>
    <message>
        <source>Finding the exposure</source>
        <translation>Belichtung wird bestimmt</translation>
    </message>
    <message>
        <source>Measuring the delay</source>
        <translation>Verzögerung wird gemessen</translation>
    </message>
    <message>
        <source>The picture is overexposed, and the exposure cannot be shortened from here.</source>
        <translation>Das Bild ist überbelichtet, und die Belichtung lässt sich von hier aus nicht verkürzen.</translation>
    </message>
    <message>
        <source>The picture is underexposed, and the exposure cannot be lengthened from here.</source>
        <translation>Das Bild ist unterbelichtet, und die Belichtung lässt sich von hier aus nicht verlängern.</translation>
    </message>
    <message>
        <source>Use the camera&apos;s iris, or lock another exposure in the Devices panel.</source>
        <translation>Verwenden Sie die Blende der Kamera, oder fixieren Sie im Bereich „Geräte“ eine andere Belichtung.</translation>
    </message>
    <message>
        <source>The card&apos;s rectangle leaves the picture.</source>
        <translation>Das Rechteck der Karte ragt aus dem Bild.</translation>
    </message>
    <message>
        <source>Draw it again, within the card.</source>
        <translation>Ziehen Sie es erneut auf, innerhalb der Karte.</translation>
    </message>
    <message>
        <source>The card is overexposed.</source>
        <translation>Die Karte ist überbelichtet.</translation>
    </message>
    <message>
        <source>Shorten the exposure, or use a darker card.</source>
        <translation>Verkürzen Sie die Belichtung, oder verwenden Sie eine dunklere Karte.</translation>
    </message>
    <message>
        <source>The rectangle is not all on one flat, well lit surface of the model.</source>
        <translation>Das Rechteck liegt nicht ganz auf einer einzigen ebenen, gut beleuchteten Fläche des Modells.</translation>
    </message>
    <message>
        <source>Lay the card flat on such a surface, and draw the rectangle within it.</source>
        <translation>Legen Sie die Karte flach auf eine solche Fläche, und ziehen Sie das Rechteck innerhalb der Karte auf.</translation>
    </message>
    <message>
        <source>Reading the card</source>
        <translation>Karte wird gemessen</translation>
    </message>
    <message>
        <source>The card is underexposed, or the projector does not light it.</source>
        <translation>Die Karte ist unterbelichtet, oder der Projektor beleuchtet sie nicht.</translation>
    </message>
    <message>
        <source>Uncover the projector, lengthen the exposure, or use a lighter card.</source>
        <translation>Nehmen Sie die Abdeckung vom Projektor, verlängern Sie die Belichtung, oder verwenden Sie eine hellere Karte.</translation>
    </message>
    <message>
        <source>The projector still lights the card.</source>
        <translation>Der Projektor beleuchtet die Karte noch.</translation>
    </message>
    <message>
        <source>Cover its lens wholly, and measure again.</source>
        <translation>Decken Sie sein Objektiv ganz ab, und messen Sie erneut.</translation>
    </message>
    <message>
        <source>Photographing</source>
        <translation>Fotos werden aufgenommen</translation>
    </message>
    <message>
        <source>The projector&apos;s pictures come later than its delay says, or the room&apos;s light changed.</source>
        <translation>Die Bilder des Projektors kommen später, als seine Verzögerung angibt, oder das Raumlicht hat sich geändert.</translation>
    </message>
    <message>
        <source>Test the projector and the camera on the first page, and capture again.</source>
        <translation>Testen Sie Projektor und Kamera auf der ersten Seite, und nehmen Sie erneut auf.</translation>
    </message>
    <message>
        <source>This camera&apos;s exposure cannot be changed from here.</source>
        <translation>Die Belichtung dieser Kamera lässt sich von hier aus nicht ändern.</translation>
    </message>
    <message>
        <source>Leave the exposure at 0 stops, and lock it in the Devices panel or on the camera.</source>
        <translation>Lassen Sie die Belichtung bei 0 Blenden, und fixieren Sie sie im Bereich „Geräte“ oder an der Kamera.</translation>
    </message>
    <message>
        <source>The camera does not offer this exposure.</source>
        <translation>Die Kamera bietet diese Belichtung nicht an.</translation>
    </message>
    <message>
        <source>Choose one nearer to 0 stops, and use the iris.</source>
        <translation>Wählen Sie einen Wert näher an 0 Blenden, und verstellen Sie die Blende am Objektiv.</translation>
    </message>
    <message>
        <source>Setting up the simulated rig</source>
        <translation>Simuliertes Rig wird eingerichtet</translation>
    </message>
    <message>
        <source>The simulated projector has another size of picture.</source>
        <translation>Der simulierte Projektor hat eine andere Bildgröße.</translation>
    </message>
    <message>
        <source>Switch the simulated rig off and on again.</source>
        <translation>Schalten Sie das simulierte Rig aus und wieder ein.</translation>
    </message>
    <message>
        <source>%1 points fit to %2 px RMS, as the camera places them.</source>
        <translation>%1 Punkte passen auf %2 px RMS, so wie die Kamera sie verortet.</translation>
    </message>
    <message>
        <source>With only %1 fiducials, a wrong one may go unnoticed. Add some more.</source>
        <translation>Bei nur %1 Referenzpunkten kann ein falscher unbemerkt bleiben. Fügen Sie weitere hinzu.</translation>
    </message>
</context>
<context>
    <name>Readiness</name>
    <message>
        <source>%1: not calibrated; the project&apos;s values are used</source>
        <translation>%1: nicht kalibriert; die Werte des Projekts werden verwendet</translation>
    </message>
    <message>
        <source>Devices</source>
        <translation>Geräte</translation>
    </message>
    <message>
        <source>Calibrations</source>
        <translation>Kalibrierungen</translation>
    </message>
    <message>
        <source>Assets</source>
        <translation>Assets</translation>
    </message>
    <message>
        <source>Cues</source>
        <translation>Cues</translation>
    </message>
    <message>
        <source>Frame rate</source>
        <translation>Bildrate</translation>
    </message>
    <message>
        <source>The show is ready.</source>
        <translation>Die Show ist bereit.</translation>
    </message>
    <message>
        <source>The show can run, but see the warnings.</source>
        <translation>Die Show kann laufen, aber beachten Sie die Warnungen.</translation>
    </message>
    <message>
        <source>The show is not ready.</source>
        <translation>Die Show ist nicht bereit.</translation>
    </message>
    <message>
        <source>Outputs</source>
        <translation>Ausgänge</translation>
    </message>
    <message>
        <source>Only the workstation&apos;s check can see whether they are connected.</source>
        <translation>Nur die Prüfung in der Workstation erkennt, ob sie angeschlossen sind.</translation>
    </message>
</context>
<context>
    <name>Render</name>
    <message>
        <source>The model has no clips.</source>
        <translation>Das Modell hat keine Clips.</translation>
    </message>
    <message>
        <source>Export it with its animations, or choose no clip.</source>
        <translation>Exportieren Sie es mit seinen Animationen, oder wählen Sie keinen Clip.</translation>
    </message>
    <message>
        <source>The model has no clip &quot;%1&quot;.</source>
        <translation>Das Modell hat keinen Clip „%1“.</translation>
    </message>
    <message>
        <source>Choose one of %1.</source>
        <translation>Zur Wahl stehen: %1.</translation>
    </message>
    <message>
        <source>Outdoor lighting needs the site&apos;s place and the probe&apos;s time.</source>
        <translation>Außenbeleuchtung braucht den Standort des Schauplatzes und die Zeit der Sonde.</translation>
    </message>
    <message>
        <source>Give them in the daylight wizard, or as &quot;site&quot; and &quot;environment.time&quot;.</source>
        <translation>Geben Sie beides im Tageslicht-Assistenten oder als &quot;site&quot; und &quot;environment.time&quot; an.</translation>
    </message>
    <message>
        <source>Taking the light out of the probe</source>
        <translation>Licht wird aus der Sonde herausgerechnet</translation>
    </message>
    <message>
        <source>No real surface is trusted, so the light cannot follow the video.</source>
        <translation>Keine reale Fläche gilt als verlässlich; das Licht kann dem Video daher nicht folgen.</translation>
    </message>
    <message>
        <source>Model the ground, and paint diffuse surfaces in the daylight wizard.</source>
        <translation>Modellieren Sie den Boden, und markieren Sie diffuse Flächen im Tageslicht-Assistenten.</translation>
    </message>
    <message>
        <source>Gathering the site&apos;s light</source>
        <translation>Licht des Schauplatzes wird gesammelt</translation>
    </message>
    <message>
        <source>This machine offers no OpenGL 4.5 context.</source>
        <translation>Dieser Computer bietet keinen OpenGL-4.5-Kontext.</translation>
    </message>
    <message>
        <source>Install the graphics card&apos;s driver, or the packages libegl-mesa0 and libgl1-mesa-dri to draw on the CPU.</source>
        <translation>Installieren Sie den Treiber der Grafikkarte oder, um auf der CPU zu zeichnen, die Pakete libegl-mesa0 und libgl1-mesa-dri.</translation>
    </message>
    <message>
        <source>The graphics device has run out of memory.</source>
        <translation>Der Grafikspeicher ist erschöpft.</translation>
    </message>
    <message>
        <source>Use fewer shadow lights, smaller maps or smaller models.</source>
        <translation>Verwenden Sie weniger Schattenlichter, kleinere Maps oder kleinere Modelle.</translation>
    </message>
    <message>
        <source>The quality settings would take too much memory.</source>
        <translation>Die Qualitätseinstellungen würden zu viel Speicher belegen.</translation>
    </message>
    <message>
        <source>Only the strongest %1 lights cast shadows.</source>
        <translation>Nur die stärksten %1 Lichter werfen Schatten.</translation>
    </message>
    <message>
        <source>A layer scale of %L1 is used.</source>
        <translation>Die Layer-Skalierung %L1 wird verwendet.</translation>
    </message>
    <message>
        <source>Soft light is computed once in %1 pixels each way.</source>
        <translation>Weiches Licht wird je Richtung einmal pro %1 Pixel berechnet.</translation>
    </message>
    <message>
        <source>Reading %1</source>
        <translation>%1 wird gelesen</translation>
    </message>
    <message>
        <source>Reading the light probe</source>
        <translation>Lichtsonde wird gelesen</translation>
    </message>
    <message>
        <source>The classic pipeline does not follow the daylight.</source>
        <translation>Die klassische Pipeline folgt dem Tageslicht nicht.</translation>
    </message>
    <message>
        <source>The objects keep the light of the probe.</source>
        <translation>Die Objekte behalten das Licht der Sonde.</translation>
    </message>
    <message>
        <source>Cutting the probe into lights</source>
        <translation>Sonde wird in Lichter zerlegt</translation>
    </message>
    <message>
        <source>its clip sends a vertex to no place</source>
        <translation>der Clip bewegt einen Vertex an eine ungültige Position</translation>
    </message>
    <message>
        <source>Preparing %1</source>
        <translation>%1 wird vorbereitet</translation>
    </message>
    <message>
        <source>Even when simplified, the model has more than %L1 vertices.</source>
        <translation>Selbst vereinfacht hat das Modell mehr als %L1 Vertices.</translation>
    </message>
    <message>
        <source>Join its parts, or reduce it in a modelling program.</source>
        <translation>Verbinden Sie seine Teile, oder reduzieren Sie es in einem Modellierprogramm.</translation>
    </message>
    <message>
        <source>Finding the site&apos;s shadows</source>
        <translation>Schatten des Schauplatzes werden ermittelt</translation>
    </message>
</context>
<context>
    <name>Report</name>
    <message>
        <source>Hand-over report, made by Penumbra %1 on %2</source>
        <translation>Übergabebericht, erstellt mit Penumbra %1 am %2</translation>
    </message>
    <message>
        <source>The states are those that the project recorded. The verdicts and plots below come from solving again the observations that it keeps.</source>
        <translation>Der Status ist jeweils der im Projekt vermerkte. Die Bewertungen und Diagramme unten stammen aus einer Neuberechnung der dort gespeicherten Beobachtungen.</translation>
    </message>
    <message>
        <source>Date</source>
        <translation>Datum</translation>
    </message>
    <message>
        <source>A report is a PDF document.</source>
        <translation>Ein Bericht ist ein PDF-Dokument.</translation>
    </message>
    <message>
        <source>End the name with .pdf.</source>
        <translation>Verwenden Sie die Endung .pdf.</translation>
    </message>
    <message>
        <source>Page %1 of %2</source>
        <translation>Seite %1 von %2</translation>
    </message>
    <message>
        <source>Residuals across the picture, %1 times their size</source>
        <translation>Restfehler über das Bild, %1-fach vergrößert</translation>
    </message>
    <message>
        <source>Picture</source>
        <translation>Bild</translation>
    </message>
    <message>
        <source>Model</source>
        <translation>Modell</translation>
    </message>
    <message>
        <source>Fish-eye</source>
        <translation>Fisheye</translation>
    </message>
    <message>
        <source>Pinhole</source>
        <translation>Lochkamera</translation>
    </message>
    <message>
        <source>Focal length</source>
        <translation>Brennweite</translation>
    </message>
    <message>
        <source>Principal point</source>
        <translation>Hauptpunkt</translation>
    </message>
    <message>
        <source>Distortion</source>
        <translation>Verzeichnung</translation>
    </message>
    <message>
        <source>Board</source>
        <translation>Tafel</translation>
    </message>
    <message>
        <source>Views used</source>
        <translation>Verwendete Ansichten</translation>
    </message>
    <message>
        <source>%1 of %2</source>
        <translation>%1 von %2</translation>
    </message>
    <message>
        <source>Error (RMS)</source>
        <translation>Fehler (RMS)</translation>
    </message>
    <message>
        <source>Typical uncertainty</source>
        <translation>Typische Unsicherheit</translation>
    </message>
    <message>
        <source>The error of each view; a cross is one that was left out</source>
        <translation>Der Fehler jeder Ansicht; ein Kreuz steht für eine ausgelassene</translation>
    </message>
    <message>
        <source>How uncertain each part of the picture is, in pixels</source>
        <translation>Die Unsicherheit jedes Bildbereichs, in Pixeln</translation>
    </message>
    <message>
        <source>Position</source>
        <translation>Position</translation>
    </message>
    <message>
        <source>Lean</source>
        <translation>Schiefstand</translation>
    </message>
    <message>
        <source>Zeros of pan and tilt</source>
        <translation>Nullpunkte von Schwenk und Neigung</translation>
    </message>
    <message>
        <source>Camera on the head</source>
        <translation>Kamera auf dem Schwenkkopf</translation>
    </message>
    <message>
        <source>Delay of the video</source>
        <translation>Videoverzögerung</translation>
    </message>
    <message>
        <source>Fixpoints</source>
        <translation>Passpunkte</translation>
    </message>
    <message>
        <source>Error, each left out (RMS)</source>
        <translation>Fehler bei Auslassung (RMS)</translation>
    </message>
    <message>
        <source>Uncertainty of the position</source>
        <translation>Unsicherheit der Position</translation>
    </message>
    <message>
        <source>Each observation&apos;s miss with its fixpoint left out; a cross does not fit</source>
        <translation>Abweichung jeder Beobachtung bei Auslassung ihres Passpunkts; ein Kreuz passt nicht</translation>
    </message>
    <message>
        <source>Yes</source>
        <translation>Ja</translation>
    </message>
    <message>
        <source>No</source>
        <translation>Nein</translation>
    </message>
    <message>
        <source>Turned to the site</source>
        <translation>Am Schauplatz ausgerichtet</translation>
    </message>
    <message>
        <source>Matched to the video</source>
        <translation>Mit dem Video abgeglichen</translation>
    </message>
    <message>
        <source>The miss of each fixpoint in the probe</source>
        <translation>Die Abweichung jedes Passpunkts in der Sonde</translation>
    </message>
    <message>
        <source>File</source>
        <translation>Datei</translation>
    </message>
    <message>
        <source>The probe</source>
        <translation>Die Sonde</translation>
    </message>
    <message>
        <source>The probe, %1 stops darker</source>
        <translation>Die Sonde, %1 Blenden dunkler</translation>
    </message>
    <message>
        <source>Latitude and longitude</source>
        <translation>Breite und Länge</translation>
    </message>
    <message>
        <source>North</source>
        <translation>Norden</translation>
    </message>
    <message>
        <source>The sky camera&apos;s miss of the sun at each sighting</source>
        <translation>Abweichung der Himmelskamera von der Sonne bei jeder Peilung</translation>
    </message>
    <message>
        <source>cannot be checked</source>
        <translation>nicht prüfbar</translation>
    </message>
    <message>
        <source>Intensity</source>
        <translation>Intensität</translation>
    </message>
    <message>
        <source>Black level</source>
        <translation>Schwarzwert</translation>
    </message>
    <message>
        <source>Covered of what the projectors light</source>
        <translation>Erfasster Anteil der beleuchteten Fläche</translation>
    </message>
    <message>
        <source>The captured colours; what is striped is not covered</source>
        <translation>Die aufgenommenen Farben; Gestreiftes ist nicht erfasst</translation>
    </message>
    <message>
        <source>Camera</source>
        <translation>Kamera</translation>
    </message>
</context>
<context>
    <name>RigText</name>
    <message>
        <source>There are %L1 observations, and at most %L2 can be solved.</source>
        <translation>Es gibt %L1 Beobachtungen; höchstens %L2 lassen sich berechnen.</translation>
    </message>
    <message>
        <source>Keep a hundred or so that are well spread.</source>
        <translation>Behalten Sie etwa hundert gut verteilte.</translation>
    </message>
    <message>
        <source>The fixpoint &quot;%1&quot; is more than 1,000 km from the origin.</source>
        <translation>Der Passpunkt „%1“ liegt über 1.000 km vom Ursprung entfernt.</translation>
    </message>
    <message>
        <source>Give coordinates in metres from a point at the site, as the site model has them.</source>
        <translation>Geben Sie Koordinaten in Metern ab einem Punkt am Schauplatz an, wie im Schauplatzmodell.</translation>
    </message>
    <message>
        <source>A number of %1 is absurdly large.</source>
        <translation>%1: Eine Zahl ist unsinnig groß.</translation>
    </message>
    <message>
        <source>Correct it or remove it.</source>
        <translation>Korrigieren oder entfernen Sie sie.</translation>
    </message>
    <message>
        <source>Some readings have the tracker&apos;s position, and others have not.</source>
        <translation>Manche Messwerte enthalten die Position des Trackers, andere nicht.</translation>
    </message>
    <message>
        <source>Give it for all of them or for none.</source>
        <translation>Geben Sie sie für alle oder für keinen an.</translation>
    </message>
    <message>
        <source>%1 clicks lie outside the lens&apos;s picture of %2 x %3 pixels.</source>
        <translation>%1 Klicks liegen außerhalb des Objektivbildes von %2 x %3 Pixeln.</translation>
    </message>
    <message>
        <source>Use a lens of the pictures&apos; size, and count u to the right and v down from the top left.</source>
        <translation>Verwenden Sie ein Objektiv für diese Bildgröße, und zählen Sie von oben links u nach rechts und v nach unten.</translation>
    </message>
    <message>
        <source>Some observations do not fit, and the rest are not enough.</source>
        <translation>Einige Beobachtungen passen nicht, und die übrigen reichen nicht aus.</translation>
    </message>
    <message>
        <source>These observations do not fix where the camera is.</source>
        <translation>Diese Beobachtungen legen die Position der Kamera nicht fest.</translation>
    </message>
    <message>
        <source>Check them, and add fixpoints that are further apart: to the left and right, high and low, near and distant.</source>
        <translation>Prüfen Sie sie, und ergänzen Sie weiter auseinanderliegende Passpunkte: links und rechts, hoch und tief, nah und fern.</translation>
    </message>
    <message>
        <source>The lens comes out %L1 m from the head&apos;s axes and %L2 m from the fixpoints, which cannot be in metres.</source>
        <translation>Das Objektiv läge %L1 m von den Achsen des Kopfs und %L2 m von den Passpunkten entfernt; diese können nicht in Metern angegeben sein.</translation>
    </message>
    <message>
        <source>Give them in metres, or name the unit in the table&apos;s headings, as in &quot;x (mm)&quot;.</source>
        <translation>Geben Sie sie in Metern an, oder nennen Sie die Einheit im Tabellenkopf, wie in &quot;x (mm)&quot;.</translation>
    </message>
    <message>
        <source>The head was panned by less than 5 degrees, so its axes cannot be found.</source>
        <translation>Der Kopf wurde um weniger als 5 Grad geschwenkt; seine Achsen lassen sich daher nicht bestimmen.</translation>
    </message>
    <message>
        <source>Aim at fixpoints far to the left and right.</source>
        <translation>Peilen Sie Passpunkte weit links und rechts an.</translation>
    </message>
    <message>
        <source>Placing the camera</source>
        <translation>Kameraposition wird bestimmt</translation>
    </message>
    <message>
        <source>Looking for the cause of a poor fit</source>
        <translation>Ursache der schlechten Übereinstimmung wird gesucht</translation>
    </message>
    <message>
        <source>No place of the camera agrees with most of the observations.</source>
        <translation>Keine Kameraposition passt zur Mehrzahl der Beobachtungen.</translation>
    </message>
    <message>
        <source>Check that each names the right fixpoint, that the lens is this camera&apos;s, and that the tracker counts degrees, to the right and upward.</source>
        <translation>Prüfen Sie, ob jede den richtigen Passpunkt nennt, ob das Objektiv zu dieser Kamera gehört und ob der Tracker in Grad zählt, nach rechts und nach oben.</translation>
    </message>
    <message>
        <source>Checking the result</source>
        <translation>Ergebnis wird geprüft</translation>
    </message>
    <message>
        <source>The picture is %1 × %2, which is not the shape of the lens&apos;s %3 × %4.</source>
        <translation>Das Bild hat %1 × %2 und damit ein anderes Seitenverhältnis als das Objektiv mit %3 × %4.</translation>
    </message>
    <message>
        <source>Calibrate the lens for such pictures, or tick &quot;Find the focal length too&quot; on the first page.</source>
        <translation>Kalibrieren Sie das Objektiv für solche Bilder, oder aktivieren Sie auf der ersten Seite „Auch Brennweite bestimmen“.</translation>
    </message>
    <message>
        <source>The picture is mirrored, or the clicks&apos; u and v are mixed up.</source>
        <translation>Das Bild ist gespiegelt, oder u und v der Klicks sind vertauscht.</translation>
    </message>
    <message>
        <source>Turn off the camera&apos;s mirror. Count u to the right and v down, from the top left.</source>
        <translation>Schalten Sie die Spiegelung der Kamera aus. Zählen Sie von oben links u nach rechts und v nach unten.</translation>
    </message>
    <message>
        <source>The fixpoints are a mirror image of what the camera sees.</source>
        <translation>Die Passpunkte sind ein Spiegelbild dessen, was die Kamera sieht.</translation>
    </message>
    <message>
        <source>Two coordinates are swapped, or one has the wrong sign. Surveyors often put north first; here x is east, y north and z up.</source>
        <translation>Zwei Koordinaten sind vertauscht, oder eine hat das falsche Vorzeichen. In der Vermessung steht Nord oft zuerst; hier ist x Osten, y Norden und z oben.</translation>
    </message>
    <message>
        <source>Or else the picture is mirrored, or v was counted upward.</source>
        <translation>Oder das Bild ist gespiegelt, oder v wurde nach oben gezählt.</translation>
    </message>
    <message>
        <source>Reverse its sign in the tracker&apos;s settings, or in the tables.</source>
        <translation>Kehren Sie das Vorzeichen in den Einstellungen des Trackers oder in den Tabellen um.</translation>
    </message>
    <message>
        <source>The pan counts the wrong way: it must grow to the right.</source>
        <translation>Der Schwenk zählt falsch herum: Er muss nach rechts zunehmen.</translation>
    </message>
    <message>
        <source>The tilt counts the wrong way: it must grow upward.</source>
        <translation>Die Neigung zählt falsch herum: Sie muss nach oben zunehmen.</translation>
    </message>
    <message>
        <source>Pan and tilt are swapped.</source>
        <translation>Schwenk und Neigung sind vertauscht.</translation>
    </message>
    <message>
        <source>Swap the encoders or the columns.</source>
        <translation>Vertauschen Sie die Encoder oder die Spalten.</translation>
    </message>
    <message>
        <source>The roll counts the wrong way: it must grow clockwise.</source>
        <translation>Der Rollwinkel zählt falsch herum: Er muss im Uhrzeigersinn zunehmen.</translation>
    </message>
    <message>
        <source>The tracker&apos;s positions and the fixpoints are in different units.</source>
        <translation>Die Positionen des Trackers und die Passpunkte haben verschiedene Einheiten.</translation>
    </message>
    <message>
        <source>Give both in metres.</source>
        <translation>Geben Sie beide in Metern an.</translation>
    </message>
    <message>
        <source>Too few different fixpoints were seen: %1 of at least %2.</source>
        <translation>Es wurden zu wenige verschiedene Passpunkte erfasst: %1 von mindestens %2.</translation>
    </message>
    <message>
        <source>Add more, far apart and both near and distant. Ten or so are a good number.</source>
        <translation>Ergänzen Sie weitere, weit auseinander, nah und fern. Etwa zehn sind eine gute Zahl.</translation>
    </message>
    <message>
        <source>The fixpoints lie on one line, and the camera could be anywhere round it.</source>
        <translation>Die Passpunkte liegen auf einer Geraden; die Kamera könnte überall um sie herum stehen.</translation>
    </message>
    <message>
        <source>Add two or more that are well off that line.</source>
        <translation>Ergänzen Sie mindestens zwei deutlich abseits dieser Geraden.</translation>
    </message>
    <message>
        <source>The cross hair alone cannot tell how the camera is rolled on the head.</source>
        <translation>Aus dem Fadenkreuz allein ergibt sich der Rollwinkel der Kamera auf dem Kopf nicht.</translation>
    </message>
    <message>
        <source>Click at least two fixpoints near the edges of a frozen frame.</source>
        <translation>Klicken Sie mindestens zwei Passpunkte nahe den Rändern eines eingefrorenen Frames an.</translation>
    </message>
    <message>
        <source>There are too few sightings and clicks: %1 of at least %2.</source>
        <translation>Es gibt zu wenige Peilungen und Klicks: %1 von mindestens %2.</translation>
    </message>
    <message>
        <source>Aim at more fixpoints, or click more in frozen frames.</source>
        <translation>Peilen Sie mehr Passpunkte an, oder klicken Sie mehr in eingefrorenen Frames an.</translation>
    </message>
    <message>
        <source>The pan reading never changes, so the head&apos;s axes cannot be found.</source>
        <translation>Der Schwenkwert ändert sich nie; die Achsen des Kopfs lassen sich daher nicht bestimmen.</translation>
    </message>
    <message>
        <source>Aim at fixpoints far to the left and right, and check that the tracker follows. A camera that never turns is calibrated as a fixed one.</source>
        <translation>Peilen Sie Passpunkte weit links und rechts an, und prüfen Sie, ob der Tracker folgt. Eine Kamera, die sich nie dreht, wird als feste Kamera kalibriert.</translation>
    </message>
    <message>
        <source>The head pans %1 degrees for each one that it reports.</source>
        <translation>Der Kopf schwenkt um %1 Grad je gemeldetem Grad.</translation>
    </message>
    <message>
        <source>The head tilts %1 degrees for each one that it reports.</source>
        <translation>Der Kopf neigt sich um %1 Grad je gemeldetem Grad.</translation>
    </message>
    <message>
        <source>The readings seem to be radians. Give degrees, or head the columns &quot;pan (rad)&quot; and &quot;tilt (rad)&quot;.</source>
        <translation>Die Messwerte scheinen im Bogenmaß zu sein. Geben Sie Grad an, oder nennen Sie die Spalten &quot;pan (rad)&quot; und &quot;tilt (rad)&quot;.</translation>
    </message>
    <message>
        <source>Divide the tracker&apos;s counts per turn by that, and take the observations again.</source>
        <translation>Teilen Sie die Impulse pro Umdrehung des Trackers durch diesen Wert, und wiederholen Sie die Beobachtungen.</translation>
    </message>
    <message>
        <source>The lens does not match the clicks, which call for %1 times its focal length.</source>
        <translation>Das Objektiv passt nicht zu den Klicks, die das %1-Fache seiner Brennweite erfordern.</translation>
    </message>
    <message>
        <source>Calibrate the lens again, at the zoom, focus and picture size that are in use.</source>
        <translation>Kalibrieren Sie das Objektiv erneut, mit den verwendeten Einstellungen für Zoom, Fokus und Bildgröße.</translation>
    </message>
    <message>
        <source>The key &quot;%1&quot; is missing.</source>
        <translation>Der Schlüssel &quot;%1&quot; fehlt.</translation>
    </message>
    <message>
        <source>Correct it, or write the file again with calibrate-rig.</source>
        <translation>Korrigieren Sie das, oder schreiben Sie die Datei mit calibrate-rig neu.</translation>
    </message>
    <message>
        <source>The value of &quot;%1&quot; is of the wrong kind.</source>
        <translation>Der Wert von &quot;%1&quot; hat den falschen Typ.</translation>
    </message>
    <message>
        <source>The key &quot;%1&quot; is unknown.</source>
        <translation>Der Schlüssel &quot;%1&quot; ist unbekannt.</translation>
    </message>
    <message>
        <source>This is JSON, but not a rig&apos;s calibration.</source>
        <translation>Das ist JSON, aber keine Rig-Kalibrierung.</translation>
    </message>
    <message>
        <source>Give a file that calibrate-rig or the wizard wrote.</source>
        <translation>Geben Sie eine Datei aus calibrate-rig oder dem Assistenten an.</translation>
    </message>
    <message>
        <source>The file&apos;s format is not 1, which is what this version reads.</source>
        <translation>Die Datei hat nicht Format 1, das diese Version liest.</translation>
    </message>
    <message>
        <source>Open it with a newer Penumbra.</source>
        <translation>Öffnen Sie sie mit einem neueren Penumbra.</translation>
    </message>
    <message>
        <source>line %1</source>
        <translation>Zeile %1</translation>
    </message>
    <message>
        <source>The unit &quot;%1&quot; of the column &quot;%2&quot; is unknown.</source>
        <translation>Die Einheit &quot;%1&quot; der Spalte &quot;%2&quot; ist unbekannt.</translation>
    </message>
    <message>
        <source>Use one of: %1.</source>
        <translation>Verwenden Sie eine von diesen: %1.</translation>
    </message>
    <message>
        <source>The column &quot;%1&quot; names no unit, but its fellows do.</source>
        <translation>Die Spalte &quot;%1&quot; nennt keine Einheit, die zugehörigen Spalten aber schon.</translation>
    </message>
    <message>
        <source>Name the unit in each of %1.</source>
        <translation>Nennen Sie die Einheit in jeder der Spalten %1.</translation>
    </message>
    <message>
        <source>Two different fixpoints are called &quot;%1&quot;.</source>
        <translation>Zwei verschiedene Passpunkte heißen „%1“.</translation>
    </message>
    <message>
        <source>Rename or remove one.</source>
        <translation>Benennen Sie einen um, oder entfernen Sie ihn.</translation>
    </message>
    <message>
        <source>The table has no rows.</source>
        <translation>Die Tabelle hat keine Zeilen.</translation>
    </message>
    <message>
        <source>Nothing is taken from it.</source>
        <translation>Aus ihr wird nichts übernommen.</translation>
    </message>
    <message>
        <source>The clicks have different readings, so the camera is not a fixed one.</source>
        <translation>Die Klicks haben verschiedene Messwerte; die Kamera ist also keine feste.</translation>
    </message>
    <message>
        <source>Keep the clicks of one picture, or calibrate it as a camera on a head.</source>
        <translation>Behalten Sie die Klicks eines einzigen Bildes, oder kalibrieren Sie sie als Kamera auf einem Schwenkkopf.</translation>
    </message>
    <message>
        <source>An observation of &quot;%1&quot; stands twice.</source>
        <translation>Eine Beobachtung von „%1“ kommt zweimal vor.</translation>
    </message>
    <message>
        <source>It counts once.</source>
        <translation>Sie zählt einmal.</translation>
    </message>
    <message>
        <source>The calibration is good.</source>
        <translation>Die Kalibrierung ist gut.</translation>
    </message>
    <message>
        <source>The calibration is doubtful.</source>
        <translation>Die Kalibrierung ist fraglich.</translation>
    </message>
    <message>
        <source>The calibration is not fit for use.</source>
        <translation>Die Kalibrierung ist unbrauchbar.</translation>
    </message>
    <message>
        <source>A fixpoint that is left out is missed by %L1 px, and the overlay is uncertain by %L2 px.</source>
        <translation>Ein ausgelassener Passpunkt wird um %L1 px verfehlt, und das Overlay ist um %L2 px unsicher.</translation>
    </message>
    <message>
        <source>It fits &quot;%1&quot;, which was probably taken for it.</source>
        <translation>Die Beobachtung passt zu „%1“; die Punkte wurden wohl verwechselt.</translation>
    </message>
    <message>
        <source>Take it again, or remove it.</source>
        <translation>Wiederholen oder entfernen Sie sie.</translation>
    </message>
    <message>
        <source>No observation of that fixpoint fits: check its coordinates.</source>
        <translation>Keine Beobachtung dieses Passpunkts passt: Prüfen Sie seine Koordinaten.</translation>
    </message>
    <message>
        <source>Check the fixpoint&apos;s coordinates, and that it is the one that was seen.</source>
        <translation>Prüfen Sie die Koordinaten des Passpunkts und ob wirklich dieser erfasst wurde.</translation>
    </message>
    <message>
        <source>Only %1 of the %2 observations agree. Check whether the camera, its zoom or the encoders&apos; zeros moved between them.</source>
        <translation>Nur %1 der %2 Beobachtungen stimmen überein. Prüfen Sie, ob sich die Kamera, ihr Zoom oder die Nullpunkte der Encoder zwischendurch verstellt haben.</translation>
    </message>
    <message>
        <source>it misses by %L1 px</source>
        <translation>Die Abweichung beträgt %L1 px</translation>
    </message>
    <message>
        <source>the fixpoint is out of view</source>
        <translation>Der Passpunkt liegt außerhalb des Bildes</translation>
    </message>
    <message>
        <source>Left out %1: %2.</source>
        <translation>%1 ausgelassen: %2.</translation>
    </message>
    <message>
        <source>The observations disagree by %L1 px. Aim and click with the loupe, and check the fixpoints&apos; coordinates, the lens, and the head for play.</source>
        <translation>Die Beobachtungen weichen um %L1 px voneinander ab. Peilen und klicken Sie mit der Lupe, und prüfen Sie die Koordinaten der Passpunkte, das Objektiv und ob der Kopf Spiel hat.</translation>
    </message>
    <message>
        <source>The result leans on single fixpoints, most of all on &quot;%1&quot;. Add others in that direction and at that distance.</source>
        <translation>Das Ergebnis hängt an einzelnen Passpunkten, vor allem an „%1“. Ergänzen Sie weitere in dieser Richtung und Entfernung.</translation>
    </message>
    <message>
        <source>To make the overlay more certain, click more fixpoints, out to the picture&apos;s corners and both near and distant.</source>
        <translation>Damit das Overlay sicherer wird, klicken Sie mehr Passpunkte an, bis in die Bildecken, nah und fern.</translation>
    </message>
    <message>
        <source>With only %1 fixpoints, a wrong one may go unnoticed. Add some more.</source>
        <translation>Bei nur %1 Passpunkten kann ein falscher unbemerkt bleiben. Ergänzen Sie weitere.</translation>
    </message>
    <message>
        <source>The head was seen over only %L1 degrees of pan and %L2 of tilt, and is unchecked beyond. Aim at fixpoints all over the range that will be used.</source>
        <translation>Der Kopf wurde nur über %L1 Grad Schwenk und %L2 Grad Neigung erfasst und ist darüber hinaus ungeprüft. Peilen Sie Passpunkte im ganzen später genutzten Bereich an.</translation>
    </message>
    <message>
        <source>The fixpoints lie in one plane, where mirrored coordinates fit as well. Check that the camera comes out on the right side, or add one off the plane.</source>
        <translation>Die Passpunkte liegen in einer Ebene; dort passen gespiegelte Koordinaten ebenso gut. Prüfen Sie, ob die Kamera auf der richtigen Seite liegt, oder ergänzen Sie einen außerhalb der Ebene.</translation>
    </message>
    <message>
        <source>The fixpoints come out %L1 m from the camera. If they are not, give them in metres, or name the unit in the table&apos;s headings, as in &quot;x (mm)&quot;.</source>
        <translation>Laut Ergebnis liegen die Passpunkte %L1 m von der Kamera entfernt. Stimmt das nicht, geben Sie sie in Metern an, oder nennen Sie die Einheit im Tabellenkopf, wie in &quot;x (mm)&quot;.</translation>
    </message>
    <message>
        <source>The head comes out leaning by %L1 degrees. If it stands upright, the fixpoints&apos; z does not point up.</source>
        <translation>Laut Ergebnis steht der Kopf um %L1 Grad schief. Steht er aufrecht, zeigt z der Passpunkte nicht nach oben.</translation>
    </message>
    <message>
        <source>The picture comes out upside down. If it is not, the fixpoints&apos; coordinates are mirrored or their z does not point up.</source>
        <translation>Laut Ergebnis ist das Bild kopfüber. Stimmt das nicht, sind die Koordinaten der Passpunkte gespiegelt, oder ihr z zeigt nicht nach oben.</translation>
    </message>
    <message>
        <source>The head comes out hanging upside down. If it stands, pan and tilt both count the wrong way, which the result makes up for.</source>
        <translation>Laut Ergebnis ist der Kopf hängend montiert. Steht er, zählen Schwenk und Neigung beide falsch herum, was das Ergebnis ausgleicht.</translation>
    </message>
    <message>
        <source>The camera comes out turned on its side. If it is not, the fixpoints&apos; z does not point up.</source>
        <translation>Laut Ergebnis liegt die Kamera auf der Seite. Stimmt das nicht, zeigt z der Passpunkte nicht nach oben.</translation>
    </message>
    <message>
        <source>Most fixpoints are far outside the site model, or hidden by it. Check that both have the same origin, axes and unit.</source>
        <translation>Die meisten Passpunkte liegen weit außerhalb des Schauplatzmodells oder werden davon verdeckt. Prüfen Sie, ob Ursprung, Achsen und Einheit bei beiden gleich sind.</translation>
    </message>
    <message>
        <source>the sighting of &quot;%1&quot;</source>
        <translation>Peilung von „%1“</translation>
    </message>
    <message>
        <source>the click on &quot;%1&quot; in frame %2</source>
        <translation>Klick auf „%1“ in Frame %2</translation>
    </message>
    <message>
        <source>Position</source>
        <translation>Position</translation>
    </message>
    <message>
        <source>%L1, %L2, %L3 m ± %L4 mm</source>
        <translation>%L1; %L2; %L3 m ± %L4 mm</translation>
    </message>
    <message>
        <source>Pan</source>
        <translation>Schwenk</translation>
    </message>
    <message>
        <source>Pan at reading 0</source>
        <translation>Schwenk bei Messwert 0</translation>
    </message>
    <message>
        <source>Tilt</source>
        <translation>Neigung</translation>
    </message>
    <message>
        <source>Tilt at reading 0</source>
        <translation>Neigung bei Messwert 0</translation>
    </message>
    <message>
        <source>Camera&apos;s roll</source>
        <translation>Rollwinkel der Kamera</translation>
    </message>
    <message>
        <source>Camera&apos;s yaw</source>
        <translation>Gierwinkel der Kamera</translation>
    </message>
    <message>
        <source>Lens right, down, ahead</source>
        <translation>Objektiv rechts, unten, vorn</translation>
    </message>
    <message>
        <source>%L1, %L2, %L3 ± %L4 mm</source>
        <translation>%L1; %L2; %L3 ± %L4 mm</translation>
    </message>
    <message>
        <source>Lean about X</source>
        <translation>Schiefstand um X</translation>
    </message>
    <message>
        <source>Lean about Y</source>
        <translation>Schiefstand um Y</translation>
    </message>
    <message>
        <source>Focal length</source>
        <translation>Brennweite</translation>
    </message>
    <message>
        <source>%L1 ± %L2 px</source>
        <translation>%L1 ± %L2 px</translation>
    </message>
    <message>
        <source>Residual</source>
        <translation>Restfehler</translation>
    </message>
    <message>
        <source>%L1 px RMS</source>
        <translation>%L1 px RMS</translation>
    </message>
    <message>
        <source>The video is %L1 ± %L2 ms behind the tracker.</source>
        <translation>Das Video läuft dem Tracker um %L1 ± %L2 ms nach.</translation>
    </message>
    <message>
        <source>That is not very certain. Measure again, swinging faster and turning back more often.</source>
        <translation>Das ist recht unsicher. Messen Sie erneut; schwenken Sie dabei schneller und kehren Sie öfter um.</translation>
    </message>
    <message>
        <source>From frame to frame it varies by %L1 ms, so the overlay will shake in a fast pan. Look for a busy network or computer.</source>
        <translation>Von Frame zu Frame schwankt der Wert um %L1 ms; das Overlay wird bei schnellen Schwenks zittern. Prüfen Sie, ob Netzwerk oder Computer ausgelastet sind.</translation>
    </message>
    <message>
        <source>Only %1 frames came.</source>
        <translation>Es kamen nur %1 Frames an.</translation>
    </message>
    <message>
        <source>Check that the camera is running, and measure for longer.</source>
        <translation>Prüfen Sie, ob die Kamera läuft, und messen Sie länger.</translation>
    </message>
    <message>
        <source>Following the picture</source>
        <translation>Bildbewegung wird verfolgt</translation>
    </message>
    <message>
        <source>The picture&apos;s motion could not be followed.</source>
        <translation>Die Bildbewegung ließ sich nicht verfolgen.</translation>
    </message>
    <message>
        <source>Face something with sharp detail, and pan more slowly or shorten the exposure.</source>
        <translation>Richten Sie die Kamera auf scharfe Details, und schwenken Sie langsamer oder belichten Sie kürzer.</translation>
    </message>
    <message>
        <source>The speed of the pan changed too little to show the delay.</source>
        <translation>Das Schwenktempo hat sich zu wenig geändert, um die Verzögerung zu zeigen.</translation>
    </message>
    <message>
        <source>Swing the camera left and right, turning back about once a second.</source>
        <translation>Schwenken Sie die Kamera hin und her, und kehren Sie etwa einmal pro Sekunde um.</translation>
    </message>
    <message>
        <source>The picture does not move as the tracker says, at any delay from %1 to %2 ms.</source>
        <translation>Bei keiner Verzögerung von %1 bis %2 ms bewegt sich das Bild so, wie der Tracker meldet.</translation>
    </message>
    <message>
        <source>Check the tracker&apos;s connection, sign and counts per turn, and that little else moves in the picture.</source>
        <translation>Prüfen Sie Verbindung, Vorzeichen und Impulse pro Umdrehung des Trackers und ob sich sonst wenig im Bild bewegt.</translation>
    </message>
    <message>
        <source>The camera&apos;s place is uncertain by %L1 m, so the overlay holds only at the fixpoints&apos; distance. Add some that are much nearer or further.</source>
        <translation>Der Ort der Kamera ist um %L1 m unsicher, daher stimmt die Überlagerung nur in der Entfernung der Passpunkte. Fügen Sie deutlich nähere oder fernere hinzu.</translation>
    </message>
</context>
<context>
    <name>SessionText</name>
    <message>
        <source>The last frame is a single picture.</source>
        <translation>Der letzte Frame ist ein einzelnes Bild.</translation>
    </message>
    <message>
        <source>End its name in .png or .exr.</source>
        <translation>Verwenden Sie die Endung .png oder .exr.</translation>
    </message>
    <message>
        <source>Timing frame %1 of %2</source>
        <translation>Frame %1 von %2 wird gemessen</translation>
    </message>
    <message>
        <source>The video has no time, so the sun stands where it did in the probe.</source>
        <translation>Das Video hat keine Zeit; die Sonne steht daher wie in der Sonde.</translation>
    </message>
    <message>
        <source>Give the time in the daylight wizard, or as &quot;video.time&quot;.</source>
        <translation>Geben Sie die Zeit im Tageslicht-Assistenten oder als &quot;video.time&quot; an.</translation>
    </message>
    <message>
        <source>This kind of output cannot be written.</source>
        <translation>Diese Art von Ausgabe lässt sich nicht schreiben.</translation>
    </message>
    <message>
        <source>End its name in .png or .exr for a picture, or in .mp4 or .mkv for a video. An image sequence can also go into a folder.</source>
        <translation>Verwenden Sie die Endung .png oder .exr für ein Bild, .mp4 oder .mkv für ein Video. Eine Bildsequenz kann auch in einen Ordner geschrieben werden.</translation>
    </message>
    <message>
        <source>The frames run from 0 to %1.</source>
        <translation>Die Frames reichen von 0 bis %1.</translation>
    </message>
    <message>
        <source>Start the range within them.</source>
        <translation>Lassen Sie den Bereich innerhalb davon beginnen.</translation>
    </message>
    <message>
        <source>The range ends there.</source>
        <translation>Der Bereich endet dort.</translation>
    </message>
    <message>
        <source>Rendering frame %1 of %2</source>
        <translation>Frame %1 von %2 wird gerendert</translation>
    </message>
    <message>
        <source>Following the daylight to frame %1</source>
        <translation>Tageslicht wird bis Frame %1 nachgeführt</translation>
    </message>
    <message>
        <source>The result would replace one of the scene&apos;s own files.</source>
        <translation>Das Ergebnis würde eine Datei der Szene selbst ersetzen.</translation>
    </message>
    <message>
        <source>Choose another output.</source>
        <translation>Wählen Sie eine andere Ausgabe.</translation>
    </message>
    <message>
        <source>Two frames of the sequence would both get this name.</source>
        <translation>Zwei Frames der Sequenz bekämen beide diesen Namen.</translation>
    </message>
    <message>
        <source>Give every frame a name of its own, or render to a video file.</source>
        <translation>Geben Sie jedem Frame einen eigenen Namen, oder rendern Sie in eine Videodatei.</translation>
    </message>
    <message>
        <source>Only OpenEXR files can hold layers.</source>
        <translation>Nur OpenEXR-Dateien können Layer enthalten.</translation>
    </message>
    <message>
        <source>End the name in .exr.</source>
        <translation>Verwenden Sie die Endung .exr.</translation>
    </message>
    <message>
        <source>Only the composite view has layers.</source>
        <translation>Nur die Ansicht „Composite“ hat Layer.</translation>
    </message>
    <message>
        <source>Choose that view.</source>
        <translation>Wählen Sie diese Ansicht.</translation>
    </message>
    <message>
        <source>The range holds no frames.</source>
        <translation>Der Bereich enthält keine Frames.</translation>
    </message>
    <message>
        <source>Let it end at or after its first frame.</source>
        <translation>Lassen Sie ihn bei oder nach seinem ersten Frame enden.</translation>
    </message>
    <message>
        <source>Every frame of the range would get this name.</source>
        <translation>Jeder Frame des Bereichs bekäme diesen Namen.</translation>
    </message>
    <message>
        <source>Put #### in the name, where the frame&apos;s number is to go.</source>
        <translation>Setzen Sie #### dort in den Namen, wo die Framenummer stehen soll.</translation>
    </message>
    <message>
        <source>A live camera has no frames to skip to.</source>
        <translation>Bei einer Live-Kamera lässt sich zu keinem Frame springen.</translation>
    </message>
    <message>
        <source>Make a recording in the Devices panel, and render from that.</source>
        <translation>Erstellen Sie im Bereich „Geräte“ eine Aufzeichnung, und rendern Sie daraus.</translation>
    </message>
    <message>
        <source>Rendering the picture</source>
        <translation>Bild wird gerendert</translation>
    </message>
    <message>
        <source>The scene has no video.</source>
        <translation>Die Szene hat kein Video.</translation>
    </message>
    <message>
        <source>Choose one in the workstation, or add &quot;video&quot; to the scene file.</source>
        <translation>Wählen Sie eines in der Workstation, oder ergänzen Sie &quot;video&quot; in der Szenendatei.</translation>
    </message>
    <message>
        <source>The scene has no light probe.</source>
        <translation>Die Szene hat keine Lichtsonde.</translation>
    </message>
    <message>
        <source>Choose one in the workstation, or add &quot;environment&quot; to the scene file.</source>
        <translation>Wählen Sie eine in der Workstation, oder ergänzen Sie &quot;environment&quot; in der Szenendatei.</translation>
    </message>
    <message>
        <source>The scene has no camera.</source>
        <translation>Die Szene hat keine Kamera.</translation>
    </message>
    <message>
        <source>Set one in the workstation, or add &quot;camera&quot; to the scene file.</source>
        <translation>Richten Sie eine in der Workstation ein, oder ergänzen Sie &quot;camera&quot; in der Szenendatei.</translation>
    </message>
    <message>
        <source>The scene shows no virtual object, so there is nothing to tune.</source>
        <translation>Die Szene zeigt kein virtuelles Objekt; es gibt also nichts zu optimieren.</translation>
    </message>
    <message>
        <source>Add one first.</source>
        <translation>Fügen Sie zuerst eines hinzu.</translation>
    </message>
    <message>
        <source>Preparing the scene</source>
        <translation>Szene wird vorbereitet</translation>
    </message>
    <message>
        <source>Rendering at the highest quality</source>
        <translation>Rendern in höchster Qualität</translation>
    </message>
    <message>
        <source>Measuring setting %1 of %2</source>
        <translation>Einstellung %1 von %2 wird gemessen</translation>
    </message>
    <message>
        <source>Best at %1 fps or more: %2 (%3 fps, error %4).</source>
        <translation>Am besten bei mindestens %1 fps: %2 (%3 fps, Fehler %4).</translation>
    </message>
    <message>
        <source>No setting holds %1 fps on this machine, so nothing was changed. The fastest: %2 (%3 fps, error %4).</source>
        <translation>Keine Einstellung hält auf diesem Computer %1 fps; daher wurde nichts geändert. Die schnellste: %2 (%3 fps, Fehler %4).</translation>
    </message>
    <message>
        <source>N %1, M %2, maps %3 px, layer %4%, soft step %5</source>
        <translation>N %1, M %2, Maps %3 px, Layer %4 %, Weichlichtraster %5</translation>
    </message>
    <message>
        <source>N %1, M %2, maps %3 px, layer %4%, soft step %5, no bounce</source>
        <translation>N %1, M %2, Maps %3 px, Layer %4 %, Weichlichtraster %5, ohne Reflexlicht</translation>
    </message>
    <message>
        <source>The scene is a showcase, which has no video to draw into.</source>
        <translation>Die Szene ist eine Vitrine und hat kein Video, in das gezeichnet werden könnte.</translation>
    </message>
    <message>
        <source>Use &apos;penumbra showcase&apos; for its pictures.</source>
        <translation>Verwenden Sie &apos;penumbra showcase&apos; für ihre Bilder.</translation>
    </message>
    <message>
        <source>A showcase has no layers and no numbered frames.</source>
        <translation>Eine Vitrine hat keine Layer und keine nummerierten Frames.</translation>
    </message>
    <message>
        <source>Name one picture or one video.</source>
        <translation>Geben Sie ein einzelnes Bild oder ein Video an.</translation>
    </message>
    <message>
        <source>Drawing the showcase</source>
        <translation>Vitrine wird gezeichnet</translation>
    </message>
</context>
<context>
    <name>ShowText</name>
    <message>
        <source>Camera</source>
        <translation>Kamera</translation>
    </message>
    <message>
        <source>Scene</source>
        <translation>Szene</translation>
    </message>
    <message>
        <source>Frame rate</source>
        <translation>Bildrate</translation>
    </message>
    <message>
        <source>It cannot be measured until the scene can be drawn.</source>
        <translation>Sie lässt sich erst messen, wenn die Szene gezeichnet werden kann.</translation>
    </message>
    <message>
        <source>Waiting for the devices</source>
        <translation>Warten auf die Geräte</translation>
    </message>
    <message>
        <source>It does not answer.</source>
        <translation>Das Gerät antwortet nicht.</translation>
    </message>
    <message>
        <source>It runs, but has been lost before. Check its cable.</source>
        <translation>Das Gerät läuft, war aber schon ausgefallen. Prüfen Sie das Kabel.</translation>
    </message>
    <message>
        <source>None is needed.</source>
        <translation>Wird nicht benötigt.</translation>
    </message>
    <message>
        <source>It gives %L1 frames a second.</source>
        <translation>Sie liefert %L1 Frames pro Sekunde.</translation>
    </message>
    <message>
        <source>Its exposure, gain or white balance is automatic, so the virtual objects will not match the video. Lock them in the Devices panel.</source>
        <translation>Belichtung, Gain oder Weißabgleich stehen auf Automatik; die virtuellen Objekte werden daher nicht zum Video passen. Fixieren Sie die Werte im Bereich „Geräte“.</translation>
    </message>
    <message>
        <source>Tracker</source>
        <translation>Tracker</translation>
    </message>
    <message>
        <source>It gives %L1 readings a second.</source>
        <translation>Er liefert %L1 Messwerte pro Sekunde.</translation>
    </message>
    <message>
        <source>OSC</source>
        <translation>OSC</translation>
    </message>
    <message>
        <source>The show will listen on %1, port %2.</source>
        <translation>Die Show wird auf %1, Port %2, empfangen.</translation>
    </message>
    <message>
        <source>The show will not listen on %1, port %2, until you allow it in the Cues panel.</source>
        <translation>Die Show empfängt erst auf %1, Port %2, wenn Sie es im Bereich „Cues“ erlauben.</translation>
    </message>
    <message>
        <source>Cues</source>
        <translation>Cues</translation>
    </message>
    <message>
        <source>There are none, so every object is on show.</source>
        <translation>Es gibt keine; daher sind alle Objekte zu sehen.</translation>
    </message>
    <message>
        <source>%1 in all, starting with %2.</source>
        <translation>Insgesamt %1, beginnend mit %2.</translation>
    </message>
    <message>
        <source>It is hidden in the Objects list, so its cues cannot show it.</source>
        <translation>Es ist in der Liste „Objekte“ ausgeblendet; seine Cues können es daher nicht zeigen.</translation>
    </message>
    <message>
        <source>No cue shows it.</source>
        <translation>Kein Cue zeigt es.</translation>
    </message>
    <message>
        <source>Files</source>
        <translation>Dateien</translation>
    </message>
    <message>
        <source>All %1 are there.</source>
        <translation>Alle %1 sind vorhanden.</translation>
    </message>
    <message>
        <source>Timing the cue %1</source>
        <translation>Cue %1 wird gemessen</translation>
    </message>
    <message>
        <source>Slowest cue: %1</source>
        <translation>Langsamster Cue: %1</translation>
    </message>
    <message>
        <source>Sky camera</source>
        <translation>Himmelskamera</translation>
    </message>
    <message>
        <source>The governor will lower the quality.</source>
        <translation>Der Regler wird die Qualität senken.</translation>
    </message>
    <message>
        <source>Tune it, or switch the governor on.</source>
        <translation>Optimieren Sie die Einstellungen, oder schalten Sie den Regler ein.</translation>
    </message>
    <message>
        <source>%L1 frames a second, for a target of %L2. %3</source>
        <translation>%L1 Frames pro Sekunde, bei einem Ziel von %L2. %3</translation>
    </message>
    <message>
        <source>The camera is lost; its last picture is held.</source>
        <translation>Die Kamera ist ausgefallen; ihr letztes Bild wird gehalten.</translation>
    </message>
    <message>
        <source>There is no camera.</source>
        <translation>Es gibt keine Kamera.</translation>
    </message>
    <message>
        <source>The camera is back after %1 s.</source>
        <translation>Die Kamera ist nach %1 s wieder da.</translation>
    </message>
    <message>
        <source>The tracker is lost; its last pose is held.</source>
        <translation>Der Tracker ist ausgefallen; seine letzte Pose wird gehalten.</translation>
    </message>
    <message>
        <source>There is no tracker.</source>
        <translation>Es gibt keinen Tracker.</translation>
    </message>
    <message>
        <source>The tracker is back after %1 s.</source>
        <translation>Der Tracker ist nach %1 s wieder da.</translation>
    </message>
    <message>
        <source>The picture cannot be drawn. %1</source>
        <translation>Das Bild lässt sich nicht zeichnen. %1</translation>
    </message>
    <message>
        <source>The picture is drawn again.</source>
        <translation>Das Bild wird wieder gezeichnet.</translation>
    </message>
    <message>
        <source>The sky camera is back.</source>
        <translation>Die Himmelskamera ist wieder da.</translation>
    </message>
    <message>
        <source>The daylight is measured again.</source>
        <translation>Das Tageslicht wird wieder gemessen.</translation>
    </message>
    <message>
        <source>Tracker of %1</source>
        <translation>Tracker von „%1“</translation>
    </message>
    <message>
        <source>Looking at the light</source>
        <translation>Licht wird geprüft</translation>
    </message>
    <message>
        <source>The projectors are too dim for %L1% of the real surfaces in view. Lower the virtual lights.</source>
        <translation>Die Projektoren sind für %L1 % der sichtbaren realen Flächen zu schwach. Dimmen Sie die virtuellen Lichter.</translation>
    </message>
    <message>
        <source>Use fewer lights, simpler models or smaller pictures.</source>
        <translation>Verwenden Sie weniger Lichter, einfachere Modelle oder kleinere Bilder.</translation>
    </message>
    <message>
        <source>No longer so: %1</source>
        <translation>Gilt nicht mehr: %1</translation>
    </message>
    <message>
        <source>The tracker of %1 is lost; its last position is held.</source>
        <translation>Der Tracker von „%1“ ist ausgefallen; seine letzte Position wird gehalten.</translation>
    </message>
    <message>
        <source>%1 is not tracked, and stays at its fixed position.</source>
        <translation>%1 wird nicht getrackt und bleibt an der festen Position.</translation>
    </message>
</context>
<context>
    <name>ShowcasePages</name>
    <message>
        <source>Change the Output</source>
        <translation>Ausgang ändern</translation>
    </message>
    <message>
        <source>Output</source>
        <translation>Ausgang</translation>
    </message>
    <message>
        <source>Position</source>
        <translation>Position</translation>
    </message>
    <message>
        <source>Aimed at</source>
        <translation>Zielpunkt</translation>
    </message>
    <message>
        <source>Roll</source>
        <translation>Rollwinkel</translation>
    </message>
    <message>
        <source>Clockwise, as seen from behind</source>
        <translation>Im Uhrzeigersinn, von hinten gesehen</translation>
    </message>
    <message>
        <source>°</source>
        <translation>°</translation>
    </message>
    <message>
        <source>Picture</source>
        <translation>Bild</translation>
    </message>
    <message>
        <source>Width and height, in pixels</source>
        <translation>Breite und Höhe, in Pixeln</translation>
    </message>
    <message>
        <source>Angle</source>
        <translation>Winkel</translation>
    </message>
    <message>
        <source>Across the picture&apos;s width</source>
        <translation>Über die Bildbreite</translation>
    </message>
    <message>
        <source>Projector</source>
        <translation>Projektor</translation>
    </message>
    <message>
        <source>The output of this computer that it is plugged into</source>
        <translation>Der Ausgang dieses Computers, an den er angeschlossen ist</translation>
    </message>
    <message>
        <source>Without an output it lights only the preview.</source>
        <translation>Ohne Ausgang beleuchtet er nur die Vorschau.</translation>
    </message>
    <message>
        <source>Its picture goes there in a show, and while Outputs is on.</source>
        <translation>Sein Bild geht in einer Show dorthin und solange „Ausgänge“ eingeschaltet ist.</translation>
    </message>
    <message>
        <source>Take the Output&apos;s Size</source>
        <translation>Größe vom Ausgang nehmen</translation>
    </message>
    <message>
        <source>The lens keeps its angle</source>
        <translation>Das Objektiv behält seinen Bildwinkel</translation>
    </message>
    <message>
        <source>Calibrate and Capture…</source>
        <translation>Kalibrieren und aufnehmen…</translation>
    </message>
    <message>
        <source>Reflectance was captured under it, and holds only for the values below. Removing it removes those captures.</source>
        <translation>In seinem Licht wurde der Reflexionsgrad aufgenommen, der nur für die Werte unten gilt. Mit dem Projektor werden auch diese Aufnahmen entfernt.</translation>
    </message>
    <message>
        <source>Place and lens</source>
        <translation>Position und Objektiv</translation>
    </message>
    <message>
        <source>Axis at</source>
        <translation>Achse bei</translation>
    </message>
    <message>
        <source>The principal point, in pixels. With lens shift it may lie beyond the picture&apos;s edge</source>
        <translation>Der Hauptpunkt, in Pixeln. Mit Lens-Shift kann er außerhalb des Bilds liegen</translation>
    </message>
    <message>
        <source>Light</source>
        <translation>Licht</translation>
    </message>
    <message>
        <source>Its white</source>
        <translation>Sein Weiß</translation>
    </message>
    <message>
        <source>Intensity</source>
        <translation>Intensität</translation>
    </message>
    <message>
        <source>Of its full white, in the units of a point light</source>
        <translation>Bei vollem Weiß, in den Einheiten eines Punktlichts</translation>
    </message>
    <message>
        <source>Black level</source>
        <translation>Schwarzwert</translation>
    </message>
    <message>
        <source>Its black, as a share of its white</source>
        <translation>Sein Schwarz, als Anteil an seinem Weiß</translation>
    </message>
    <message>
        <source>Observer</source>
        <translation>Betrachter</translation>
    </message>
    <message>
        <source>The output of this computer that shows the overlay</source>
        <translation>Der Ausgang dieses Computers, der das Overlay zeigt</translation>
    </message>
    <message>
        <source>Without an output the overlay is only previewed.</source>
        <translation>Ohne Ausgang erscheint das Overlay nur in der Vorschau.</translation>
    </message>
    <message>
        <source>The overlay goes there in a show, and while Outputs is on.</source>
        <translation>Das Overlay geht in einer Show dorthin und solange „Ausgänge“ eingeschaltet ist.</translation>
    </message>
    <message>
        <source>Eye</source>
        <translation>Auge</translation>
    </message>
    <message>
        <source>Display</source>
        <translation>Anzeige</translation>
    </message>
    <message>
        <source>A screen in a half mirror</source>
        <translation>Bildschirm im Halbspiegel</translation>
    </message>
    <message>
        <source>Without them the overlay is what the eye sees, not mirrored</source>
        <translation>Ohne die beiden zeigt das Overlay ungespiegelt, was das Auge sieht</translation>
    </message>
    <message>
        <source>Place the Screen</source>
        <translation>Bildschirm platzieren</translation>
    </message>
    <message>
        <source>Place the Mirror</source>
        <translation>Spiegel platzieren</translation>
    </message>
    <message>
        <source>Stereo, side by side</source>
        <translation>Stereo, nebeneinander</translation>
    </message>
    <message>
        <source>The left eye&apos;s picture is the left half of the overlay</source>
        <translation>Das Bild des linken Auges ist die linke Hälfte des Overlays</translation>
    </message>
    <message>
        <source>Eyes apart</source>
        <translation>Augenabstand</translation>
    </message>
    <message>
        <source> m</source>
        <translation> m</translation>
    </message>
    <message>
        <source>Screen</source>
        <translation>Bildschirm</translation>
    </message>
    <message>
        <source>Half mirror</source>
        <translation>Halbspiegel</translation>
    </message>
    <message>
        <source>Three corners of its picture, named as you face the screen itself. Type them, or drag them on the stage.</source>
        <translation>Drei Ecken seines Bilds, benannt mit Blick direkt auf den Bildschirm. Geben Sie sie ein, oder ziehen Sie sie auf der Bühne.</translation>
    </message>
    <message>
        <source>Three corners of its reflecting side. Type them, or drag them on the stage.</source>
        <translation>Drei Ecken seiner spiegelnden Seite. Geben Sie sie ein, oder ziehen Sie sie auf der Bühne.</translation>
    </message>
    <message>
        <source>Top left</source>
        <translation>Oben links</translation>
    </message>
    <message>
        <source>Top right</source>
        <translation>Oben rechts</translation>
    </message>
    <message>
        <source>Bottom left</source>
        <translation>Unten links</translation>
    </message>
    <message>
        <source>It is %L1 by %L2 m.</source>
        <translation>Er misst %L1 × %L2 m.</translation>
    </message>
    <message>
        <source>%1 sees the screen in the mirror.</source>
        <translation>%1 sieht den Bildschirm im Spiegel.</translation>
    </message>
    <message>
        <source>Last seen at %L1, %L2, %L3 m.</source>
        <translation>Zuletzt gesehen bei %L1; %L2; %L3 m.</translation>
    </message>
    <message>
        <source>No position has arrived yet.</source>
        <translation>Es ist noch keine Position eingetroffen.</translation>
    </message>
    <message>
        <source>Tracked by FreeD</source>
        <translation>Per FreeD getrackt</translation>
    </message>
    <message>
        <source>Its X, Y and Z replace the eye&apos;s position</source>
        <translation>Dessen X, Y und Z ersetzen die Position des Auges</translation>
    </message>
    <message>
        <source>Link</source>
        <translation>Verbindung</translation>
    </message>
    <message>
        <source>UDP</source>
        <translation>UDP</translation>
    </message>
    <message>
        <source>Serial</source>
        <translation>Seriell</translation>
    </message>
    <message>
        <source>TCP</source>
        <translation>TCP</translation>
    </message>
    <message>
        <source>Address</source>
        <translation>Adresse</translation>
    </message>
    <message>
        <source>For UDP one of this computer&apos;s: 127.0.0.1 hears only its own programs, and 0.0.0.0 every network. For TCP the tracker&apos;s. Or a serial port, such as /dev/ttyUSB0</source>
        <translation>Bei UDP eine Adresse dieses Computers: 127.0.0.1 empfängt nur seine eigenen Programme, 0.0.0.0 jedes Netzwerk. Bei TCP die des Trackers. Oder eine serielle Schnittstelle wie /dev/ttyUSB0</translation>
    </message>
    <message>
        <source>Port</source>
        <translation>Port</translation>
    </message>
    <message>
        <source>Each observer needs one of its own</source>
        <translation>Jeder Betrachter braucht einen eigenen</translation>
    </message>
    <message>
        <source>Baud</source>
        <translation>Baud</translation>
    </message>
    <message>
        <source>Camera no.</source>
        <translation>Kamera-Nr.</translation>
    </message>
    <message>
        <source>Packets with other numbers are ignored</source>
        <translation>Pakete mit anderen Nummern werden ignoriert</translation>
    </message>
    <message>
        <source>The first that is heard</source>
        <translation>Die zuerst empfangene</translation>
    </message>
    <message>
        <source>Its origin</source>
        <translation>Ursprung</translation>
    </message>
    <message>
        <source>Where the tracker&apos;s 0, 0, 0 lies in the showcase, in metres</source>
        <translation>Wo der Nullpunkt des Trackers in der Vitrine liegt, in Metern</translation>
    </message>
    <message>
        <source>Its heading</source>
        <translation>Ausrichtung</translation>
    </message>
    <message>
        <source>How far the tracker&apos;s Y is turned from north, clockwise</source>
        <translation>Wie weit die Y-Achse des Trackers von Norden aus im Uhrzeigersinn gedreht ist</translation>
    </message>
    <message>
        <source>The project wants to %1.</source>
        <translation>Das Projekt möchte %1.</translation>
    </message>
    <message>
        <source>Allow</source>
        <translation>Erlauben</translation>
    </message>
    <message>
        <source>Only if you trust whoever made the project</source>
        <translation>Nur wenn Sie dem Ersteller des Projekts vertrauen</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Name</translation>
    </message>
    <message>
        <source>Point light</source>
        <translation>Punktlicht</translation>
    </message>
    <message>
        <source>Area light</source>
        <translation>Flächenlicht</translation>
    </message>
    <message>
        <source>It has keys, so a change here sets the key at the playhead.</source>
        <translation>Es hat Keys; eine Änderung hier setzt daher den Key an der Abspielposition.</translation>
    </message>
    <message>
        <source>Colour</source>
        <translation>Farbe</translation>
    </message>
    <message>
        <source>At 3.14, a white surface that faces it from a metre away looks white</source>
        <translation>Bei 3,14 erscheint eine ihm zugewandte weiße Fläche in einem Meter Abstand weiß</translation>
    </message>
    <message>
        <source>Radiance</source>
        <translation>Strahldichte</translation>
    </message>
    <message>
        <source>A larger light of the same radiance gives more light</source>
        <translation>Ein größeres Licht gleicher Strahldichte gibt mehr Licht ab</translation>
    </message>
    <message>
        <source>Corners</source>
        <translation>Ecken</translation>
    </message>
    <message>
        <source>It shines on the side from which they run anticlockwise. Turn and scale it on the stage.</source>
        <translation>Es strahlt zu der Seite, von der aus sie gegen den Uhrzeigersinn laufen. Drehen und skalieren Sie es auf der Bühne.</translation>
    </message>
    <message>
        <source>Corner %1</source>
        <translation>Ecke %1</translation>
    </message>
    <message>
        <source>Motion</source>
        <translation>Bewegung</translation>
    </message>
    <message>
        <source>Keys are set in the timeline (Ctrl+T), and cues switch the light in the Cues panel.</source>
        <translation>Keys werden in der Zeitleiste gesetzt (Strg+T); Cues schalten das Licht im Bereich „Cues“.</translation>
    </message>
    <message>
        <source>Method</source>
        <translation>Verfahren</translation>
    </message>
    <message>
        <source>Direct</source>
        <translation>Direkt</translation>
    </message>
    <message>
        <source>Radiosity</source>
        <translation>Radiosity</translation>
    </message>
    <message>
        <source>Light comes straight from the virtual lights. Everything may move.</source>
        <translation>Das Licht kommt direkt von den virtuellen Lichtern. Alles darf sich bewegen.</translation>
    </message>
    <message>
        <source>Light also bounces between real and virtual surfaces. When an object or a light has moved, the bounced light takes some seconds to follow. Observers move freely.</source>
        <translation>Das Licht wird auch zwischen realen und virtuellen Flächen reflektiert. Hat sich ein Objekt oder ein Licht bewegt, folgt das indirekte Licht erst nach einigen Sekunden. Betrachter können sich frei bewegen.</translation>
    </message>
    <message>
        <source>Its colour</source>
        <translation>Farbe</translation>
    </message>
    <message>
        <source>Ambient</source>
        <translation>Umgebung</translation>
    </message>
    <message>
        <source>Light on every surface, which keeps shadows from going black</source>
        <translation>Licht auf allen Flächen, damit Schatten nicht schwarz werden</translation>
    </message>
    <message>
        <source>Cover&apos;s edge</source>
        <translation>Abdeckkante</translation>
    </message>
    <message>
        <source>How softly an overlay covers the other observers&apos; occlusion shadows. More hides larger errors of registration</source>
        <translation>Wie weich ein Overlay die Verdeckungsschatten der anderen Betrachter abdeckt. Höhere Werte verbergen größere Einpassfehler</translation>
    </message>
    <message>
        <source> px</source>
        <translation> px</translation>
    </message>
    <message>
        <source>Frame rate</source>
        <translation>Bildrate</translation>
    </message>
    <message>
        <source>What the check before the show asks for</source>
        <translation>Was die Prüfung vor der Show verlangt</translation>
    </message>
    <message>
        <source> fps</source>
        <translation> fps</translation>
    </message>
    <message>
        <source>Installation</source>
        <translation>Installation</translation>
    </message>
    <message>
        <source>Real objects</source>
        <translation>Reale Objekte</translation>
    </message>
    <message>
        <source>Models of what stands in the case, in metres. The projectors paint light and shadow onto them. A plate is enough to start with.</source>
        <translation>Modelle dessen, was in der Vitrine steht, in Metern. Die Projektoren malen Licht und Schatten darauf. Für den Anfang genügt eine Platte.</translation>
    </message>
    <message>
        <source>Add a Real Plate</source>
        <translation>Reale Platte hinzufügen</translation>
    </message>
    <message>
        <source>60 by 45 cm, at Z = 0</source>
        <translation>60 × 45 cm, bei Z = 0</translation>
    </message>
    <message>
        <source>Add a Real Model…</source>
        <translation>Reales Modell hinzufügen…</translation>
    </message>
    <message>
        <source>Projectors</source>
        <translation>Projektoren</translation>
    </message>
    <message>
        <source>Projectors are the only light in the case. Two or more fill each other&apos;s shadows. Place one roughly now; calibration then finds its lens and its place.</source>
        <translation>Projektoren sind das einzige Licht in der Vitrine. Zwei oder mehr hellen gegenseitig ihre Schatten auf. Platzieren Sie jetzt einen grob; die Kalibrierung bestimmt dann Objektiv und Position.</translation>
    </message>
    <message>
        <source>Add a Projector</source>
        <translation>Projektor hinzufügen</translation>
    </message>
    <message>
        <source>Observers</source>
        <translation>Betrachter</translation>
    </message>
    <message>
        <source>An observer sees the real objects through a half mirror, which adds the virtual ones from a screen. There can be four, fixed or tracked.</source>
        <translation>Ein Betrachter sieht die realen Objekte durch einen Halbspiegel, der die virtuellen von einem Bildschirm einspiegelt. Bis zu vier sind möglich, fest oder getrackt.</translation>
    </message>
    <message>
        <source>Add an Observer</source>
        <translation>Betrachter hinzufügen</translation>
    </message>
    <message>
        <source>Virtual lights</source>
        <translation>Virtuelle Lichter</translation>
    </message>
    <message>
        <source>Real and virtual objects both look lit by these. A point light casts sharp shadows, and an area light soft ones.</source>
        <translation>Reale wie virtuelle Objekte erscheinen von ihnen beleuchtet. Ein Punktlicht wirft harte Schatten, ein Flächenlicht weiche.</translation>
    </message>
    <message>
        <source>Add a Point Light</source>
        <translation>Punktlicht hinzufügen</translation>
    </message>
    <message>
        <source>Add an Area Light</source>
        <translation>Flächenlicht hinzufügen</translation>
    </message>
    <message>
        <source>Reflectance</source>
        <translation>Reflexionsgrad</translation>
    </message>
    <message>
        <source>One colour in place of the model&apos;s own</source>
        <translation>Eine Farbe statt der des Modells</translation>
    </message>
    <message>
        <source>It stands in wherever no capture covers the surface.</source>
        <translation>Sie gilt überall, wo keine Aufnahme die Fläche erfasst.</translation>
    </message>
    <message>
        <source>X east, Y north and Z up, in metres</source>
        <translation>X nach Osten, Y nach Norden, Z nach oben, in Metern</translation>
    </message>
</context>
<context>
    <name>ShowcasePictures</name>
    <message>
        <source>Laying the captured colours on the real parts</source>
        <translation>Aufgenommene Farben werden auf die realen Teile gelegt</translation>
    </message>
    <message>
        <source>Dividing the surfaces into patches</source>
        <translation>Flächen werden in Patches unterteilt</translation>
    </message>
    <message>
        <source>%1% of %2 is black, so no projected light shows there.</source>
        <translation>%2: %1 % sind schwarz; dort ist daher kein projiziertes Licht zu sehen.</translation>
    </message>
    <message>
        <source>a real part</source>
        <translation>Ein reales Teil</translation>
    </message>
    <message>
        <source>%1 lights no real part.</source>
        <translation>%1 beleuchtet kein reales Teil.</translation>
    </message>
    <message>
        <source>Aim it at them, or calibrate it again.</source>
        <translation>Richten Sie ihn auf die Teile, oder kalibrieren Sie ihn erneut.</translation>
    </message>
    <message>
        <source>%1 cannot see the screen in the mirror, so the overlay is black.</source>
        <translation>%1 kann den Bildschirm im Spiegel nicht sehen; das Overlay ist daher schwarz.</translation>
    </message>
    <message>
        <source>Check the corners of both. The screen belongs on the observer&apos;s side of the mirror.</source>
        <translation>Prüfen Sie die Ecken von beiden. Der Bildschirm gehört auf dieselbe Seite des Spiegels wie der Betrachter.</translation>
    </message>
    <message>
        <source>Radiosity is too slow to follow an animation that is playing.</source>
        <translation>Radiosity ist zu langsam, um einer laufenden Animation zu folgen.</translation>
    </message>
    <message>
        <source>The direct light follows it, and the bounced light waits until it stops.</source>
        <translation>Das direkte Licht folgt ihr; das indirekte wartet, bis sie anhält.</translation>
    </message>
    <message>
        <source>Letting the light bounce</source>
        <translation>Indirektes Licht wird berechnet</translation>
    </message>
    <message>
        <source>Finding which surfaces see each other</source>
        <translation>Sichtbarkeit zwischen den Flächen wird bestimmt</translation>
    </message>
    <message>
        <source>Drawing the pictures</source>
        <translation>Bilder werden gezeichnet</translation>
    </message>
    <message>
        <source>The projectors are too dim for %1% of the real surfaces that %2 sees.</source>
        <translation>Die Projektoren sind für %1 % der realen Flächen, die %2 sieht, zu schwach.</translation>
    </message>
    <message>
        <source>Dim the virtual lights, or bring a projector nearer or more face-on.</source>
        <translation>Dimmen Sie die virtuellen Lichter, oder stellen Sie einen Projektor näher oder frontaler auf.</translation>
    </message>
    <message>
        <source>Give it a lighter, matte finish, or correct its albedo.</source>
        <translation>Geben Sie ihm eine hellere, matte Oberfläche oder korrigieren Sie seine Albedo.</translation>
    </message>
</context>
<context>
    <name>ShowcaseSteps</name>
    <message>
        <source>%1 of %2 with an output</source>
        <translation>%1 von %2 mit Ausgang</translation>
    </message>
    <message>
        <source>Projectors</source>
        <translation>Projektoren</translation>
    </message>
    <message>
        <source>Add what lights them</source>
        <translation>Projektor hinzufügen</translation>
    </message>
    <message>
        <source>Real objects</source>
        <translation>Reale Objekte</translation>
    </message>
    <message numerus="yes">
        <source>%n model(s)</source>
        <translation>
            <numerusform>%n Modell</numerusform>
            <numerusform>%n Modelle</numerusform>
        </translation>
    </message>
    <message>
        <source>Add what is in the case</source>
        <translation>Vitrineninhalt hinzufügen</translation>
    </message>
    <message>
        <source>Observers</source>
        <translation>Betrachter</translation>
    </message>
    <message>
        <source>Add who looks at them</source>
        <translation>Betrachter hinzufügen</translation>
    </message>
    <message>
        <source>Virtual lights</source>
        <translation>Virtuelle Lichter</translation>
    </message>
    <message numerus="yes">
        <source>%n light(s)</source>
        <translation>
            <numerusform>%n Licht</numerusform>
            <numerusform>%n Lichter</numerusform>
        </translation>
    </message>
    <message>
        <source>Add a light</source>
        <translation>Licht hinzufügen</translation>
    </message>
    <message>
        <source>Virtual objects</source>
        <translation>Virtuelle Objekte</translation>
    </message>
    <message numerus="yes">
        <source>%n object(s)</source>
        <translation>
            <numerusform>%n Objekt</numerusform>
            <numerusform>%n Objekte</numerusform>
        </translation>
    </message>
    <message>
        <source>Add a model</source>
        <translation>Modell hinzufügen</translation>
    </message>
    <message>
        <source>Method</source>
        <translation>Verfahren</translation>
    </message>
    <message>
        <source>Direct light</source>
        <translation>Direktes Licht</translation>
    </message>
    <message>
        <source>Radiosity</source>
        <translation>Radiosity</translation>
    </message>
</context>
<context>
    <name>ShowcaseThings</name>
    <message>
        <source>Click a corner to move it alone.</source>
        <translation>Klicken Sie auf eine Ecke, um nur diese zu verschieben.</translation>
    </message>
    <message>
        <source>Top left</source>
        <translation>Oben links</translation>
    </message>
    <message>
        <source>Top right</source>
        <translation>Oben rechts</translation>
    </message>
    <message>
        <source>Bottom left</source>
        <translation>Unten links</translation>
    </message>
    <message>
        <source>Moving it overrides its calibration.</source>
        <translation>Verschieben überschreibt die Kalibrierung.</translation>
    </message>
    <message>
        <source>Its tracker gives its place.</source>
        <translation>Die Position kommt vom Tracker.</translation>
    </message>
    <message>
        <source>Screen of %1</source>
        <translation>Bildschirm von „%1“</translation>
    </message>
    <message>
        <source>Mirror of %1</source>
        <translation>Spiegel von „%1“</translation>
    </message>
</context>
<context>
    <name>SkyText</name>
    <message>
        <source>The picture has %1 x %2 pixels, but the sightings so far are in %3 x %4.</source>
        <translation>Das Bild hat %1 x %2 Pixel, die bisherigen Peilungen gelten aber für %3 x %4.</translation>
    </message>
    <message>
        <source>Use pictures of one size, or remove the other sightings.</source>
        <translation>Verwenden Sie Bilder gleicher Größe, oder entfernen Sie die anderen Peilungen.</translation>
    </message>
    <message>
        <source>The sky camera&apos;s calibration was given. No sighting has checked it.</source>
        <translation>Die Kalibrierung der Himmelskamera wurde vorgegeben. Keine Peilung hat sie geprüft.</translation>
    </message>
    <message>
        <source>It would agree %1 h later. Check the time&apos;s offset, and summer time.</source>
        <translation>%1 h später würde es passen. Prüfen Sie UTC-Versatz und Sommerzeit.</translation>
    </message>
    <message>
        <source>It would agree %1 h earlier. Check the time&apos;s offset, and summer time.</source>
        <translation>%1 h früher würde es passen. Prüfen Sie UTC-Versatz und Sommerzeit.</translation>
    </message>
    <message>
        <source>It would agree at the opposite longitude. West of Greenwich is negative.</source>
        <translation>Beim entgegengesetzten Längengrad würde es passen. Westlich von Greenwich ist er negativ.</translation>
    </message>
    <message>
        <source>It would agree at the opposite latitude. South of the equator is negative.</source>
        <translation>Beim entgegengesetzten Breitengrad würde es passen. Südlich des Äquators ist er negativ.</translation>
    </message>
    <message>
        <source>Check the date, the time and the place, and that the model stands level.</source>
        <translation>Prüfen Sie Datum, Zeit und Standort und ob das Modell waagerecht steht.</translation>
    </message>
    <message>
        <source>The sun stood so high that its bearing is uncertain. Sight it earlier or later.</source>
        <translation>Die Sonne stand so hoch, dass ihre Richtung unsicher ist. Peilen Sie sie früher oder später an.</translation>
    </message>
    <message>
        <source>The shadow is under half a metre long, so a centimetre is over a degree. Use a longer one.</source>
        <translation>Der Schatten ist kürzer als ein halber Meter; ein Zentimeter macht daher über ein Grad aus. Verwenden Sie einen längeren.</translation>
    </message>
    <message>
        <source>of the sighting</source>
        <translation>der Peilung</translation>
    </message>
    <message>
        <source>At that time the sun is below the horizon.</source>
        <translation>Zu dieser Zeit steht die Sonne unter dem Horizont.</translation>
    </message>
    <message>
        <source>Check the time, its offset and the place.</source>
        <translation>Prüfen Sie Zeit, UTC-Versatz und Standort.</translation>
    </message>
    <message>
        <source>The line to the sun does not point upward.</source>
        <translation>Die Linie zur Sonne zeigt nicht nach oben.</translation>
    </message>
    <message>
        <source>Click the shadow&apos;s tip first, and then the point that casts it.</source>
        <translation>Klicken Sie zuerst auf die Schattenspitze, dann auf den Punkt, der sie wirft.</translation>
    </message>
    <message>
        <source>Click the sun itself, not its reflection.</source>
        <translation>Klicken Sie auf die Sonne selbst, nicht auf ihre Spiegelung.</translation>
    </message>
    <message>
        <source>The sun was seen %L1° high, but stood %L2° high at that time.</source>
        <translation>Die Sonne wurde in %L1° Höhe gepeilt, stand zu dieser Zeit aber %L2° hoch.</translation>
    </message>
    <message>
        <source>See also that the shadow belongs to the point that you chose.</source>
        <translation>Prüfen Sie auch, ob der Schatten zum gewählten Punkt gehört.</translation>
    </message>
    <message>
        <source>North lies at a pan of %L1°. The sun&apos;s height agrees within %L2°.</source>
        <translation>Norden liegt bei einem Schwenk von %L1°. Die Sonnenhöhe stimmt bis auf %L2°.</translation>
    </message>
    <message>
        <source>So near noon the height would agree even with a clock that is an hour out. Make sure of the time&apos;s offset.</source>
        <translation>So nah am Mittag würde die Höhe auch stimmen, wenn die Uhr eine Stunde falsch ginge. Prüfen Sie den UTC-Versatz genau.</translation>
    </message>
    <message>
        <source>The picture has %1 x %2 pixels, but those before it have %3 x %4.</source>
        <translation>Das Bild hat %1 x %2 Pixel, die vorherigen aber %3 x %4.</translation>
    </message>
    <message>
        <source>Use pictures of one camera, as it gave them.</source>
        <translation>Verwenden Sie unveränderte Bilder einer einzigen Kamera.</translation>
    </message>
    <message>
        <source>Looking for the sun</source>
        <translation>Sonne wird gesucht</translation>
    </message>
    <message>
        <source>line %1</source>
        <translation>Zeile %1</translation>
    </message>
    <message>
        <source>The table has only one of the columns u and v.</source>
        <translation>Die Tabelle hat nur eine der Spalten u und v.</translation>
    </message>
    <message>
        <source>Add the other.</source>
        <translation>Ergänzen Sie die andere.</translation>
    </message>
    <message>
        <source>Line %1 has neither a pixel nor a picture.</source>
        <translation>Zeile %1 hat weder ein Pixel noch ein Bild.</translation>
    </message>
    <message>
        <source>Give it u and v, or a file.</source>
        <translation>Geben Sie dort u und v oder eine Datei an.</translation>
    </message>
    <message>
        <source>The sun is not clear in this picture.</source>
        <translation>Die Sonne ist in diesem Bild nicht klar zu erkennen.</translation>
    </message>
    <message>
        <source>It was left out.</source>
        <translation>Das Bild wurde ausgelassen.</translation>
    </message>
    <message>
        <source>of a sighting</source>
        <translation>einer Peilung</translation>
    </message>
    <message>
        <source>The sightings do not lie on the sun&apos;s path: %1 of %2 are more than %L3° off.</source>
        <translation>Die Peilungen liegen nicht auf der Sonnenbahn: %1 von %2 weichen um mehr als %L3° ab.</translation>
    </message>
    <message>
        <source>Check the place, and each sighting&apos;s time and offset.</source>
        <translation>Prüfen Sie den Standort sowie Zeit und UTC-Versatz jeder Peilung.</translation>
    </message>
    <message>
        <source>The sky camera shows the sun within %L1° (median of %2). Its axis is %L3° from the zenith, and the picture&apos;s top points to %L4°.</source>
        <translation>Die Himmelskamera zeigt die Sonne auf %L1° genau (Median aus %2). Ihre Achse liegt %L3° vom Zenit, und der obere Bildrand weist nach %L4°.</translation>
    </message>
    <message>
        <source>The sightings span only %L1° of the sun&apos;s path, which leaves the rest of the sky uncertain. Add some from two hours earlier or later.</source>
        <translation>Die Peilungen umfassen nur %L1° der Sonnenbahn; der übrige Himmel bleibt unsicher. Ergänzen Sie einige von zwei Stunden früher oder später.</translation>
    </message>
    <message>
        <source>The sightings scatter. Use pictures in which no cloud touches the sun.</source>
        <translation>Die Peilungen streuen. Verwenden Sie Bilder, in denen keine Wolke die Sonne berührt.</translation>
    </message>
    <message>
        <source>If the camera stands level, the times are out: an hour looks like a lean of up to 15°. Check their offset, and the longitude.</source>
        <translation>Steht die Kamera waagerecht, stimmen die Zeiten nicht: Eine Stunde wirkt wie ein Schiefstand von bis zu 15°. Prüfen Sie UTC-Versatz und Längengrad.</translation>
    </message>
    <message>
        <source>Left out, as not on the sun&apos;s path: %1.</source>
        <translation>Ausgelassen, da nicht auf der Sonnenbahn: %1.</translation>
    </message>
    <message>
        <source>The picture is mirrored, which is allowed for.</source>
        <translation>Das Bild ist gespiegelt; das wird berücksichtigt.</translation>
    </message>
    <message>
        <source>The sky camera has %1 of the %2 sightings of the sun that it needs.</source>
        <translation>Die Himmelskamera hat %1 der %2 nötigen Sonnenpeilungen.</translation>
    </message>
    <message>
        <source>Add pictures from other times of day, an hour or more apart.</source>
        <translation>Ergänzen Sie Bilder von anderen Tageszeiten, mit mindestens einer Stunde Abstand.</translation>
    </message>
    <message>
        <source>At %1 the sun is below the horizon.</source>
        <translation>Zur Zeit %1 steht die Sonne unter dem Horizont.</translation>
    </message>
    <message>
        <source>Check that time, its offset and the place.</source>
        <translation>Prüfen Sie diese Zeit, ihren UTC-Versatz und den Standort.</translation>
    </message>
    <message>
        <source>The sighting at %1 lies outside a picture of %2 x %3 pixels.</source>
        <translation>Die Peilung von %1 liegt außerhalb eines Bildes mit %2 x %3 Pixeln.</translation>
    </message>
    <message>
        <source>Check the size, and that u counts columns and v rows.</source>
        <translation>Prüfen Sie die Größe und ob u die Spalten und v die Zeilen zählt.</translation>
    </message>
    <message>
        <source>The sky camera gives %1 x %2 pixels, but was calibrated for %3 x %4.</source>
        <translation>Die Himmelskamera liefert %1 x %2 Pixel, wurde aber für %3 x %4 kalibriert.</translation>
    </message>
    <message>
        <source>Set it to that size, or calibrate it again in Calibrate &gt; Daylight.</source>
        <translation>Stellen Sie diese Größe ein, oder kalibrieren Sie sie unter Kalibrieren &gt; Tageslicht neu.</translation>
    </message>
    <message>
        <source>The sky camera&apos;s picture is white all over.</source>
        <translation>Das Bild der Himmelskamera ist völlig weiß.</translation>
    </message>
    <message>
        <source>Shorten its exposure.</source>
        <translation>Belichten Sie kürzer.</translation>
    </message>
    <message>
        <source>The sky camera&apos;s picture is black by day.</source>
        <translation>Das Bild der Himmelskamera ist bei Tag schwarz.</translation>
    </message>
    <message>
        <source>Uncover it, or lengthen its exposure.</source>
        <translation>Nehmen Sie die Abdeckung ab, oder belichten Sie länger.</translation>
    </message>
</context>
<context>
    <name>SurveyText</name>
    <message>
        <source>Reading the probe</source>
        <translation>Sonde wird gelesen</translation>
    </message>
    <message>
        <source>The project has no video.</source>
        <translation>Das Projekt hat kein Video.</translation>
    </message>
    <message>
        <source>Use the probe, or choose the video first.</source>
        <translation>Verwenden Sie die Sonde, oder wählen Sie zuerst das Video.</translation>
    </message>
    <message>
        <source>Taking the light out of the probe</source>
        <translation>Licht wird aus der Sonde herausgerechnet</translation>
    </message>
    <message>
        <source>Nothing has checked north, for the probe shows no sun.</source>
        <translation>Norden ist ungeprüft, da die Sonde keine Sonne zeigt.</translation>
    </message>
    <message>
        <source>Sight a shadow on a sunny day.</source>
        <translation>Peilen Sie an einem sonnigen Tag einen Schatten an.</translation>
    </message>
    <message>
        <source>%1 of %2 samples are clipped or disagree.</source>
        <translation>%1 von %2 Messpunkten sind ausgebrannt oder widersprüchlich.</translation>
    </message>
    <message>
        <source>Check the video&apos;s time and exposure, and that the model lies on the picture.</source>
        <translation>Prüfen Sie Zeit und Belichtung des Videos und ob sich das Modell mit dem Bild deckt.</translation>
    </message>
    <message>
        <source>There is no video to try it on.</source>
        <translation>Es gibt kein Video zum Ausprobieren.</translation>
    </message>
    <message>
        <source>The daylight is set up, and can be trusted.</source>
        <translation>Das Tageslicht ist eingerichtet und verlässlich.</translation>
    </message>
    <message>
        <source>The daylight can be used, but something is in doubt.</source>
        <translation>Das Tageslicht ist verwendbar, aber etwas ist fraglich.</translation>
    </message>
    <message>
        <source>The light will be wrong as things stand.</source>
        <translation>So wird das Licht falsch sein.</translation>
    </message>
    <message>
        <source>Sun and sky are measured, from %1 samples in the sun and %2 in the shade.</source>
        <translation>Sonne und Himmel werden gemessen, an %1 Messpunkten in der Sonne und %2 im Schatten.</translation>
    </message>
    <message>
        <source>Only sunlit surfaces are in view, so the sky is kept as it was.</source>
        <translation>Nur besonnte Flächen sind im Bild; der Himmel bleibt daher, wie er war.</translation>
    </message>
    <message>
        <source>To measure it, have a real shadow on a trusted surface in view.</source>
        <translation>Um ihn zu messen, muss ein realer Schatten auf einer verlässlichen Fläche im Bild sein.</translation>
    </message>
    <message>
        <source>Only shade is in view, so the sun is kept as it was.</source>
        <translation>Nur Schatten ist im Bild; die Sonne bleibt daher, wie sie war.</translation>
    </message>
    <message>
        <source>To measure it, have a sunlit, trusted surface in view that is not clipped.</source>
        <translation>Um sie zu messen, muss eine besonnte, verlässliche und nicht ausgebrannte Fläche im Bild sein.</translation>
    </message>
    <message>
        <source>Nothing trusted is in view, so the last good light is kept.</source>
        <translation>Nichts Verlässliches ist im Bild; das letzte gute Licht wird daher beibehalten.</translation>
    </message>
    <message>
        <source>Aim at modelled ground or walls that the probe shows too, or paint them in Calibrate &gt; Daylight.</source>
        <translation>Richten Sie die Kamera auf modellierten Boden oder Wände, die auch die Sonde zeigt, oder markieren Sie sie unter Kalibrieren &gt; Tageslicht.</translation>
    </message>
    <message>
        <source>It is night. There is no sun, and what light there is counts as sky.</source>
        <translation>Es ist Nacht. Es gibt keine Sonne, und alles vorhandene Licht zählt als Himmel.</translation>
    </message>
    <message>
        <source>Preview: the virtual objects have the light of a clear day, not the video&apos;s.</source>
        <translation>Vorschau: Die virtuellen Objekte haben das Licht eines klaren Tages, nicht das des Videos.</translation>
    </message>
    <message>
        <source>%1, sun below the horizon</source>
        <translation>%1, Sonne unter dem Horizont</translation>
    </message>
    <message>
        <source>north</source>
        <translation>Norden</translation>
    </message>
    <message>
        <source>north-east</source>
        <translation>Nordosten</translation>
    </message>
    <message>
        <source>east</source>
        <translation>Osten</translation>
    </message>
    <message>
        <source>south-east</source>
        <translation>Südosten</translation>
    </message>
    <message>
        <source>south</source>
        <translation>Süden</translation>
    </message>
    <message>
        <source>south-west</source>
        <translation>Südwesten</translation>
    </message>
    <message>
        <source>west</source>
        <translation>Westen</translation>
    </message>
    <message>
        <source>north-west</source>
        <translation>Nordwesten</translation>
    </message>
    <message>
        <source>%1, sun %2° high in the %3</source>
        <translation>%1, Sonne %2° hoch im %3</translation>
    </message>
    <message>
        <source>Give the site&apos;s latitude and longitude.</source>
        <translation>Geben Sie Breiten- und Längengrad des Schauplatzes an.</translation>
    </message>
    <message>
        <source>Any map shows them. Two decimals are enough.</source>
        <translation>Jede Landkarte zeigt sie. Zwei Nachkommastellen genügen.</translation>
    </message>
    <message>
        <source>The project has no light probe.</source>
        <translation>Das Projekt hat keine Lichtsonde.</translation>
    </message>
    <message>
        <source>Make one by day in Calibrate &gt; HDR Light Probe, note the time, and come back.</source>
        <translation>Erstellen Sie bei Tag eine unter Kalibrieren &gt; HDR-Lichtsonde, notieren Sie die Zeit, und kehren Sie hierher zurück.</translation>
    </message>
    <message>
        <source>Give the time at which the probe was taken.</source>
        <translation>Geben Sie die Aufnahmezeit der Sonde an.</translation>
    </message>
    <message>
        <source>Four minutes move the sun by up to a degree.</source>
        <translation>In vier Minuten wandert die Sonne um bis zu ein Grad.</translation>
    </message>
    <message>
        <source>By this time and place the probe was taken at night.</source>
        <translation>Laut Zeit und Standort wurde die Sonde nachts aufgenommen.</translation>
    </message>
    <message>
        <source>Check the time, its offset and the signs of latitude and longitude, or take a probe by day.</source>
        <translation>Prüfen Sie die Zeit, ihren UTC-Versatz und die Vorzeichen von Breite und Länge, oder nehmen Sie eine Sonde bei Tag auf.</translation>
    </message>
    <message>
        <source>The probe: %1.</source>
        <translation>Die Sonde: %1.</translation>
    </message>
    <message>
        <source>No clock at this longitude has that offset. West of Greenwich both are negative.</source>
        <translation>Auf diesem Längengrad hat keine Uhr diesen UTC-Versatz. Westlich von Greenwich sind beide negativ.</translation>
    </message>
    <message>
        <source>The video: %1.</source>
        <translation>Das Video: %1.</translation>
    </message>
    <message>
        <source>The video has no time, so the sun will stand where it did in the probe.</source>
        <translation>Das Video hat keine Zeit; die Sonne wird daher wie in der Sonde stehen.</translation>
    </message>
    <message>
        <source>%1 in the sun, %2 in the shade, %3 left out</source>
        <translation>%1 in der Sonne, %2 im Schatten, %3 ausgelassen</translation>
    </message>
    <message>
        <source>N</source>
        <translation>N</translation>
    </message>
    <message>
        <source>E</source>
        <translation>O</translation>
    </message>
    <message>
        <source>S</source>
        <translation>S</translation>
    </message>
    <message>
        <source>W</source>
        <translation>W</translation>
    </message>
</context>
<context>
    <name>TableText</name>
    <message>
        <source>The table has more than %L1 lines or %L2 cells.</source>
        <translation>Die Tabelle hat mehr als %L1 Zeilen oder %L2 Zellen.</translation>
    </message>
    <message>
        <source>Check that it is the right file, or split it.</source>
        <translation>Prüfen Sie, ob es die richtige Datei ist, oder teilen Sie sie auf.</translation>
    </message>
    <message>
        <source>The table has no column &quot;%1&quot;.</source>
        <translation>Die Tabelle hat keine Spalte &quot;%1&quot;.</translation>
    </message>
    <message>
        <source>Start it with a row that names these columns: %1</source>
        <translation>Beginnen Sie sie mit einer Zeile, die diese Spalten nennt: %1</translation>
    </message>
    <message>
        <source>More than one column could be &quot;%1&quot;.</source>
        <translation>Mehrere Spalten könnten &quot;%1&quot; sein.</translation>
    </message>
    <message>
        <source>Remove or rename all but one.</source>
        <translation>Entfernen Sie alle bis auf eine, oder benennen Sie sie um.</translation>
    </message>
    <message>
        <source>Line %1 starts with the spreadsheet&apos;s error %2.</source>
        <translation>Zeile %1 beginnt mit dem Fehler %2 der Tabellenkalkulation.</translation>
    </message>
    <message>
        <source>Correct that cell&apos;s formula, and save the table again.</source>
        <translation>Korrigieren Sie die Formel dieser Zelle, und speichern Sie die Tabelle erneut.</translation>
    </message>
    <message>
        <source>Line %1 starts with #.</source>
        <translation>Zeile %1 beginnt mit #.</translation>
    </message>
    <message>
        <source>It is left out as a comment.</source>
        <translation>Sie wird als Kommentar ausgelassen.</translation>
    </message>
    <message>
        <source>Line %1 has %2 cells, but the header has %3.</source>
        <translation>Zeile %1 hat %2 Zellen, die Kopfzeile aber %3.</translation>
    </message>
    <message>
        <source>Name every column. With decimal commas, separate the cells by semicolons.</source>
        <translation>Benennen Sie jede Spalte. Trennen Sie die Zellen bei Dezimalkommas mit Semikolons.</translation>
    </message>
    <message>
        <source>Line %1: &quot;%2&quot; may be thousands or decimals.</source>
        <translation>Zeile %1: „%2“ kann Tausender oder Dezimalstellen meinen.</translation>
    </message>
    <message>
        <source>Use one decimal mark throughout, and no thousands separator.</source>
        <translation>Verwenden Sie durchgehend dasselbe Dezimalzeichen und kein Tausendertrennzeichen.</translation>
    </message>
    <message>
        <source>Line %1 has no value for &quot;%2&quot;.</source>
        <translation>Zeile %1 hat keinen Wert für &quot;%2&quot;.</translation>
    </message>
    <message>
        <source>Line %1: &quot;%2&quot; is not a number for &quot;%3&quot;.</source>
        <translation>Zeile %1: „%2“ ist keine Zahl für &quot;%3&quot;.</translation>
    </message>
    <message>
        <source>Give a plain number, without a unit or a thousands separator.</source>
        <translation>Geben Sie eine reine Zahl an, ohne Einheit und Tausendertrennzeichen.</translation>
    </message>
</context>
<context>
    <name>Task</name>
    <message>
        <source>Cancelling…</source>
        <translation>Wird abgebrochen…</translation>
    </message>
</context>
<context>
    <name>ThingDrag</name>
    <message>
        <source>Turned by %L1°</source>
        <translation>Um %L1° gedreht</translation>
    </message>
    <message>
        <source>Scaled by %L1</source>
        <translation>Um Faktor %L1 skaliert</translation>
    </message>
    <message>
        <source>At X %L1, Y %L2, Z %L3 m</source>
        <translation>Bei X %L1; Y %L2; Z %L3 m</translation>
    </message>
    <message>
        <source>Turn %1</source>
        <translation>%1 drehen</translation>
    </message>
    <message>
        <source>Scale %1</source>
        <translation>%1 skalieren</translation>
    </message>
    <message>
        <source>Move %1</source>
        <translation>%1 verschieben</translation>
    </message>
</context>
<context>
    <name>TrackSheet</name>
    <message>
        <source>Each virtual object gets a track here.</source>
        <translation>Jedes virtuelle Objekt erhält hier eine Spur.</translation>
    </message>
    <message>
        <source>Seconds</source>
        <translation>Sekunden</translation>
    </message>
    <message>
        <source>Add a key, move the playhead on, and move the object.</source>
        <translation>Key hinzufügen, Abspielposition vorrücken, Objekt bewegen.</translation>
    </message>
</context>
<context>
    <name>penumbra::AssetWatch</name>
    <message>
        <source>Update %1</source>
        <translation>%1 aktualisieren</translation>
    </message>
    <message>
        <source>%1 has changed, and is read again.</source>
        <translation>%1 wurde geändert und wird neu gelesen.</translation>
    </message>
    <message>
        <source>Find %1</source>
        <translation>%1 suchen</translation>
    </message>
    <message>
        <source>Files of its kind (*%1)</source>
        <translation>Dateien dieses Typs (*%1)</translation>
    </message>
    <message>
        <source>Relink %1</source>
        <translation>%1 neu verknüpfen</translation>
    </message>
    <message>
        <source>%1 was found.</source>
        <translation>%1 wurde gefunden.</translation>
    </message>
    <message>
        <source>%1 was found, and %2 more with it.</source>
        <translation>%1 wurde gefunden, dazu %2 weitere.</translation>
    </message>
</context>
<context>
    <name>penumbra::Autosave</name>
    <message>
        <source>The autosave failed, so save often. %1</source>
        <translation>Die automatische Sicherung ist fehlgeschlagen; speichern Sie daher oft. %1</translation>
    </message>
    <message>
        <source>Recover Unsaved Work</source>
        <translation>Ungespeicherte Arbeit wiederherstellen</translation>
    </message>
    <message>
        <source>Penumbra ended with unsaved changes to %1, from %2.</source>
        <translation>Penumbra wurde mit ungespeicherten Änderungen an %1 beendet (Stand: %2).</translation>
    </message>
    <message>
        <source>Penumbra ended in the middle of a wizard, in %1, on %2.</source>
        <translation>Penumbra wurde mitten in einem Assistenten beendet, in %1 (Stand: %2).</translation>
    </message>
    <message>
        <source>&amp;Recover</source>
        <translation>&amp;Wiederherstellen</translation>
    </message>
    <message>
        <source>Unsaved work was kept, but cannot be read. %1</source>
        <translation>Ungespeicherte Arbeit wurde gesichert, lässt sich aber nicht lesen. %1</translation>
    </message>
    <message>
        <source>Ask &amp;Next Time</source>
        <translation>&amp;Nächstes Mal fragen</translation>
    </message>
    <message>
        <source>&amp;Discard</source>
        <translation>&amp;Verwerfen</translation>
    </message>
</context>
<context>
    <name>penumbra::BracketTree</name>
    <message>
        <source>Photograph</source>
        <translation>Foto</translation>
    </message>
    <message>
        <source>Time (s)</source>
        <translation>Zeit (s)</translation>
    </message>
    <message>
        <source>f-number</source>
        <translation>Blende</translation>
    </message>
    <message>
        <source>ISO</source>
        <translation>ISO</translation>
    </message>
    <message>
        <source>Direction %1</source>
        <translation>Richtung %1</translation>
    </message>
    <message>
        <source>Direction %1, through a filter</source>
        <translation>Richtung %1, mit Filter</translation>
    </message>
    <message>
        <source>Drop a folder of photographs here.
JPEG, PNG, TIFF and RAW are sorted into brackets.</source>
        <translation>Ziehen Sie einen Ordner mit Fotos hierher.
JPEG, PNG, TIFF und RAW werden in Belichtungsreihen sortiert.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a number above zero.</source>
        <translation>„%1“ ist keine Zahl über null.</translation>
    </message>
    <message>
        <source>Type a time as 1/250 or 0.004.</source>
        <translation>Geben Sie eine Zeit als 1/250 oder 0.004 ein.</translation>
    </message>
    <message>
        <source>Change a Photograph</source>
        <translation>Foto ändern</translation>
    </message>
    <message>
        <source>Photographs</source>
        <translation>Fotos</translation>
    </message>
</context>
<context>
    <name>penumbra::CalibrateMenu</name>
    <message>
        <source>Connecting the Camera</source>
        <translation>Kamera wird verbunden</translation>
    </message>
    <message>
        <source>&amp;Calibrate</source>
        <translation>&amp;Kalibrieren</translation>
    </message>
    <message>
        <source>Camera &amp;Intrinsics…</source>
        <translation>Kamera&amp;intrinsik…</translation>
    </message>
    <message>
        <source>Pan-Tilt &amp;Fixpoints…</source>
        <translation>Schwenkkopf-&amp;Passpunkte…</translation>
    </message>
    <message>
        <source>HDR Light &amp;Probe…</source>
        <translation>HDR-&amp;Lichtsonde…</translation>
    </message>
    <message>
        <source>&amp;Daylight…</source>
        <translation>&amp;Tageslicht…</translation>
    </message>
    <message>
        <source>&amp;Shadowing Planes…</source>
        <translation>&amp;Schattenebenen…</translation>
    </message>
    <message>
        <source>Pro&amp;jector and Reflectance…</source>
        <translation>Pro&amp;jektor und Reflexionsgrad…</translation>
    </message>
</context>
<context>
    <name>penumbra::CameraMarksPage</name>
    <message>
        <source>The Camera&apos;s Place</source>
        <translation>Position der Kamera</translation>
    </message>
    <message>
        <source>Click a corner of the model, and then the same corner in the camera&apos;s picture. Mark eight or more, not all in one plane. The wheel zooms, and the arrow keys move a mark.</source>
        <translation>Klicken Sie auf eine Ecke des Modells und dann auf dieselbe Ecke im Kamerabild. Markieren Sie mindestens acht, nicht alle in einer Ebene. Das Mausrad zoomt, die Pfeiltasten verschieben eine Markierung.</translation>
    </message>
    <message>
        <source>Take a New Picture</source>
        <translation>Neues Bild aufnehmen</translation>
    </message>
    <message>
        <source>The Camera Has Moved</source>
        <translation>Kamera wurde bewegt</translation>
    </message>
    <message>
        <source>Clears its marks. The simulated camera is moved for you</source>
        <translation>Löscht ihre Markierungen. Die simulierte Kamera wird automatisch versetzt</translation>
    </message>
    <message>
        <source>Use the Project&apos;s Camera</source>
        <translation>Projektkamera verwenden</translation>
    </message>
    <message>
        <source>For one whose lens and place are calibrated already</source>
        <translation>Für eine Kamera, deren Objektiv und Position schon kalibriert sind</translation>
    </message>
    <message>
        <source>Move Camera</source>
        <translation>Kamera versetzen</translation>
    </message>
    <message>
        <source>The camera&apos;s pictures are not of the calibrated size.</source>
        <translation>Die Bilder der Kamera haben nicht die kalibrierte Größe.</translation>
    </message>
    <message>
        <source>Clear its marks, and mark again.</source>
        <translation>Löschen Sie ihre Markierungen, und markieren Sie erneut.</translation>
    </message>
</context>
<context>
    <name>penumbra::CheckDialog</name>
    <message>
        <source>Check Before the Show</source>
        <translation>Prüfung vor der Show</translation>
    </message>
    <message>
        <source>Start the Show</source>
        <translation>Show starten</translation>
    </message>
</context>
<context>
    <name>penumbra::ClipChooser</name>
    <message>
        <source>Clip</source>
        <translation>Clip</translation>
    </message>
    <message>
        <source>No clip</source>
        <translation>Kein Clip</translation>
    </message>
    <message>
        <source>%1 (not found)</source>
        <translation>%1 (nicht gefunden)</translation>
    </message>
    <message>
        <source>One of the model&apos;s own animations</source>
        <translation>Eine der eigenen Animationen des Modells</translation>
    </message>
    <message>
        <source>The model has no animations of its own</source>
        <translation>Das Modell hat keine eigenen Animationen</translation>
    </message>
    <message>
        <source>Change the Clip</source>
        <translation>Clip ändern</translation>
    </message>
</context>
<context>
    <name>penumbra::CuesPanel</name>
    <message>
        <source>Preview it in the picture</source>
        <translation>Vorschau im Bild</translation>
    </message>
    <message>
        <source>Start at the Chosen C&amp;ue</source>
        <translation>Beim &amp;gewählten Cue starten</translation>
    </message>
    <message>
        <source>Edit the &amp;Cues</source>
        <translation>&amp;Cues bearbeiten</translation>
    </message>
    <message>
        <source>C&amp;heck Before the Show…</source>
        <translation>Vor der Show &amp;prüfen…</translation>
    </message>
    <message>
        <source>Open the &amp;Log</source>
        <translation>Protoko&amp;ll öffnen</translation>
    </message>
    <message>
        <source>A cue says which virtual objects are visible and playing. In the show, a key or a clicker steps from one cue to the next. Without cues, every object is on show.</source>
        <translation>Ein Cue legt fest, welche virtuellen Objekte sichtbar sind und abgespielt werden. In der Show schaltet eine Taste oder ein Presenter von Cue zu Cue. Ohne Cues sind alle Objekte zu sehen.</translation>
    </message>
    <message>
        <source>Cues</source>
        <translation>Cues</translation>
    </message>
    <message>
        <source>Add a Cue</source>
        <translation>Cue hinzufügen</translation>
    </message>
    <message>
        <source>Adds a cue after the chosen one, with the same objects</source>
        <translation>Fügt nach dem gewählten Cue einen mit denselben Objekten ein</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Entfernen</translation>
    </message>
    <message>
        <source>Earlier</source>
        <translation>Früher</translation>
    </message>
    <message>
        <source>Later</source>
        <translation>Später</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Name</translation>
    </message>
    <message>
        <source>What the console, OSC and --cue call it</source>
        <translation>Der Name für Konsole, OSC und --cue</translation>
    </message>
    <message>
        <source>The cue&apos;s objects</source>
        <translation>Objekte des Cues</translation>
    </message>
    <message>
        <source>Visible</source>
        <translation>Sichtbar</translation>
    </message>
    <message>
        <source>Playing</source>
        <translation>Läuft</translation>
    </message>
    <message>
        <source>Fade</source>
        <translation>Überblendung</translation>
    </message>
    <message>
        <source>How long objects take to come and go</source>
        <translation>Wie lange Objekte zum Ein- und Ausblenden brauchen</translation>
    </message>
    <message>
        <source> s</source>
        <translation> s</translation>
    </message>
    <message>
        <source>Hold</source>
        <translation>Halten</translation>
    </message>
    <message>
        <source>How long the cue stays after its fade, when the show loops</source>
        <translation>Wie lange der Cue nach der Überblendung steht, wenn die Show in Schleife läuft</translation>
    </message>
    <message>
        <source>Start its animations again</source>
        <translation>Animationen neu starten</translation>
    </message>
    <message>
        <source>Otherwise an object&apos;s animation starts when it appears, and goes on through later cues</source>
        <translation>Sonst beginnt die Animation eines Objekts bei seinem Erscheinen und läuft durch spätere Cues weiter</translation>
    </message>
    <message>
        <source>While this panel is in view</source>
        <translation>Solange dieser Bereich sichtbar ist</translation>
    </message>
    <message>
        <source>Cue %1</source>
        <translation>Cue %1</translation>
    </message>
    <message>
        <source>Remove a Cue</source>
        <translation>Cue entfernen</translation>
    </message>
    <message>
        <source>Move a Cue</source>
        <translation>Cue verschieben</translation>
    </message>
    <message>
        <source>Change the Cue&apos;s Objects</source>
        <translation>Objekte des Cues ändern</translation>
    </message>
    <message>
        <source>%1 (hidden in the Objects list)</source>
        <translation>%1 (in der Liste „Objekte“ ausgeblendet)</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>Automatisch</translation>
    </message>
    <message>
        <source>%1, %2 × %3</source>
        <translation>%1, %2 × %3</translation>
    </message>
    <message>
        <source>%1, not connected</source>
        <translation>%1, nicht verbunden</translation>
    </message>
    <message>
        <source>Screen</source>
        <translation>Bildschirm</translation>
    </message>
    <message>
        <source>Where the audience looks. Automatic takes a second screen if there is one</source>
        <translation>Wohin das Publikum schaut. „Automatisch“ nimmt einen zweiten Bildschirm, falls vorhanden</translation>
    </message>
    <message>
        <source>Open the console with one screen too</source>
        <translation>Konsole auch bei einem Bildschirm</translation>
    </message>
    <message>
        <source>In the show, C opens and closes it</source>
        <translation>In der Show öffnet und schließt C sie</translation>
    </message>
    <message>
        <source>The Folder for Screenshots and Recordings</source>
        <translation>Ordner für Screenshots und Aufzeichnungen</translation>
    </message>
    <message>
        <source>Record to</source>
        <translation>Zielordner</translation>
    </message>
    <message>
        <source>Remote control by OSC</source>
        <translation>Fernsteuerung per OSC</translation>
    </message>
    <message>
        <source>While the show runs</source>
        <translation>Während die Show läuft</translation>
    </message>
    <message>
        <source>Listen on</source>
        <translation>Empfang auf</translation>
    </message>
    <message>
        <source>127.0.0.1 for programs on this computer, 0.0.0.0 for every network</source>
        <translation>127.0.0.1 für Programme auf diesem Computer, 0.0.0.0 für alle Netzwerke</translation>
    </message>
    <message>
        <source>Port</source>
        <translation>Port</translation>
    </message>
    <message>
        <source>UDP; 0 takes any that is free</source>
        <translation>UDP; 0 nimmt einen beliebigen freien</translation>
    </message>
    <message>
        <source>Reply port</source>
        <translation>Antwortport</translation>
    </message>
    <message>
        <source>Where the controller listens for the status; 0 answers where it asked from</source>
        <translation>Wo die Steuerung den Status empfängt; 0 antwortet an den Port der Anfrage</translation>
    </message>
    <message>
        <source>Anyone who can reach this address could run the show.</source>
        <translation>Jeder, der diese Adresse erreicht, könnte die Show steuern.</translation>
    </message>
    <message>
        <source>Allow</source>
        <translation>Erlauben</translation>
    </message>
    <message>
        <source>Remembered on this computer</source>
        <translation>Wird auf diesem Computer gespeichert</translation>
    </message>
    <message>
        <source>The show</source>
        <translation>Die Show</translation>
    </message>
    <message>
        <source>Check…</source>
        <translation>Prüfen…</translation>
    </message>
    <message>
        <source>Start (F11)</source>
        <translation>Starten (F11)</translation>
    </message>
    <message>
        <source>Loop through the cues unattended</source>
        <translation>Cues unbeaufsichtigt in Schleife</translation>
    </message>
    <message>
        <source>Each stays for its hold time</source>
        <translation>Jeder steht für seine Haltezeit</translation>
    </message>
</context>
<context>
    <name>penumbra::DaylightNorthPage</name>
    <message>
        <source>North</source>
        <translation>Norden</translation>
    </message>
    <message>
        <source>The yellow lines are the shadows that the model casts. If they lie on the real ones, north is right already.</source>
        <translation>Die gelben Linien sind die Schatten des Modells. Decken sie sich mit den realen, stimmt Norden bereits.</translation>
    </message>
    <message>
        <source>Find North by the Probe&apos;s Sun</source>
        <translation>Norden aus der Sonne der Sonde</translation>
    </message>
    <message>
        <source>Needs no click, if the sun was out</source>
        <translation>Ohne Klick, wenn die Sonne schien</translation>
    </message>
    <message>
        <source>Or by clicking</source>
        <translation>Oder per Klick</translation>
    </message>
    <message>
        <source>Sight</source>
        <translation>Peilziel</translation>
    </message>
    <message>
        <source>A shadow</source>
        <translation>Ein Schatten</translation>
    </message>
    <message>
        <source>The sun</source>
        <translation>Die Sonne</translation>
    </message>
    <message>
        <source>Click the middle of the sun.</source>
        <translation>Klicken Sie auf die Mitte der Sonne.</translation>
    </message>
    <message>
        <source>Now click the point that casts it. The click snaps to a corner of the model.</source>
        <translation>Klicken Sie nun auf den Punkt, der ihn wirft. Der Klick rastet an einer Ecke des Modells ein.</translation>
    </message>
    <message>
        <source>Click the tip of a shadow, or a corner of one. The wheel zooms.</source>
        <translation>Klicken Sie auf die Spitze oder eine Ecke eines Schattens. Das Mausrad zoomt.</translation>
    </message>
    <message>
        <source>Result</source>
        <translation>Ergebnis</translation>
    </message>
    <message>
        <source>Clockwise from the model&apos;s +Y, seen from above. Typing it drops the sighting</source>
        <translation>Von +Y des Modells im Uhrzeigersinn, von oben gesehen. Eine Eingabe verwirft die Peilung</translation>
    </message>
    <message>
        <source>°</source>
        <translation>°</translation>
    </message>
    <message>
        <source>Shadow&apos;s tip</source>
        <translation>Schattenspitze</translation>
    </message>
    <message>
        <source>X, Y and Z in metres</source>
        <translation>X, Y und Z in Metern</translation>
    </message>
    <message>
        <source>Cast by</source>
        <translation>Geworfen von</translation>
    </message>
    <message>
        <source>X, Y and Z in metres. Type them for a pole that is not in the model</source>
        <translation>X, Y und Z in Metern. Geben Sie sie für einen Mast ein, der im Modell fehlt</translation>
    </message>
    <message>
        <source>Tip</source>
        <translation>Spitze</translation>
    </message>
    <message>
        <source>Sun</source>
        <translation>Sonne</translation>
    </message>
    <message>
        <source>No real model lies under that click.</source>
        <translation>Unter diesem Klick liegt kein reales Modell.</translation>
    </message>
    <message>
        <source>Choose a shadow of something that is modelled, on a surface that is too.</source>
        <translation>Wählen Sie den Schatten von etwas Modelliertem auf einer ebenfalls modellierten Fläche.</translation>
    </message>
    <message>
        <source>The probe shows no clear sun.</source>
        <translation>Die Sonde zeigt keine klare Sonne.</translation>
    </message>
    <message>
        <source>Click a shadow or the sun in a sunny frame of the video.</source>
        <translation>Klicken Sie in einem sonnigen Frame des Videos auf einen Schatten oder die Sonne.</translation>
    </message>
    <message>
        <source>The video has no time.</source>
        <translation>Das Video hat keine Zeit.</translation>
    </message>
    <message>
        <source>Go back and give it, or use the probe.</source>
        <translation>Gehen Sie zurück und geben Sie sie an, oder verwenden Sie die Sonde.</translation>
    </message>
    <message>
        <source>Find North</source>
        <translation>Norden bestimmen</translation>
    </message>
</context>
<context>
    <name>penumbra::DaylightPage</name>
    <message>
        <source>The work was stopped.</source>
        <translation>Der Vorgang wurde angehalten.</translation>
    </message>
    <message>
        <source>Go back and come here again to repeat it.</source>
        <translation>Gehen Sie zurück und wieder hierher, um ihn zu wiederholen.</translation>
    </message>
    <message>
        <source>Picture</source>
        <translation>Bild</translation>
    </message>
    <message>
        <source>The video</source>
        <translation>Das Video</translation>
    </message>
    <message>
        <source>The probe</source>
        <translation>Die Sonde</translation>
    </message>
    <message>
        <source>Take a Later Frame</source>
        <translation>Späteren Frame nehmen</translation>
    </message>
    <message>
        <source>For one with sun, or without people</source>
        <translation>Für einen mit Sonne oder ohne Personen</translation>
    </message>
    <message>
        <source>As in %1</source>
        <translation>Wie in %1</translation>
    </message>
    <message>
        <source>Now</source>
        <translation>Jetzt</translation>
    </message>
    <message>
        <source>By this computer&apos;s clock</source>
        <translation>Nach der Uhr dieses Computers</translation>
    </message>
</context>
<context>
    <name>penumbra::DaylightPanel</name>
    <message>
        <source>Preview a clear day at another time</source>
        <translation>Vorschau: klarer Tag, andere Zeit</translation>
    </message>
    <message>
        <source>The light is now the probe&apos;s, and never changes. Outdoors it can follow sun and cloud all day, measured in the video.</source>
        <translation>Das Licht ist derzeit das der Sonde und ändert sich nie. Außen kann es, im Video gemessen, den ganzen Tag Sonne und Wolken folgen.</translation>
    </message>
    <message>
        <source>Set Up Daylight…</source>
        <translation>Tageslicht einrichten…</translation>
    </message>
    <message>
        <source>Place, times, north, trusted surfaces and the sky camera</source>
        <translation>Standort, Zeiten, Norden, verlässliche Flächen und Himmelskamera</translation>
    </message>
    <message>
        <source>Follow the daylight</source>
        <translation>Dem Tageslicht folgen</translation>
    </message>
    <message>
        <source>Otherwise the light is the probe&apos;s</source>
        <translation>Sonst gilt das Licht der Sonde</translation>
    </message>
    <message>
        <source>Simulated cloud</source>
        <translation>Simulierte Wolken</translation>
    </message>
    <message>
        <source>From 0 for a clear sky to 1 for an overcast one</source>
        <translation>Von 0 für klaren bis 1 für bedeckten Himmel</translation>
    </message>
    <message>
        <source>Span of the plot</source>
        <translation>Zeitraum des Diagramms</translation>
    </message>
    <message>
        <source>Last minute</source>
        <translation>Letzte Minute</translation>
    </message>
    <message>
        <source>Whole day</source>
        <translation>Ganzer Tag</translation>
    </message>
    <message>
        <source>Irradiance in the video&apos;s units: of a surface that faces the sun, and of open ground from the sky</source>
        <translation>Bestrahlungsstärke in den Einheiten des Videos: auf einer der Sonne zugewandten Fläche und vom Himmel auf freiem Boden</translation>
    </message>
    <message>
        <source>Lights the virtual objects, and casts their shadows, as at that time. The video stays as it is</source>
        <translation>Beleuchtet die virtuellen Objekte und wirft ihre Schatten wie zu dieser Zeit. Das Video bleibt unverändert</translation>
    </message>
    <message>
        <source>Time of day</source>
        <translation>Tageszeit</translation>
    </message>
    <message>
        <source>From midnight to midnight</source>
        <translation>Von Mitternacht bis Mitternacht</translation>
    </message>
    <message>
        <source>Samples</source>
        <translation>Messpunkte</translation>
    </message>
    <message>
        <source>Relit map</source>
        <translation>Neu beleuchtete Map</translation>
    </message>
    <message>
        <source>Trusted surfaces</source>
        <translation>Verlässliche Flächen</translation>
    </message>
    <message>
        <source>Albedo</source>
        <translation>Albedo</translation>
    </message>
    <message>
        <source>Normals</source>
        <translation>Normalen</translation>
    </message>
    <message>
        <source>Sky exposure</source>
        <translation>Himmelsanteil</translation>
    </message>
    <message>
        <source>Sky camera</source>
        <translation>Himmelskamera</translation>
    </message>
    <message>
        <source>Show</source>
        <translation>Anzeigen</translation>
    </message>
    <message>
        <source>The wheel zooms</source>
        <translation>Das Mausrad zoomt</translation>
    </message>
    <message>
        <source>No frame has been measured yet.</source>
        <translation>Es wurde noch kein Frame gemessen.</translation>
    </message>
    <message>
        <source>No sky camera gives a sky.</source>
        <translation>Keine Himmelskamera liefert einen Himmel.</translation>
    </message>
    <message>
        <source>Nothing to show yet.</source>
        <translation>Noch nichts anzuzeigen.</translation>
    </message>
    <message>
        <source>The sky, with the sun taken out</source>
        <translation>Der Himmel, ohne die Sonne</translation>
    </message>
    <message>
        <source>All round, from where the probe was taken</source>
        <translation>Rundum, vom Aufnahmeort der Sonde aus</translation>
    </message>
    <message>
        <source>Sun %L1</source>
        <translation>Sonne %L1</translation>
    </message>
    <message>
        <source>Sky %L1</source>
        <translation>Himmel %L1</translation>
    </message>
</context>
<context>
    <name>penumbra::DaylightPlacePage</name>
    <message>
        <source>Place and Times</source>
        <translation>Standort und Zeiten</translation>
    </message>
    <message>
        <source>They say where the sun stands. The chart shows its way on the probe&apos;s day, as on a map.</source>
        <translation>Sie bestimmen den Sonnenstand. Das Diagramm zeigt die Sonnenbahn am Tag der Sonde, wie auf einer Landkarte.</translation>
    </message>
    <message>
        <source>Latitude</source>
        <translation>Breitengrad</translation>
    </message>
    <message>
        <source>South of the equator is negative</source>
        <translation>Südlich des Äquators negativ</translation>
    </message>
    <message>
        <source>°</source>
        <translation>°</translation>
    </message>
    <message>
        <source>Longitude</source>
        <translation>Längengrad</translation>
    </message>
    <message>
        <source>West of Greenwich is negative</source>
        <translation>Westlich von Greenwich negativ</translation>
    </message>
    <message>
        <source>In decimal degrees. South and west are negative.</source>
        <translation>In Dezimalgrad. Süd und West sind negativ.</translation>
    </message>
    <message>
        <source>Probe taken</source>
        <translation>Zeit der Sonde</translation>
    </message>
    <message>
        <source>Video begins</source>
        <translation>Videobeginn</translation>
    </message>
    <message>
        <source>A time ends in its clock&apos;s offset from UTC, with summer time.</source>
        <translation>Eine Zeit endet mit dem UTC-Versatz ihrer Uhr, einschließlich Sommerzeit.</translation>
    </message>
    <message>
        <source>The camera&apos;s frames take this computer&apos;s time, now %1.</source>
        <translation>Die Frames der Kamera erhalten die Zeit dieses Computers, jetzt %1.</translation>
    </message>
    <message>
        <source>The video&apos;s frames have their own times.</source>
        <translation>Die Frames des Videos haben eigene Zeiten.</translation>
    </message>
    <message>
        <source>The sun&apos;s way appears here once the place is given.</source>
        <translation>Die Sonnenbahn erscheint hier, sobald der Standort angegeben ist.</translation>
    </message>
    <message>
        <source>Change %1</source>
        <translation>%1 ändern</translation>
    </message>
    <message>
        <source>Video</source>
        <translation>Video</translation>
    </message>
    <message>
        <source>Probe</source>
        <translation>Sonde</translation>
    </message>
</context>
<context>
    <name>penumbra::DaylightPlot</name>
    <message>
        <source>Sun and sky over time</source>
        <translation>Sonne und Himmel im Zeitverlauf</translation>
    </message>
    <message>
        <source>hour of the day</source>
        <translation>Uhrzeit</translation>
    </message>
    <message>
        <source>seconds</source>
        <translation>Sekunden</translation>
    </message>
</context>
<context>
    <name>penumbra::DaylightResultPage</name>
    <message>
        <source>Verdict</source>
        <translation>Bewertung</translation>
    </message>
    <message>
        <source>The light as it is measured in a frame of the video. Finish makes the project follow the daylight.</source>
        <translation>Das Licht, wie es in einem Frame des Videos gemessen wird. Nach „Abschließen“ folgt das Projekt dem Tageslicht.</translation>
    </message>
    <message>
        <source>Try a Later Frame</source>
        <translation>Späteren Frame versuchen</translation>
    </message>
    <message>
        <source>There is no frame of the video to show.</source>
        <translation>Es gibt keinen Frame des Videos zum Anzeigen.</translation>
    </message>
</context>
<context>
    <name>penumbra::DaylightSkyPage</name>
    <message>
        <source>Sky Camera</source>
        <translation>Himmelskamera</translation>
    </message>
    <message>
        <source>This is optional. A fish-eye camera that looks straight up tells which parts of the sky are bright.</source>
        <translation>Dies ist optional. Eine senkrecht nach oben blickende Fisheye-Kamera zeigt, welche Teile des Himmels hell sind.</translation>
    </message>
    <message>
        <source>Sightings of the sun</source>
        <translation>Sonnenpeilungen</translation>
    </message>
    <message>
        <source>Add three or more, spread over at least two hours. They are kept with the project, so you can come back for the next.</source>
        <translation>Fügen Sie mindestens drei hinzu, über mindestens zwei Stunden verteilt. Sie bleiben im Projekt gespeichert, sodass Sie für die nächste wiederkommen können.</translation>
    </message>
    <message>
        <source>Take a Picture</source>
        <translation>Bild aufnehmen</translation>
    </message>
    <message>
        <source>Open a Picture…</source>
        <translation>Bild öffnen…</translation>
    </message>
    <message>
        <source>Taken</source>
        <translation>Aufnahmezeit</translation>
    </message>
    <message>
        <source>Add Sighting</source>
        <translation>Peilung hinzufügen</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Entfernen</translation>
    </message>
    <message>
        <source>Import Table…</source>
        <translation>Tabelle importieren…</translation>
    </message>
    <message>
        <source>Take a picture, or open one that the sky camera took.</source>
        <translation>Nehmen Sie ein Bild auf, oder öffnen Sie eines der Himmelskamera.</translation>
    </message>
    <message>
        <source>Without a sky camera, the sky keeps the probe&apos;s pattern, and its colour and strength follow the video.</source>
        <translation>Ohne Himmelskamera behält der Himmel das Muster der Sonde; Farbe und Stärke folgen dem Video.</translation>
    </message>
    <message>
        <source>%1    %L2° off</source>
        <translation>%1    %L2° daneben</translation>
    </message>
    <message>
        <source>Sun</source>
        <translation>Sonne</translation>
    </message>
    <message>
        <source>The sun is ringed.</source>
        <translation>Die Sonne ist eingekreist.</translation>
    </message>
    <message>
        <source>Click to move the ring if it is wrong, see that the time is the picture&apos;s, and add the sighting.</source>
        <translation>Versetzen Sie den Ring per Klick, falls er falsch liegt, prüfen Sie, ob die Zeit zum Bild gehört, und fügen Sie die Peilung hinzu.</translation>
    </message>
    <message>
        <source>The sun is not clear in this picture.</source>
        <translation>Die Sonne ist in diesem Bild nicht klar zu erkennen.</translation>
    </message>
    <message>
        <source>Click it if you can see it, or wait for the cloud to pass.</source>
        <translation>Klicken Sie sie an, wenn Sie sie sehen, oder warten Sie, bis die Wolke vorbei ist.</translation>
    </message>
    <message>
        <source>Open a Picture of the Sky</source>
        <translation>Bild des Himmels öffnen</translation>
    </message>
    <message>
        <source>Import Sightings: time,file or time,u,v</source>
        <translation>Peilungen importieren: time,file oder time,u,v</translation>
    </message>
    <message>
        <source>Tables (*.csv *.tsv *.txt)</source>
        <translation>Tabellen (*.csv *.tsv *.txt)</translation>
    </message>
    <message>
        <source>The table names no picture, so their size is unknown.</source>
        <translation>Die Tabelle nennt kein Bild; die Bildgröße ist daher unbekannt.</translation>
    </message>
    <message>
        <source>Take or open a picture first.</source>
        <translation>Nehmen Sie zuerst ein Bild auf, oder öffnen Sie eines.</translation>
    </message>
    <message>
        <source>Import Sightings</source>
        <translation>Peilungen importieren</translation>
    </message>
    <message>
        <source>No sun is marked.</source>
        <translation>Es ist keine Sonne markiert.</translation>
    </message>
    <message>
        <source>Take or open a picture, and click the sun in it.</source>
        <translation>Nehmen Sie ein Bild auf oder öffnen Sie eines, und klicken Sie darin auf die Sonne.</translation>
    </message>
    <message>
        <source>Add a Sighting</source>
        <translation>Peilung hinzufügen</translation>
    </message>
    <message>
        <source>Remove Sightings</source>
        <translation>Peilungen entfernen</translation>
    </message>
    <message>
        <source>Source</source>
        <translation>Quelle</translation>
    </message>
    <message>
        <source>No sky camera</source>
        <translation>Keine Himmelskamera</translation>
    </message>
    <message>
        <source>A picture or a video file</source>
        <translation>Bild- oder Videodatei</translation>
    </message>
    <message>
        <source>USB or capture card (V4L2)</source>
        <translation>USB oder Capture-Karte (V4L2)</translation>
    </message>
    <message>
        <source>Network (RTSP)</source>
        <translation>Netzwerk (RTSP)</translation>
    </message>
    <message>
        <source>GStreamer pipeline</source>
        <translation>GStreamer-Pipeline</translation>
    </message>
    <message>
        <source>FireWire</source>
        <translation>FireWire</translation>
    </message>
    <message>
        <source>GenICam (GigE, USB3)</source>
        <translation>GenICam (GigE, USB3)</translation>
    </message>
    <message>
        <source>Simulated</source>
        <translation>Simuliert</translation>
    </message>
    <message>
        <source>File</source>
        <translation>Datei</translation>
    </message>
    <message>
        <source>Choose the Sky Camera&apos;s File</source>
        <translation>Datei der Himmelskamera wählen</translation>
    </message>
    <message>
        <source>Address</source>
        <translation>Adresse</translation>
    </message>
    <message>
        <source>A device&apos;s file, number or name, a URL or a pipeline, as in the Devices panel</source>
        <translation>Datei, Nummer oder Name eines Geräts, eine URL oder eine Pipeline, wie im Bereich „Geräte“</translation>
    </message>
    <message>
        <source>The project wants to %1.</source>
        <translation>Das Projekt möchte %1.</translation>
    </message>
    <message>
        <source>Allow</source>
        <translation>Erlauben</translation>
    </message>
    <message>
        <source>Only if you trust whoever made the project</source>
        <translation>Nur wenn Sie dem Ersteller des Projekts vertrauen</translation>
    </message>
    <message>
        <source>Sky begins at</source>
        <translation>Himmel ab</translation>
    </message>
    <message>
        <source>Below this height are trees and roofs, and the sky is continued from above</source>
        <translation>Unter dieser Höhe liegen Bäume und Dächer; der Himmel wird von oben fortgesetzt</translation>
    </message>
    <message>
        <source>°</source>
        <translation>°</translation>
    </message>
</context>
<context>
    <name>penumbra::DaylightSurfacesPage</name>
    <message>
        <source>Trusted Surfaces</source>
        <translation>Verlässliche Flächen</translation>
    </message>
    <message>
        <source>The light is read on the green surfaces. Paint out glass, water, polished metal, leaves, and whatever moves or gets wet.</source>
        <translation>Das Licht wird auf den grünen Flächen gemessen. Übermalen Sie Glas, Wasser, poliertes Metall, Laub und alles, was sich bewegt oder nass wird.</translation>
    </message>
    <message>
        <source> m</source>
        <translation> m</translation>
    </message>
    <message>
        <source>Show</source>
        <translation>Anzeigen</translation>
    </message>
    <message>
        <source>Trusted surfaces</source>
        <translation>Verlässliche Flächen</translation>
    </message>
    <message>
        <source>Albedo</source>
        <translation>Albedo</translation>
    </message>
    <message>
        <source>Normals</source>
        <translation>Normalen</translation>
    </message>
    <message>
        <source>Sky exposure</source>
        <translation>Himmelsanteil</translation>
    </message>
    <message>
        <source>Only what the probe shows can be trusted, and never the edges of surfaces or of the probe&apos;s shadows.</source>
        <translation>Verlässlich kann nur sein, was die Sonde zeigt, und nie die Ränder von Flächen oder von Schatten in der Sonde.</translation>
    </message>
    <message>
        <source>The colours with the light taken out. If the probe&apos;s shadows are still here, or are doubled by bright ones, its time, north or the model is wrong.</source>
        <translation>Die Farben mit herausgerechnetem Licht. Sind die Schatten der Sonde noch zu sehen oder haben sie helle Doppelgänger, stimmt ihre Zeit, Norden oder das Modell nicht.</translation>
    </message>
    <message>
        <source>Which way each surface faces: red for +X, green for +Y and blue for up.</source>
        <translation>Wohin jede Fläche weist: Rot für +X, Grün für +Y und Blau für oben.</translation>
    </message>
    <message>
        <source>How much of the sky&apos;s light a surface gets. Open ground is white.</source>
        <translation>Wie viel Himmelslicht eine Fläche erhält. Freier Boden ist weiß.</translation>
    </message>
    <message>
        <source>Brush</source>
        <translation>Pinsel</translation>
    </message>
    <message>
        <source>Paints</source>
        <translation>Malt</translation>
    </message>
    <message>
        <source>Not trusted</source>
        <translation>Nicht verlässlich</translation>
    </message>
    <message>
        <source>Trusted</source>
        <translation>Verlässlich</translation>
    </message>
    <message>
        <source>Width</source>
        <translation>Breite</translation>
    </message>
    <message>
        <source>On the site, not in the picture</source>
        <translation>Am Schauplatz, nicht im Bild</translation>
    </message>
    <message>
        <source>Return to the Guess</source>
        <translation>Zurück zur Schätzung</translation>
    </message>
    <message>
        <source>Removes all that was painted</source>
        <translation>Entfernt alles Gemalte</translation>
    </message>
    <message>
        <source>Remove the Paint</source>
        <translation>Gemaltes entfernen</translation>
    </message>
    <message>
        <source>No surface is trusted, so the light cannot follow the video.</source>
        <translation>Keine Fläche gilt als verlässlich; das Licht kann dem Video daher nicht folgen.</translation>
    </message>
    <message>
        <source>Model the ground and the walls, and paint the matte ones as trusted.</source>
        <translation>Modellieren Sie Boden und Wände, und markieren Sie die matten als verlässlich.</translation>
    </message>
    <message>
        <source>Paint</source>
        <translation>Malen</translation>
    </message>
</context>
<context>
    <name>penumbra::DaylightWizard</name>
    <message>
        <source>Daylight</source>
        <translation>Tageslicht</translation>
    </message>
    <message>
        <source>Set Up Daylight</source>
        <translation>Tageslicht einrichten</translation>
    </message>
</context>
<context>
    <name>penumbra::DevicePanel</name>
    <message>
        <source>Camera</source>
        <translation>Kamera</translation>
    </message>
    <message>
        <source>Source</source>
        <translation>Quelle</translation>
    </message>
    <message>
        <source>None: video from files</source>
        <translation>Keine: Video aus Dateien</translation>
    </message>
    <message>
        <source>USB or capture card (V4L2)</source>
        <translation>USB oder Capture-Karte (V4L2)</translation>
    </message>
    <message>
        <source>Network (RTSP)</source>
        <translation>Netzwerk (RTSP)</translation>
    </message>
    <message>
        <source>GStreamer pipeline</source>
        <translation>GStreamer-Pipeline</translation>
    </message>
    <message>
        <source>FireWire</source>
        <translation>FireWire</translation>
    </message>
    <message>
        <source>GenICam (GigE, USB3)</source>
        <translation>GenICam (GigE, USB3)</translation>
    </message>
    <message>
        <source>Simulated</source>
        <translation>Simuliert</translation>
    </message>
    <message>
        <source>Recording</source>
        <translation>Aufzeichnung</translation>
    </message>
    <message>
        <source>Size</source>
        <translation>Größe</translation>
    </message>
    <message>
        <source>To ask the camera for; 0 takes what it gives</source>
        <translation>Wird von der Kamera angefordert; 0 nimmt, was sie liefert</translation>
    </message>
    <message>
        <source>Frame rate</source>
        <translation>Bildrate</translation>
    </message>
    <message>
        <source>To ask the camera for</source>
        <translation>Wird von der Kamera angefordert</translation>
    </message>
    <message>
        <source> fps</source>
        <translation> fps</translation>
    </message>
    <message>
        <source>Site</source>
        <translation>Schauplatz</translation>
    </message>
    <message>
        <source>Choose a Site to Film</source>
        <translation>Schauplatz zum Filmen wählen</translation>
    </message>
    <message>
        <source>File</source>
        <translation>Datei</translation>
    </message>
    <message>
        <source>Play a Recording</source>
        <translation>Aufzeichnung abspielen</translation>
    </message>
    <message>
        <source>Device</source>
        <translation>Gerät</translation>
    </message>
    <message>
        <source>Address</source>
        <translation>Adresse</translation>
    </message>
    <message>
        <source>A password in it is saved with the project</source>
        <translation>Ein enthaltenes Passwort wird mit dem Projekt gespeichert</translation>
    </message>
    <message>
        <source>Pipeline</source>
        <translation>Pipeline</translation>
    </message>
    <message>
        <source>As for gst-launch, without a sink</source>
        <translation>Wie für gst-launch, ohne Sink</translation>
    </message>
    <message>
        <source>Number</source>
        <translation>Nummer</translation>
    </message>
    <message>
        <source>On the bus, from 0</source>
        <translation>Am Bus, ab 0</translation>
    </message>
    <message>
        <source>Its name or IP address. Find asks on all of this computer&apos;s networks</source>
        <translation>Name oder IP-Adresse. „Suchen“ fragt in allen Netzwerken dieses Computers</translation>
    </message>
    <message>
        <source>Name or IP address</source>
        <translation>Name oder IP-Adresse</translation>
    </message>
    <message>
        <source>Find Cameras</source>
        <translation>Kameras suchen</translation>
    </message>
    <message>
        <source>Exposure</source>
        <translation>Belichtung</translation>
    </message>
    <message>
        <source>In milliseconds; for FireWire in the driver&apos;s steps</source>
        <translation>In Millisekunden; bei FireWire in Stufen des Treibers</translation>
    </message>
    <message>
        <source>Gain</source>
        <translation>Gain</translation>
    </message>
    <message>
        <source>In dB; for V4L2 and FireWire in the driver&apos;s steps</source>
        <translation>In dB; bei V4L2 und FireWire in Stufen des Treibers</translation>
    </message>
    <message>
        <source>White balance</source>
        <translation>Weißabgleich</translation>
    </message>
    <message>
        <source>The colour temperature of the light</source>
        <translation>Die Farbtemperatur des Lichts</translation>
    </message>
    <message>
        <source> K</source>
        <translation> K</translation>
    </message>
    <message>
        <source>Exposure, gain and white balance cannot be reached from here. Lock them in the camera&apos;s own settings, or in the pipeline.</source>
        <translation>Belichtung, Gain und Weißabgleich sind von hier aus nicht einstellbar. Fixieren Sie sie in den Einstellungen der Kamera oder in der Pipeline.</translation>
    </message>
    <message>
        <source>Lock</source>
        <translation>Fixieren</translation>
    </message>
    <message>
        <source>Change %1</source>
        <translation>%1 ändern</translation>
    </message>
    <message>
        <source>(auto)</source>
        <translation>(auto)</translation>
    </message>
    <message>
        <source>(none)</source>
        <translation>(keine)</translation>
    </message>
    <message>
        <source>(%L1)</source>
        <translation>(%L1)</translation>
    </message>
    <message>
        <source> ms</source>
        <translation> ms</translation>
    </message>
    <message>
        <source>Take the True Calibration</source>
        <translation>Wahre Kalibrierung übernehmen</translation>
    </message>
    <message>
        <source>Skips the wizards, or shows what they should find</source>
        <translation>Überspringt die Assistenten oder zeigt, was sie finden sollten</translation>
    </message>
    <message>
        <source>The simulated head sends the FreeD</source>
        <translation>Simulierter Kopf sendet FreeD</translation>
    </message>
    <message>
        <source>Otherwise the simulated camera looks where another program&apos;s FreeD says</source>
        <translation>Sonst folgt die simulierte Kamera dem FreeD eines anderen Programms</translation>
    </message>
    <message>
        <source>Camera and &amp;Tracker</source>
        <translation>Kamera und T&amp;racker</translation>
    </message>
    <message>
        <source>&amp;Rehearse on the Simulated Rig</source>
        <translation>Am si&amp;mulierten Rig proben</translation>
    </message>
    <message>
        <source>Rehearsal</source>
        <translation>Probelauf</translation>
    </message>
    <message>
        <source>With no hardware at hand, practise on a simulated camera and head whose lens, place, lean and delay are hidden until you calibrate them.</source>
        <translation>Ohne Hardware üben Sie an einer simulierten Kamera samt Kopf. Objektiv, Position, Schiefstand und Verzögerung bleiben verborgen, bis Sie sie kalibrieren.</translation>
    </message>
    <message>
        <source>Rehearse on the Simulated Rig</source>
        <translation>Am simulierten Rig proben</translation>
    </message>
    <message>
        <source>State</source>
        <translation>Status</translation>
    </message>
    <message>
        <source>A frame is dropped when a newer one comes before it is drawn</source>
        <translation>Ein Frame wird verworfen, wenn vor dem Zeichnen ein neuerer eintrifft</translation>
    </message>
    <message>
        <source>Tracker</source>
        <translation>Tracker</translation>
    </message>
    <message>
        <source>Reading</source>
        <translation>Messwert</translation>
    </message>
    <message>
        <source>As the tracker tells it, before any calibration</source>
        <translation>Wie vom Tracker gemeldet, vor jeder Kalibrierung</translation>
    </message>
    <message>
        <source>Latency</source>
        <translation>Latenz</translation>
    </message>
    <message>
        <source>From a frame&apos;s arrival to the finished picture</source>
        <translation>Vom Eintreffen eines Frames bis zum fertigen Bild</translation>
    </message>
    <message>
        <source>%L1 ms</source>
        <translation>%L1 ms</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Ohne</translation>
    </message>
    <message>
        <source>Video delay</source>
        <translation>Videoverzögerung</translation>
    </message>
    <message>
        <source>How much later a frame arrives than the reading of its moment. The pan-tilt wizard measures it</source>
        <translation>Wie viel später ein Frame eintrifft als der Messwert desselben Moments. Der Schwenkkopf-Assistent misst das</translation>
    </message>
    <message>
        <source>The project wants to %1.</source>
        <translation>Das Projekt möchte %1.</translation>
    </message>
    <message>
        <source>Allow</source>
        <translation>Erlauben</translation>
    </message>
    <message>
        <source>Only if you trust whoever made the project</source>
        <translation>Nur wenn Sie dem Ersteller des Projekts vertrauen</translation>
    </message>
    <message>
        <source>Take the Camera&apos;s Size</source>
        <translation>Bildgröße der Kamera übernehmen</translation>
    </message>
    <message>
        <source>The lens keeps its field of view</source>
        <translation>Das Objektiv behält seinen Bildwinkel</translation>
    </message>
    <message>
        <source>%1: the video will drift away from the probe&apos;s light. Lock it below.</source>
        <translation>%1: Das Video wird vom Licht der Sonde abweichen. Fixieren Sie die Werte unten.</translation>
    </message>
    <message>
        <source>Play a Recording…</source>
        <translation>Aufzeichnung abspielen…</translation>
    </message>
    <message>
        <source>In place of the camera and the tracker</source>
        <translation>Anstelle von Kamera und Tracker</translation>
    </message>
    <message>
        <source>Find…</source>
        <translation>Suchen…</translation>
    </message>
    <message>
        <source>None was found</source>
        <translation>Keine gefunden</translation>
    </message>
    <message>
        <source>Rehearse</source>
        <translation>Proben</translation>
    </message>
    <message>
        <source>Protocol</source>
        <translation>Protokoll</translation>
    </message>
    <message>
        <source>None: a fixed camera</source>
        <translation>Keines: feste Kamera</translation>
    </message>
    <message>
        <source>FreeD</source>
        <translation>FreeD</translation>
    </message>
    <message>
        <source>VISCA</source>
        <translation>VISCA</translation>
    </message>
    <message>
        <source>Lines of encoder counts</source>
        <translation>Zeilen mit Encoder-Impulsen</translation>
    </message>
    <message>
        <source>Link</source>
        <translation>Verbindung</translation>
    </message>
    <message>
        <source>UDP</source>
        <translation>UDP</translation>
    </message>
    <message>
        <source>Serial</source>
        <translation>Seriell</translation>
    </message>
    <message>
        <source>TCP</source>
        <translation>TCP</translation>
    </message>
    <message>
        <source>Plain UDP</source>
        <translation>Einfaches UDP</translation>
    </message>
    <message>
        <source>Sony over IP</source>
        <translation>Sony über IP</translation>
    </message>
    <message>
        <source>Listen on</source>
        <translation>Empfang auf</translation>
    </message>
    <message>
        <source>An address of this computer: 127.0.0.1 hears only its own programs, and 0.0.0.0 every network</source>
        <translation>Eine Adresse dieses Computers: 127.0.0.1 empfängt nur von seinen eigenen Programmen, 0.0.0.0 aus allen Netzwerken</translation>
    </message>
    <message>
        <source>Of the head</source>
        <translation>Des Kopfs</translation>
    </message>
    <message>
        <source>Port</source>
        <translation>Port</translation>
    </message>
    <message>
        <source>Serial port</source>
        <translation>Serieller Port</translation>
    </message>
    <message>
        <source>Baud</source>
        <translation>Baud</translation>
    </message>
    <message>
        <source>Camera no.</source>
        <translation>Kamera-Nr.</translation>
    </message>
    <message>
        <source>Other cameras&apos; packets are ignored</source>
        <translation>Pakete anderer Kameras werden ignoriert</translation>
    </message>
    <message>
        <source>The first that is heard</source>
        <translation>Die zuerst empfangene</translation>
    </message>
    <message>
        <source>X, Y and Z move the camera</source>
        <translation>X, Y und Z bewegen die Kamera</translation>
    </message>
    <message>
        <source>Head no.</source>
        <translation>Kopf-Nr.</translation>
    </message>
    <message>
        <source>Its place in a serial chain</source>
        <translation>Sein Platz in einer seriellen Kette</translation>
    </message>
    <message>
        <source>Counts a turn</source>
        <translation>Impulse/Umdr.</translation>
    </message>
    <message>
        <source>Of pan and of tilt, in 360 degrees; see the head&apos;s manual</source>
        <translation>Für Schwenk und Neigung, auf 360 Grad; siehe Handbuch des Kopfs</translation>
    </message>
    <message>
        <source>Reverse pan</source>
        <translation>Schwenk umkehren</translation>
    </message>
    <message>
        <source>The reading must grow as the camera turns right</source>
        <translation>Der Messwert muss zunehmen, wenn die Kamera nach rechts schwenkt</translation>
    </message>
    <message>
        <source>Reverse tilt</source>
        <translation>Neigung umkehren</translation>
    </message>
    <message>
        <source>The reading must grow as the camera turns up</source>
        <translation>Der Messwert muss zunehmen, wenn sich die Kamera nach oben neigt</translation>
    </message>
</context>
<context>
    <name>penumbra::DeviceWatch</name>
    <message numerus="yes">
        <source>Lost %n time(s)</source>
        <translation>
            <numerusform>%n-mal ausgefallen</numerusform>
            <numerusform>%n-mal ausgefallen</numerusform>
        </translation>
    </message>
    <message>
        <source>Lost; trying again</source>
        <translation>Ausgefallen; neuer Versuch</translation>
    </message>
    <message>
        <source>Not connected; trying again</source>
        <translation>Nicht verbunden; neuer Versuch</translation>
    </message>
    <message>
        <source>Connecting…</source>
        <translation>Wird verbunden…</translation>
    </message>
    <message>
        <source>Running, %L1 fps, %L2 dropped</source>
        <translation>Läuft, %L1 fps, %L2 verworfen</translation>
    </message>
    <message>
        <source>colour</source>
        <translation>Farbe</translation>
    </message>
    <message>
        <source>Bayer RGGB</source>
        <translation>Bayer RGGB</translation>
    </message>
    <message>
        <source>Bayer BGGR</source>
        <translation>Bayer BGGR</translation>
    </message>
    <message>
        <source>Bayer GRBG</source>
        <translation>Bayer GRBG</translation>
    </message>
    <message>
        <source>Bayer GBRG</source>
        <translation>Bayer GBRG</translation>
    </message>
    <message>
        <source>%1 × %2, %3, %4 bits</source>
        <translation>%1 × %2, %3, %4 Bit</translation>
    </message>
    <message>
        <source>From the recording</source>
        <translation>Aus der Aufzeichnung</translation>
    </message>
    <message>
        <source>None: the camera is fixed</source>
        <translation>Keiner: Die Kamera ist fest</translation>
    </message>
    <message>
        <source>Running, %L1 Hz, %L2 damaged</source>
        <translation>Läuft, %L1 Hz, %L2 beschädigt</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Ohne</translation>
    </message>
    <message>
        <source>pan %L1°, tilt %L2°</source>
        <translation>Schwenk %L1°, Neigung %L2°</translation>
    </message>
    <message>
        <source>roll %L1°</source>
        <translation>Rollwinkel %L1°</translation>
    </message>
    <message>
        <source>at %L1, %L2, %L3 m</source>
        <translation>bei %L1; %L2; %L3 m</translation>
    </message>
    <message>
        <source>The camera is lost; its last picture is held.</source>
        <translation>Die Kamera ist ausgefallen; ihr letztes Bild wird gehalten.</translation>
    </message>
    <message>
        <source>No camera.</source>
        <translation>Keine Kamera.</translation>
    </message>
    <message>
        <source>The tracker is lost; its last pose is held.</source>
        <translation>Der Tracker ist ausgefallen; seine letzte Pose wird gehalten.</translation>
    </message>
    <message>
        <source>No tracker.</source>
        <translation>Kein Tracker.</translation>
    </message>
    <message>
        <source>exposure</source>
        <translation>Belichtung</translation>
    </message>
    <message>
        <source>gain</source>
        <translation>Gain</translation>
    </message>
    <message>
        <source>white balance</source>
        <translation>Weißabgleich</translation>
    </message>
    <message>
        <source>Automatic %1</source>
        <translation>Automatik für %1</translation>
    </message>
    <message>
        <source>No camera</source>
        <translation>Keine Kamera</translation>
    </message>
    <message>
        <source>No tracker</source>
        <translation>Kein Tracker</translation>
    </message>
</context>
<context>
    <name>penumbra::DoctorDialog</name>
    <message>
        <source>Check This Computer</source>
        <translation>Diesen Computer prüfen</translation>
    </message>
    <message>
        <source>Copy as &amp;Text</source>
        <translation>Als &amp;Text kopieren</translation>
    </message>
</context>
<context>
    <name>penumbra::Document</name>
    <message>
        <source>Untitled</source>
        <translation>Unbenannt</translation>
    </message>
    <message>
        <source>Floor</source>
        <translation>Boden</translation>
    </message>
    <message>
        <source>Wall</source>
        <translation>Wand</translation>
    </message>
    <message>
        <source>Box</source>
        <translation>Quader</translation>
    </message>
    <message>
        <source>Cylinder</source>
        <translation>Zylinder</translation>
    </message>
</context>
<context>
    <name>penumbra::DropTarget</name>
    <message>
        <source>Drop models, a light probe, footage or a project</source>
        <translation>Modelle, eine Lichtsonde, Filmmaterial oder ein Projekt ablegen</translation>
    </message>
    <message>
        <source>Import</source>
        <translation>Importieren</translation>
    </message>
    <message>
        <source>Change the Video</source>
        <translation>Video ändern</translation>
    </message>
    <message>
        <source>The footage is now the project&apos;s video.</source>
        <translation>Das Filmmaterial ist jetzt das Video des Projekts.</translation>
    </message>
    <message>
        <source>Change the Light Probe</source>
        <translation>Lichtsonde ändern</translation>
    </message>
    <message>
        <source>%1 is now the light probe. Check where it was taken.</source>
        <translation>%1 ist jetzt die Lichtsonde. Prüfen Sie ihren Aufnahmeort.</translation>
    </message>
    <message>
        <source>A showcase has no video and no light probe.</source>
        <translation>Eine Vitrine hat weder Video noch Lichtsonde.</translation>
    </message>
    <message>
        <source>Drop only models here, or start a project of another kind.</source>
        <translation>Legen Sie hier nur Modelle ab, oder beginnen Sie ein Projekt anderer Art.</translation>
    </message>
</context>
<context>
    <name>penumbra::FileMenu</name>
    <message>
        <source>&amp;File</source>
        <translation>&amp;Datei</translation>
    </message>
    <message>
        <source>Open &amp;Recent</source>
        <translation>&amp;Zuletzt geöffnet</translation>
    </message>
    <message>
        <source>&amp;New</source>
        <translation>&amp;Neu</translation>
    </message>
    <message>
        <source>&amp;Open…</source>
        <translation>Ö&amp;ffnen…</translation>
    </message>
    <message>
        <source>Open a Project or a Scene File</source>
        <translation>Projekt oder Szenendatei öffnen</translation>
    </message>
    <message>
        <source>Open &amp;Demo</source>
        <translation>&amp;Demo öffnen</translation>
    </message>
    <message>
        <source>Re&amp;load Models, Probe and Video</source>
        <translation>&amp;Modelle, Sonde und Video neu laden</translation>
    </message>
    <message>
        <source>&amp;Save</source>
        <translation>&amp;Speichern</translation>
    </message>
    <message>
        <source>Save &amp;As…</source>
        <translation>Speichern &amp;unter…</translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation>&amp;Beenden</translation>
    </message>
    <message>
        <source>&amp;Import a Model…</source>
        <translation>Modell &amp;importieren…</translation>
    </message>
    <message>
        <source>Import a Model</source>
        <translation>Modell importieren</translation>
    </message>
    <message>
        <source>Find &amp;Missing Files…</source>
        <translation>Fe&amp;hlende Dateien suchen…</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>Öffnen</translation>
    </message>
    <message>
        <source>Open Demo</source>
        <translation>Demo öffnen</translation>
    </message>
    <message>
        <source>Unsaved Changes</source>
        <translation>Ungespeicherte Änderungen</translation>
    </message>
    <message>
        <source>Save the changes to %1?</source>
        <translation>Änderungen an %1 speichern?</translation>
    </message>
    <message>
        <source>Save the Project as a Folder</source>
        <translation>Projekt als Ordner speichern</translation>
    </message>
    <message>
        <source>Save As</source>
        <translation>Speichern unter</translation>
    </message>
    <message>
        <source>%1 holds another project. Replace it?</source>
        <translation>%1 enthält ein anderes Projekt. Soll es ersetzt werden?</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Speichern</translation>
    </message>
    <message>
        <source>Another program has saved %1 since it was opened here. Replace what it saved?</source>
        <translation>Ein anderes Programm hat %1 gespeichert, seit es hier geöffnet wurde. Soll dieser Stand ersetzt werden?</translation>
    </message>
    <message>
        <source>Saved in %1</source>
        <translation>Gespeichert in %1</translation>
    </message>
    <message>
        <source>Untitled</source>
        <translation>Unbenannt</translation>
    </message>
    <message>
        <source>Export &amp;Picture…</source>
        <translation>Bild e&amp;xportieren…</translation>
    </message>
    <message>
        <source>Export &amp;Video…</source>
        <translation>&amp;Video exportieren…</translation>
    </message>
    <message>
        <source>Export &amp;Frames…</source>
        <translation>F&amp;rames exportieren…</translation>
    </message>
    <message>
        <source>Export Frames</source>
        <translation>Frames exportieren</translation>
    </message>
    <message>
        <source>frames</source>
        <translation>Frames</translation>
    </message>
    <message>
        <source>Export a Ran&amp;ge of Frames…</source>
        <translation>Fr&amp;amebereich exportieren…</translation>
    </message>
    <message>
        <source>Export La&amp;yers for Compositing…</source>
        <translation>&amp;Layer für Compositing exportieren…</translation>
    </message>
    <message>
        <source>Export Layers</source>
        <translation>Layer exportieren</translation>
    </message>
    <message>
        <source>OpenEXR with layers (*.exr)</source>
        <translation>OpenEXR mit Layern (*.exr)</translation>
    </message>
    <message>
        <source>layers</source>
        <translation>Layer</translation>
    </message>
    <message>
        <source>Export S&amp;cene File…</source>
        <translation>Sz&amp;enendatei exportieren…</translation>
    </message>
    <message>
        <source>Export a &amp;Hand-over Report…</source>
        <translation>Über&amp;gabebericht exportieren…</translation>
    </message>
    <message>
        <source>Export Scene File</source>
        <translation>Szenendatei exportieren</translation>
    </message>
    <message>
        <source>Exported to %1</source>
        <translation>Exportiert nach %1</translation>
    </message>
    <message>
        <source>Export a Hand-over Report</source>
        <translation>Übergabebericht exportieren</translation>
    </message>
    <message>
        <source>PDF documents (*.pdf)</source>
        <translation>PDF-Dokumente (*.pdf)</translation>
    </message>
    <message>
        <source>Export Picture</source>
        <translation>Bild exportieren</translation>
    </message>
    <message>
        <source>picture</source>
        <translation>Bild</translation>
    </message>
    <message>
        <source>Export Video</source>
        <translation>Video exportieren</translation>
    </message>
    <message>
        <source>Length in seconds:</source>
        <translation>Länge in Sekunden:</translation>
    </message>
    <message>
        <source>video</source>
        <translation>Video</translation>
    </message>
    <message>
        <source>Export</source>
        <translation>Exportieren</translation>
    </message>
</context>
<context>
    <name>penumbra::FixpointChooser</name>
    <message>
        <source>Fixpoints</source>
        <translation>Passpunkte</translation>
    </message>
    <message>
        <source>done</source>
        <translation>fertig</translation>
    </message>
    <message>
        <source>to do</source>
        <translation>offen</translation>
    </message>
</context>
<context>
    <name>penumbra::Form</name>
    <message>
        <source>Change %1</source>
        <translation>%1 ändern</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Ohne</translation>
    </message>
    <message>
        <source>Choose…</source>
        <translation>Wählen…</translation>
    </message>
    <message>
        <source>Lights N</source>
        <translation>Lichter N</translation>
    </message>
    <message>
        <source>How many lights the probe is cut into</source>
        <translation>In wie viele Lichter die Sonde zerlegt wird</translation>
    </message>
    <message>
        <source>Shadowed M</source>
        <translation>Mit Schatten M</translation>
    </message>
    <message>
        <source>How many lights get shadow maps; at most N</source>
        <translation>Wie viele Lichter Shadow-Maps erhalten; höchstens N</translation>
    </message>
    <message>
        <source>%1, %2 of %3</source>
        <translation>%1, %2 von %3</translation>
    </message>
</context>
<context>
    <name>penumbra::FrameTimePlot</name>
    <message>
        <source>ms per frame</source>
        <translation>ms pro Frame</translation>
    </message>
    <message>
        <source>╌&amp;nbsp;target&amp;nbsp;%1&amp;nbsp;ms</source>
        <translation>╌&amp;nbsp;Ziel&amp;nbsp;%1&amp;nbsp;ms</translation>
    </message>
    <message>
        <source>Frame time by pass</source>
        <translation>Bildzeit nach Durchgang</translation>
    </message>
</context>
<context>
    <name>penumbra::HdrInspector</name>
    <message>
        <source> stops</source>
        <translation> Blenden</translation>
    </message>
    <message>
        <source>False colour</source>
        <translation>Falschfarben</translation>
    </message>
    <message>
        <source>Mark clipped and unseen</source>
        <translation>Ausgebranntes und Lücken markieren</translation>
    </message>
    <message>
        <source>A ball of 18% grey and a mirror ball, lit by the probe</source>
        <translation>Eine Kugel in 18 % Grau und eine Spiegelkugel, von der Sonde beleuchtet</translation>
    </message>
    <message>
        <source>Stops above middle grey, at this exposure</source>
        <translation>Blenden über Mittelgrau, bei dieser Belichtung</translation>
    </message>
    <message>
        <source>Auto</source>
        <translation>Auto</translation>
    </message>
    <message>
        <source>View at</source>
        <translation>Anzeige bei</translation>
    </message>
    <message>
        <source>Point at the picture to read a pixel. The wheel zooms.</source>
        <translation>Zeigen Sie auf das Bild, um ein Pixel abzulesen. Das Mausrad zoomt.</translation>
    </message>
    <message>
        <source>Dynamic range: %1 stops, from %2 to %3</source>
        <translation>Dynamikumfang: %1 Blenden, von %2 bis %3</translation>
    </message>
    <message>
        <source>Dynamic range: over %1 stops, from %2 to %3, where it clips</source>
        <translation>Dynamikumfang: über %1 Blenden, von %2 bis %3, dort ausgebrannt</translation>
    </message>
    <message>
        <source>(lost in noise)</source>
        <translation>(geht im Rauschen unter)</translation>
    </message>
    <message>
        <source>(not seen: filled in)</source>
        <translation>(nicht erfasst: ergänzt)</translation>
    </message>
    <message>
        <source>(clipped: really more)</source>
        <translation>(ausgebrannt: eigentlich mehr)</translation>
    </message>
    <message>
        <source>Pixel %1, %2:   R %3   G %4   B %5   luminance %6   %7</source>
        <translation>Pixel %1, %2:   R %3   G %4   B %5   Luminanz %6   %7</translation>
    </message>
    <message>
        <source>clipped</source>
        <translation>ausgebrannt</translation>
    </message>
    <message>
        <source>Exposure</source>
        <translation>Belichtung</translation>
    </message>
</context>
<context>
    <name>penumbra::HelpMenu</name>
    <message>
        <source>&amp;Help</source>
        <translation>&amp;Hilfe</translation>
    </message>
    <message>
        <source>&amp;Check This Computer…</source>
        <translation>Diesen &amp;Computer prüfen…</translation>
    </message>
    <message>
        <source>&amp;About Penumbra</source>
        <translation>Über &amp;Penumbra</translation>
    </message>
    <message>
        <source>About Penumbra</source>
        <translation>Über Penumbra</translation>
    </message>
    <message>
        <source>Virtual objects in video of a real place, with its light and shadows.</source>
        <translation>Virtuelle Objekte im Video eines realen Ortes, mit dessen Licht und Schatten.</translation>
    </message>
    <message>
        <source>The German, Danish and Japanese texts are machine translations.</source>
        <translation>Die deutschen, dänischen und japanischen Texte sind maschinelle Übersetzungen.</translation>
    </message>
    <message>
        <source>&amp;Language</source>
        <translation>&amp;Sprache</translation>
    </message>
    <message>
        <source>Language</source>
        <translation>Sprache</translation>
    </message>
    <message>
        <source>The language changes when Penumbra next starts.</source>
        <translation>Die Sprache ändert sich beim nächsten Start von Penumbra.</translation>
    </message>
    <message>
        <source>As the System&apos;s</source>
        <translation>Systemsprache</translation>
    </message>
    <message>
        <source>%1 (machine translation)</source>
        <translation>%1 (maschinelle Übersetzung)</translation>
    </message>
</context>
<context>
    <name>penumbra::ImportDialog</name>
    <message>
        <source> m</source>
        <translation> m</translation>
    </message>
    <message>
        <source>Import %1</source>
        <translation>%1 importieren</translation>
    </message>
    <message>
        <source>&amp;Name</source>
        <translation>&amp;Name</translation>
    </message>
    <message>
        <source>&amp;Use as</source>
        <translation>&amp;Verwenden als</translation>
    </message>
    <message>
        <source>A virtual object</source>
        <translation>Virtuelles Objekt</translation>
    </message>
    <message>
        <source>A part of the real site</source>
        <translation>Teil des realen Schauplatzes</translation>
    </message>
    <message>
        <source>Size</source>
        <translation>Größe</translation>
    </message>
    <message>
        <source>Triangles</source>
        <translation>Dreiecke</translation>
    </message>
    <message>
        <source>Import</source>
        <translation>Importieren</translation>
    </message>
    <message>
        <source>Up a&amp;xis</source>
        <translation>Hoch&amp;achse</translation>
    </message>
    <message>
        <source>As the file states</source>
        <translation>Wie in der Datei</translation>
    </message>
    <message>
        <source>Z</source>
        <translation>Z</translation>
    </message>
    <message>
        <source>Y</source>
        <translation>Y</translation>
    </message>
    <message>
        <source>&amp;Tip it</source>
        <translation>&amp;Kippen</translation>
    </message>
    <message>
        <source>Not at all</source>
        <translation>Gar nicht</translation>
    </message>
    <message>
        <source>Forward</source>
        <translation>Nach vorn</translation>
    </message>
    <message>
        <source>Backward</source>
        <translation>Nach hinten</translation>
    </message>
    <message>
        <source>To the right</source>
        <translation>Nach rechts</translation>
    </message>
    <message>
        <source>To the left</source>
        <translation>Nach links</translation>
    </message>
    <message>
        <source>Upside down</source>
        <translation>Auf den Kopf</translation>
    </message>
    <message>
        <source>For a model that still does not stand upright</source>
        <translation>Für ein Modell, das noch immer nicht aufrecht steht</translation>
    </message>
    <message>
        <source>Un&amp;it</source>
        <translation>&amp;Einheit</translation>
    </message>
    <message>
        <source>From the height</source>
        <translation>Aus der Höhe</translation>
    </message>
    <message>
        <source>Type the true height if you know it, and the unit follows</source>
        <translation>Geben Sie die wahre Höhe ein, falls bekannt; die Einheit ergibt sich daraus</translation>
    </message>
    <message>
        <source>&amp;Height</source>
        <translation>&amp;Höhe</translation>
    </message>
    <message>
        <source>%1 × %2 × %3</source>
        <translation>%1 × %2 × %3</translation>
    </message>
    <message>
        <source>That is an unusual size. Choose another unit, or type the height.</source>
        <translation>Das ist eine ungewöhnliche Größe. Wählen Sie eine andere Einheit, oder geben Sie die Höhe ein.</translation>
    </message>
    <message>
        <source>This format states no unit and no up axis, so both are guessed.</source>
        <translation>Dieses Format nennt weder Einheit noch Hochachse; beide werden daher geschätzt.</translation>
    </message>
    <message>
        <source>It keeps its own coordinates, and only its shape is used.</source>
        <translation>Es behält seine eigenen Koordinaten, und nur seine Form wird verwendet.</translation>
    </message>
    <message>
        <source>It will stand on the floor, where the camera sees it.</source>
        <translation>Es wird auf dem Boden stehen, wo die Kamera es sieht.</translation>
    </message>
</context>
<context>
    <name>penumbra::KeyCommands</name>
    <message>
        <source>Add a Key</source>
        <translation>Key hinzufügen</translation>
    </message>
    <message>
        <source>Remove a Key</source>
        <translation>Key entfernen</translation>
    </message>
    <message>
        <source>Change the Easing</source>
        <translation>Easing ändern</translation>
    </message>
    <message>
        <source>Move a Key</source>
        <translation>Key verschieben</translation>
    </message>
</context>
<context>
    <name>penumbra::KeyPointer</name>
    <message>
        <source>Ctrl with the arrows moves a cross, and Ctrl+Enter clicks there.</source>
        <translation>Strg mit den Pfeiltasten bewegt ein Kreuz, und Strg+Eingabe klickt dort.</translation>
    </message>
</context>
<context>
    <name>penumbra::LensBoardPage</name>
    <message>
        <source> mm</source>
        <translation> mm</translation>
    </message>
    <message>
        <source>Save as &amp;PDF…</source>
        <translation>Als &amp;PDF speichern…</translation>
    </message>
    <message>
        <source>The Board</source>
        <translation>Die Tafel</translation>
    </message>
    <message>
        <source>Describe the board that you have, or print this one. Set the camera&apos;s zoom and focus as they will be used, and lock them.</source>
        <translation>Beschreiben Sie Ihre Tafel, oder drucken Sie diese. Stellen Sie Zoom und Fokus der Kamera wie im Einsatz ein, und fixieren Sie beides.</translation>
    </message>
    <message>
        <source>Pinhole: up to about 110° across</source>
        <translation>Lochkamera: bis etwa 110° Bildwinkel</translation>
    </message>
    <message>
        <source>Fish-eye: wider, beyond 180° too</source>
        <translation>Fisheye: weiter, auch über 180°</translation>
    </message>
    <message>
        <source>Chessboard</source>
        <translation>Schachbrett</translation>
    </message>
    <message>
        <source>ChArUco</source>
        <translation>ChArUco</translation>
    </message>
    <message>
        <source>Circles</source>
        <translation>Kreise</translation>
    </message>
    <message>
        <source>Staggered circles</source>
        <translation>Versetzte Kreise</translation>
    </message>
    <message>
        <source>Smallest A size that fits</source>
        <translation>Kleinstes passendes A-Format</translation>
    </message>
    <message>
        <source>Lens</source>
        <translation>Objektiv</translation>
    </message>
    <message>
        <source>&amp;Kind</source>
        <translation>&amp;Art</translation>
    </message>
    <message>
        <source>Board</source>
        <translation>Tafel</translation>
    </message>
    <message>
        <source>P&amp;attern</source>
        <translation>M&amp;uster</translation>
    </message>
    <message>
        <source>&amp;Columns</source>
        <translation>&amp;Spalten</translation>
    </message>
    <message>
        <source>&amp;Rows</source>
        <translation>Zei&amp;len</translation>
    </message>
    <message>
        <source>&amp;Spacing</source>
        <translation>Abstan&amp;d</translation>
    </message>
    <message>
        <source>&amp;Marker</source>
        <translation>&amp;Marker</translation>
    </message>
    <message>
        <source>&amp;Dictionary</source>
        <translation>Wörter&amp;buch</translation>
    </message>
    <message>
        <source>Printing</source>
        <translation>Drucken</translation>
    </message>
    <message>
        <source>Pap&amp;er</source>
        <translation>Papi&amp;er</translation>
    </message>
    <message>
        <source>&amp;Import a Lens…</source>
        <translation>Objektiv &amp;importieren…</translation>
    </message>
    <message>
        <source>E&amp;xport the Project&apos;s…</source>
        <translation>Aus Projekt e&amp;xportieren…</translation>
    </message>
    <message>
        <source>OpenCV and ROS Files</source>
        <translation>OpenCV- und ROS-Dateien</translation>
    </message>
    <message>
        <source>Count the inner corners, where four squares meet. The spacing is a square&apos;s side. All of the board must be in view.</source>
        <translation>Zählen Sie die inneren Ecken, an denen vier Felder zusammentreffen. Der Abstand ist die Seitenlänge eines Feldes. Die ganze Tafel muss im Bild sein.</translation>
    </message>
    <message>
        <source>Count the squares. The spacing is a square&apos;s side. A part of the board is enough, so it reaches the picture&apos;s corners best.</source>
        <translation>Zählen Sie die Felder. Der Abstand ist die Seitenlänge eines Feldes. Ein Teil der Tafel genügt; daher erreicht sie die Bildecken am besten.</translation>
    </message>
    <message>
        <source>Count the circles. The spacing is from one middle to the next. All of the board must be in view.</source>
        <translation>Zählen Sie die Kreise. Der Abstand gilt von Mitte zu Mitte. Die ganze Tafel muss im Bild sein.</translation>
    </message>
    <message>
        <source>Count the circles in one row, and all the rows. The spacing is from one row to the next. All of the board must be in view.</source>
        <translation>Zählen Sie die Kreise einer Zeile und alle Zeilen. Der Abstand gilt von Zeile zu Zeile. Die ganze Tafel muss im Bild sein.</translation>
    </message>
    <message>
        <source>%1 × %2 mm</source>
        <translation>%1 × %2 mm</translation>
    </message>
    <message>
        <source>The views that you took are of another board. Remove them?</source>
        <translation>Die aufgenommenen Ansichten zeigen eine andere Tafel. Sollen sie entfernt werden?</translation>
    </message>
    <message>
        <source>Change the Board or the Lens</source>
        <translation>Tafel oder Objektiv ändern</translation>
    </message>
</context>
<context>
    <name>penumbra::LensDraft</name>
    <message>
        <source>Solving for the Lens</source>
        <translation>Objektiv wird berechnet</translation>
    </message>
    <message>
        <source>Change the Kind of Lens</source>
        <translation>Objektivart ändern</translation>
    </message>
    <message>
        <source>Looking for the Board</source>
        <translation>Tafel wird gesucht</translation>
    </message>
    <message>
        <source>Add Views</source>
        <translation>Ansichten hinzufügen</translation>
    </message>
    <message>
        <source>Change the Board</source>
        <translation>Tafel ändern</translation>
    </message>
</context>
<context>
    <name>penumbra::LensResidualCloud</name>
    <message>
        <source>Residuals</source>
        <translation>Restfehler</translation>
    </message>
    <message>
        <source>Right (px)</source>
        <translation>Rechts (px)</translation>
    </message>
    <message>
        <source>Up (px)</source>
        <translation>Oben (px)</translation>
    </message>
</context>
<context>
    <name>penumbra::LensResidualsTab</name>
    <message>
        <source>Strokes are %1 times as long as the residuals. Where neighbours agree, the cause is not noise.</source>
        <translation>Die Striche sind %1-mal so lang wie die Restfehler. Wo Nachbarn übereinstimmen, ist die Ursache kein Rauschen.</translation>
    </message>
</context>
<context>
    <name>penumbra::LensResultPage</name>
    <message>
        <source>The Lens</source>
        <translation>Das Objektiv</translation>
    </message>
    <message>
        <source>Finish gives this lens to the project&apos;s camera.</source>
        <translation>„Abschließen“ weist dieses Objektiv der Kamera des Projekts zu.</translation>
    </message>
    <message>
        <source>E&amp;xport…</source>
        <translation>E&amp;xportieren…</translation>
    </message>
    <message>
        <source>How far from its true place this lens may put a point, in pixels: one standard deviation. Views of the board in the bright parts help most.</source>
        <translation>Wie weit dieses Objektiv einen Punkt neben seine wahre Stelle setzen kann, in Pixeln: eine Standardabweichung. Ansichten der Tafel in den hellen Bereichen helfen am meisten.</translation>
    </message>
    <message>
        <source>&amp;Residuals</source>
        <translation>&amp;Restfehler</translation>
    </message>
    <message>
        <source>Before and &amp;After</source>
        <translation>&amp;Vorher und nachher</translation>
    </message>
    <message>
        <source>&amp;Uncertainty</source>
        <translation>&amp;Unsicherheit</translation>
    </message>
    <message>
        <source>Picture to compare</source>
        <translation>Vergleichsbild</translation>
    </message>
    <message>
        <source>As taken</source>
        <translation>Wie aufgenommen</translation>
    </message>
    <message>
        <source>Without the distortion</source>
        <translation>Ohne Verzeichnung</translation>
    </message>
    <message>
        <source>What is straight in the room should be straight on the right. The wheel zooms.</source>
        <translation>Was im Raum gerade ist, sollte rechts gerade sein. Das Mausrad zoomt.</translation>
    </message>
    <message>
        <source>Read from %1. A file does not tell how far its lens can be trusted.</source>
        <translation>Aus %1 gelesen. Eine Datei sagt nicht, wie verlässlich ihr Objektiv ist.</translation>
    </message>
    <message>
        <source>The connected camera&apos;s pictures are %1 × %2, which is not this lens&apos;s size. Calibrate it in the mode in which it will be used.</source>
        <translation>Die Bilder der angeschlossenen Kamera haben %1 × %2, nicht die Größe dieses Objektivs. Kalibrieren Sie sie in dem Modus, in dem sie eingesetzt wird.</translation>
    </message>
    <message>
        <source>The camera&apos;s picture</source>
        <translation>Das Kamerabild</translation>
    </message>
    <message>
        <source>A square grid</source>
        <translation>Ein Quadratraster</translation>
    </message>
    <message>
        <source>&amp;Solve as a Fish-eye</source>
        <translation>Als Fisheye &amp;berechnen</translation>
    </message>
    <message>
        <source>&amp;Solve as a Pinhole</source>
        <translation>Als Lochkamera &amp;berechnen</translation>
    </message>
    <message>
        <source>This lens cannot be trusted. Give it to the camera all the same?</source>
        <translation>Dieses Objektiv ist nicht verlässlich. Trotzdem der Kamera zuweisen?</translation>
    </message>
</context>
<context>
    <name>penumbra::LensViewList</name>
    <message>
        <source>Views</source>
        <translation>Ansichten</translation>
    </message>
    <message>
        <source>View</source>
        <translation>Ansicht</translation>
    </message>
    <message>
        <source>State</source>
        <translation>Status</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>Left out. %1</source>
        <translation>Ausgelassen. %1</translation>
    </message>
    <message>
        <source>%1 px RMS</source>
        <translation>%1 px RMS</translation>
    </message>
    <message>
        <source>%1 points found</source>
        <translation>%1 Punkte gefunden</translation>
    </message>
</context>
<context>
    <name>penumbra::LensViewsPage</name>
    <message>
        <source>Take views &amp;automatically</source>
        <translation>&amp;Automatisch aufnehmen</translation>
    </message>
    <message>
        <source>&amp;Take Now</source>
        <translation>&amp;Jetzt aufnehmen</translation>
    </message>
    <message>
        <source>Re&amp;move</source>
        <translation>&amp;Entfernen</translation>
    </message>
    <message>
        <source>&amp;Show the Camera</source>
        <translation>Kamera zei&amp;gen</translation>
    </message>
    <message>
        <source>&amp;Show the Coverage</source>
        <translation>Abdeckung zei&amp;gen</translation>
    </message>
    <message>
        <source>Views of the Board</source>
        <translation>Ansichten der Tafel</translation>
    </message>
    <message>
        <source>Show the board in every part of the picture, tilted in different ways. The hatched parts have not been covered yet.</source>
        <translation>Zeigen Sie die Tafel in jedem Bildbereich, unterschiedlich gekippt. Die schraffierten Bereiche sind noch nicht abgedeckt.</translation>
    </message>
    <message>
        <source>Waiting for the camera…</source>
        <translation>Warten auf die Kamera…</translation>
    </message>
    <message>
        <source>Drop photographs, a folder or a video here.

To work live, connect a camera under Video, and open this wizard again.</source>
        <translation>Ziehen Sie Fotos, einen Ordner oder ein Video hierher.

Um live zu arbeiten, verbinden Sie unter „Video“ eine Kamera, und öffnen Sie diesen Assistenten erneut.</translation>
    </message>
    <message>
        <source>Add &amp;Photographs…</source>
        <translation>&amp;Fotos hinzufügen…</translation>
    </message>
    <message>
        <source>Add a &amp;Video…</source>
        <translation>&amp;Video hinzufügen…</translation>
    </message>
    <message>
        <source>Undo</source>
        <translation>Rückgängig</translation>
    </message>
    <message>
        <source>Redo</source>
        <translation>Wiederholen</translation>
    </message>
    <message>
        <source>Add Photographs</source>
        <translation>Fotos hinzufügen</translation>
    </message>
    <message>
        <source>Add a Video</source>
        <translation>Video hinzufügen</translation>
    </message>
    <message>
        <source>Remove Views</source>
        <translation>Ansichten entfernen</translation>
    </message>
    <message>
        <source>%1 of %2 positions, %3% covered</source>
        <translation>%1 von %2 Positionen, %3 % abgedeckt</translation>
    </message>
    <message>
        <source>Add ten or more views of the board.</source>
        <translation>Fügen Sie mindestens zehn Ansichten der Tafel hinzu.</translation>
    </message>
    <message>
        <source>That is enough. Go on to the result.</source>
        <translation>Das genügt. Gehen Sie weiter zum Ergebnis.</translation>
    </message>
    <message>
        <source>The board is not seen.</source>
        <translation>Die Tafel ist nicht zu sehen.</translation>
    </message>
    <message>
        <source>Hold it still.</source>
        <translation>Halten Sie sie ruhig.</translation>
    </message>
    <message>
        <source>The board is blurred. Give it more light, or hold it in focus. If it never gets sharper, press Take Now.</source>
        <translation>Die Tafel ist unscharf. Geben Sie ihr mehr Licht, oder halten Sie sie in die Schärfe. Wird sie nie schärfer, klicken Sie auf „Jetzt aufnehmen“.</translation>
    </message>
    <message>
        <source>There is a view like this already.</source>
        <translation>Eine solche Ansicht gibt es schon.</translation>
    </message>
    <message>
        <source>This view is worth taking.</source>
        <translation>Diese Ansicht lohnt sich.</translation>
    </message>
    <message>
        <source>More views do no harm.</source>
        <translation>Weitere Ansichten schaden nicht.</translation>
    </message>
    <message>
        <source>A photograph like that would add most. You may go on without it.</source>
        <translation>Ein solches Foto brächte am meisten. Sie können auch ohne es fortfahren.</translation>
    </message>
</context>
<context>
    <name>penumbra::LensWizard</name>
    <message>
        <source>Camera Intrinsics</source>
        <translation>Kameraintrinsik</translation>
    </message>
    <message>
        <source>Import the Lens</source>
        <translation>Objektiv importieren</translation>
    </message>
    <message>
        <source>Calibrate the Lens</source>
        <translation>Objektiv kalibrieren</translation>
    </message>
</context>
<context>
    <name>penumbra::LightingPanel</name>
    <message>
        <source>Show their difference</source>
        <translation>Differenz anzeigen</translation>
    </message>
    <message>
        <source>Click a light to solo, mute or trim it.</source>
        <translation>Klicken Sie auf ein Licht, um es solo oder stumm zu schalten oder zu trimmen.</translation>
    </message>
    <message>
        <source>Selected light: %1%, %2° wide, on a real surface.</source>
        <translation>Gewähltes Licht: %1 %, %2° breit, auf einer realen Fläche.</translation>
    </message>
    <message>
        <source>Selected light: %1%, %2° wide, far away.</source>
        <translation>Gewähltes Licht: %1 %, %2° breit, weit entfernt.</translation>
    </message>
    <message>
        <source>Shadow maps cover %1% of the power.</source>
        <translation>Shadow-Maps decken %1 % der Lichtleistung ab.</translation>
    </message>
    <message>
        <source>Light</source>
        <translation>Licht</translation>
    </message>
    <message>
        <source>The arrow keys step through the lights</source>
        <translation>Die Pfeiltasten schalten durch die Lichter</translation>
    </message>
    <message>
        <source>Trim</source>
        <translation>Trimmen</translation>
    </message>
    <message>
        <source>Multiplies this light&apos;s power</source>
        <translation>Multipliziert die Leistung dieses Lichts</translation>
    </message>
    <message>
        <source> ×</source>
        <translation> ×</translation>
    </message>
    <message>
        <source>Solo</source>
        <translation>Solo</translation>
    </message>
    <message>
        <source>While any light is solo, the others are dark</source>
        <translation>Solange ein Licht solo ist, sind die anderen dunkel</translation>
    </message>
    <message>
        <source>Mute</source>
        <translation>Stumm</translation>
    </message>
    <message>
        <source>Reset All Lights</source>
        <translation>Alle Lichter zurücksetzen</translation>
    </message>
    <message>
        <source>Quality</source>
        <translation>Qualität</translation>
    </message>
    <message>
        <source>The classic pipeline is on, under Finish. It has no further settings.</source>
        <translation>Unter „Finishing“ ist die klassische Pipeline aktiv. Sie hat keine weiteren Einstellungen.</translation>
    </message>
    <message>
        <source>%1 px</source>
        <translation>%1 px</translation>
    </message>
    <message>
        <source>Map size</source>
        <translation>Map-Größe</translation>
    </message>
    <message>
        <source>The side of an object&apos;s largest shadow map</source>
        <translation>Die Seitenlänge der größten Shadow-Map eines Objekts</translation>
    </message>
    <message>
        <source>Softness</source>
        <translation>Weichheit</translation>
    </message>
    <message>
        <source>Scales the width of every light; 1 is true to the probe</source>
        <translation>Skaliert die Breite aller Lichter; 1 entspricht der Sonde</translation>
    </message>
    <message>
        <source>Layer scale</source>
        <translation>Layer-Skalierung</translation>
    </message>
    <message>
        <source>Pixels of the virtual layer to one of the video</source>
        <translation>Pixel des virtuellen Layers je Pixel des Videos</translation>
    </message>
    <message>
        <source>Soft light</source>
        <translation>Weiches Licht</translation>
    </message>
    <message>
        <source>How finely soft light on real surfaces is computed</source>
        <translation>Wie fein weiches Licht auf realen Flächen berechnet wird</translation>
    </message>
    <message>
        <source>Every pixel</source>
        <translation>Jedes Pixel</translation>
    </message>
    <message>
        <source>Every 2nd pixel</source>
        <translation>Jedes 2. Pixel</translation>
    </message>
    <message>
        <source>Every 4th pixel</source>
        <translation>Jedes 4. Pixel</translation>
    </message>
    <message>
        <source>Every 8th pixel</source>
        <translation>Jedes 8. Pixel</translation>
    </message>
    <message>
        <source>Still objects</source>
        <translation>Ruhende Objekte</translation>
    </message>
    <message>
        <source>How objects without an animation shade the site</source>
        <translation>Wie Objekte ohne Animation den Schauplatz beschatten</translation>
    </message>
    <message>
        <source>Shadow maps</source>
        <translation>Shadow-Maps</translation>
    </message>
    <message>
        <source>Shadowing planes</source>
        <translation>Schattenebenen</translation>
    </message>
    <message>
        <source>Bounce light off virtual objects</source>
        <translation>Reflexlicht von virtuellen Objekten</translation>
    </message>
    <message>
        <source>Save…</source>
        <translation>Speichern…</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>Löschen</translation>
    </message>
    <message>
        <source>Preset</source>
        <translation>Preset</translation>
    </message>
    <message>
        <source>Named settings, saved in the project</source>
        <translation>Benannte Einstellungen, im Projekt gespeichert</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Ohne</translation>
    </message>
    <message>
        <source>Apply a Preset</source>
        <translation>Preset anwenden</translation>
    </message>
    <message>
        <source>Delete a Preset</source>
        <translation>Preset löschen</translation>
    </message>
    <message>
        <source>Save a Preset</source>
        <translation>Preset speichern</translation>
    </message>
    <message>
        <source>Name (a preset of the same name is replaced):</source>
        <translation>Name (ein gleichnamiges Preset wird ersetzt):</translation>
    </message>
    <message>
        <source>Split view</source>
        <translation>Geteilte Ansicht</translation>
    </message>
    <message>
        <source>Compare with</source>
        <translation>Vergleich mit</translation>
    </message>
    <message>
        <source>Draws a second setting on the right. A snapshot keeps the settings as they are when it is chosen</source>
        <translation>Zeichnet rechts eine zweite Einstellung. Eine Momentaufnahme hält die Einstellungen zum Zeitpunkt ihrer Wahl fest</translation>
    </message>
    <message>
        <source>Nothing</source>
        <translation>Nichts</translation>
    </message>
    <message>
        <source>Snapshot</source>
        <translation>Momentaufnahme</translation>
    </message>
    <message>
        <source>Highest quality</source>
        <translation>Höchste Qualität</translation>
    </message>
</context>
<context>
    <name>penumbra::LiveBoard</name>
    <message>
        <source>Live view %1</source>
        <translation>Live-Ansicht %1</translation>
    </message>
    <message>
        <source>Take a View</source>
        <translation>Ansicht aufnehmen</translation>
    </message>
</context>
<context>
    <name>penumbra::LiveLoop</name>
    <message>
        <source>Preparing the scene</source>
        <translation>Szene wird vorbereitet</translation>
    </message>
    <message>
        <source>The renderer failed: %1</source>
        <translation>Fehler im Renderer: %1</translation>
    </message>
    <message>
        <source>Undo the last change, or lower the quality.</source>
        <translation>Machen Sie die letzte Änderung rückgängig, oder senken Sie die Qualität.</translation>
    </message>
    <message>
        <source>Drawing the picture</source>
        <translation>Bild wird gezeichnet</translation>
    </message>
</context>
<context>
    <name>penumbra::MainWindow</name>
    <message>
        <source>Steps</source>
        <translation>Schritte</translation>
    </message>
    <message>
        <source>Objects</source>
        <translation>Objekte</translation>
    </message>
    <message>
        <source>Warnings</source>
        <translation>Warnungen</translation>
    </message>
    <message>
        <source>Inspector</source>
        <translation>Inspektor</translation>
    </message>
    <message>
        <source>Lighting</source>
        <translation>Beleuchtung</translation>
    </message>
    <message>
        <source>Performance</source>
        <translation>Leistung</translation>
    </message>
    <message>
        <source>Devices</source>
        <translation>Geräte</translation>
    </message>
    <message>
        <source>Daylight</source>
        <translation>Tageslicht</translation>
    </message>
    <message>
        <source>Cues</source>
        <translation>Cues</translation>
    </message>
    <message>
        <source>Timeline</source>
        <translation>Zeitleiste</translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation>&amp;Bearbeiten</translation>
    </message>
    <message>
        <source>&amp;Undo</source>
        <translation>&amp;Rückgängig</translation>
    </message>
    <message>
        <source>&amp;Redo</source>
        <translation>&amp;Wiederholen</translation>
    </message>
    <message>
        <source>&amp;Start the Show</source>
        <translation>&amp;Show starten</translation>
    </message>
    <message>
        <source>The picture alone, on the full screen (F11); Esc leaves</source>
        <translation>Nur das Bild, im Vollbild (F11); Esc beendet</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>&amp;Ansicht</translation>
    </message>
    <message>
        <source>&amp;Show</source>
        <translation>&amp;Show</translation>
    </message>
    <message>
        <source>Views</source>
        <translation>Ansichten</translation>
    </message>
    <message>
        <source>%1[*] – Penumbra</source>
        <translation>%1[*] – Penumbra</translation>
    </message>
    <message>
        <source>Start Show</source>
        <translation>Show starten</translation>
    </message>
    <message>
        <source>Ne&amp;xt Panel</source>
        <translation>Nä&amp;chster Bereich</translation>
    </message>
    <message>
        <source>Pre&amp;vious Panel</source>
        <translation>V&amp;orheriger Bereich</translation>
    </message>
    <message>
        <source>Reset the &amp;Layout</source>
        <translation>La&amp;yout zurücksetzen</translation>
    </message>
</context>
<context>
    <name>penumbra::MarksPage</name>
    <message>
        <source>The model: click a corner, or drag to turn it</source>
        <translation>Das Modell: eine Ecke anklicken oder zum Drehen ziehen</translation>
    </message>
    <message>
        <source>Fiducials</source>
        <translation>Referenzpunkte</translation>
    </message>
    <message>
        <source>Add One by Its Coordinates</source>
        <translation>Per Koordinaten hinzufügen</translation>
    </message>
    <message>
        <source>For a point that is no corner of the model</source>
        <translation>Für einen Punkt, der keine Ecke des Modells ist</translation>
    </message>
    <message>
        <source>Mark</source>
        <translation>Markieren</translation>
    </message>
    <message>
        <source>Place</source>
        <translation>Position</translation>
    </message>
    <message>
        <source>X, Y and Z in metres</source>
        <translation>X, Y und Z in Metern</translation>
    </message>
    <message>
        <source>Remove It</source>
        <translation>Entfernen</translation>
    </message>
    <message>
        <source>With its marks in every picture</source>
        <translation>Samt seinen Markierungen in allen Bildern</translation>
    </message>
    <message>
        <source>Remove Fiducial</source>
        <translation>Referenzpunkt entfernen</translation>
    </message>
    <message>
        <source>Result</source>
        <translation>Ergebnis</translation>
    </message>
    <message>
        <source>The lens is known</source>
        <translation>Objektiv ist bekannt</translation>
    </message>
    <message>
        <source>From a board, or as the project has it. Four fiducials then do</source>
        <translation>Von einer Tafel oder aus dem Projekt. Dann genügen vier Referenzpunkte</translation>
    </message>
    <message>
        <source>The project&apos;s lens is for pictures of another size.</source>
        <translation>Das Objektiv des Projekts gilt für Bilder anderer Größe.</translation>
    </message>
    <message>
        <source>Calibrate the lens first.</source>
        <translation>Kalibrieren Sie zuerst das Objektiv.</translation>
    </message>
    <message>
        <source>Add Fiducial</source>
        <translation>Referenzpunkt hinzufügen</translation>
    </message>
    <message>
        <source>No fiducial is chosen.</source>
        <translation>Es ist kein Referenzpunkt gewählt.</translation>
    </message>
    <message>
        <source>Click a corner of the model first.</source>
        <translation>Klicken Sie zuerst auf eine Ecke des Modells.</translation>
    </message>
    <message>
        <source>Mark Fiducial</source>
        <translation>Referenzpunkt markieren</translation>
    </message>
    <message>
        <source>The lens and the pose are as the project states them, and nothing has checked them.</source>
        <translation>Objektiv und Pose stammen aus dem Projekt und wurden nicht geprüft.</translation>
    </message>
    <message>
        <source>Go on only if the model&apos;s edges lie on the real ones.</source>
        <translation>Fahren Sie nur fort, wenn die Kanten des Modells auf den realen liegen.</translation>
    </message>
    <message>
        <source>%1, not marked</source>
        <translation>%1, nicht markiert</translation>
    </message>
    <message>
        <source>%1, off by %2 px</source>
        <translation>%1, %2 px Abweichung</translation>
    </message>
    <message>
        <source>Orange lines are the residuals, %1 times enlarged.</source>
        <translation>Orange Linien sind die Restfehler, %1-fach vergrößert.</translation>
    </message>
    <message>
        <source>%1, left out</source>
        <translation>%1, ausgelassen</translation>
    </message>
</context>
<context>
    <name>penumbra::ObjectsPanel</name>
    <message>
        <source>Virtual</source>
        <translation>Virtuell</translation>
    </message>
    <message>
        <source>Real</source>
        <translation>Real</translation>
    </message>
    <message>
        <source>Show %1</source>
        <translation>%1 einblenden</translation>
    </message>
    <message>
        <source>Hide %1</source>
        <translation>%1 ausblenden</translation>
    </message>
    <message>
        <source>Add a &amp;Virtual Object…</source>
        <translation>&amp;Virtuelles Objekt hinzufügen…</translation>
    </message>
    <message>
        <source>Add a Real &amp;Model…</source>
        <translation>Reales &amp;Modell hinzufügen…</translation>
    </message>
    <message>
        <source>Add a Level &amp;Floor</source>
        <translation>Ebenen &amp;Boden hinzufügen</translation>
    </message>
    <message>
        <source>&amp;Trace a Floor</source>
        <translation>Boden &amp;nachzeichnen</translation>
    </message>
    <message>
        <source>Trace a &amp;Wall</source>
        <translation>W&amp;and nachzeichnen</translation>
    </message>
    <message>
        <source>Trace a &amp;Box</source>
        <translation>&amp;Quader nachzeichnen</translation>
    </message>
    <message>
        <source>Trace a &amp;Cylinder</source>
        <translation>&amp;Zylinder nachzeichnen</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>Hinzufügen</translation>
    </message>
    <message>
        <source>&amp;Duplicate</source>
        <translation>&amp;Duplizieren</translation>
    </message>
    <message>
        <source>R&amp;emove</source>
        <translation>&amp;Entfernen</translation>
    </message>
    <message>
        <source>Lights</source>
        <translation>Lichter</translation>
    </message>
    <message>
        <source>Projectors</source>
        <translation>Projektoren</translation>
    </message>
    <message>
        <source>Observers</source>
        <translation>Betrachter</translation>
    </message>
    <message>
        <source>Screen</source>
        <translation>Bildschirm</translation>
    </message>
    <message>
        <source>Mirror</source>
        <translation>Spiegel</translation>
    </message>
    <message>
        <source>Objects</source>
        <translation>Objekte</translation>
    </message>
</context>
<context>
    <name>penumbra::OscServer</name>
    <message>
        <source>OSC is off: the project wants to %1. If you trust it, press Allow in the Cues panel, or give --allow-devices.</source>
        <translation>OSC ist aus: Das Projekt möchte %1. Wenn Sie ihm vertrauen, klicken Sie im Bereich „Cues“ auf „Erlauben“, oder geben Sie --allow-devices an.</translation>
    </message>
    <message>
        <source>OSC listens on %1, port %2.</source>
        <translation>OSC empfängt auf %1, Port %2.</translation>
    </message>
    <message>
        <source>OSC cannot listen on %1, port %2: %3. It keeps trying.</source>
        <translation>OSC kann auf %1, Port %2, nicht empfangen: %3. Es wird weiter versucht.</translation>
    </message>
    <message>
        <source>OSC messages come faster than %1 a second, and some are dropped.</source>
        <translation>Es kommen mehr als %1 OSC-Nachrichten pro Sekunde; einige werden verworfen.</translation>
    </message>
    <message>
        <source>A datagram from %1 holds no OSC message that can be used.</source>
        <translation>Ein Datagramm von %1 enthält keine verwendbare OSC-Nachricht.</translation>
    </message>
    <message>
        <source>The OSC message %1 from %2 is unknown, or its arguments are.</source>
        <translation>Die OSC-Nachricht %1 von %2 oder ihre Argumente sind unbekannt.</translation>
    </message>
</context>
<context>
    <name>penumbra::OutputWindow</name>
    <message>
        <source>None</source>
        <translation>Ohne</translation>
    </message>
    <message>
        <source>A window, to rehearse</source>
        <translation>Fenster zum Proben</translation>
    </message>
    <message>
        <source>%1 (not connected)</source>
        <translation>%1 (nicht verbunden)</translation>
    </message>
    <message>
        <source>%1 (%2 × %3)</source>
        <translation>%1 (%2 × %3)</translation>
    </message>
    <message>
        <source>%1 has no output.</source>
        <translation>%1 hat keinen Ausgang.</translation>
    </message>
    <message>
        <source>Choose one in its inspector.</source>
        <translation>Wählen Sie einen im Inspektor.</translation>
    </message>
    <message>
        <source>%1 is unplugged: there is no output called %2.</source>
        <translation>%1 ist nicht angeschlossen: Es gibt keinen Ausgang namens %2.</translation>
    </message>
    <message>
        <source>Connect it and switch it on, or choose one of: %1.</source>
        <translation>Schließen Sie das Gerät an und schalten Sie es ein, oder wählen Sie einen dieser Ausgänge: %1.</translation>
    </message>
    <message>
        <source>%1 has a picture of %2 × %3, but its output is %4.</source>
        <translation>%1 hat ein Bild von %2 × %3, der Ausgang ist aber %4.</translation>
    </message>
    <message>
        <source>Set the output to that resolution, or calibrate again. Until then the picture is stretched.</source>
        <translation>Stellen Sie den Ausgang auf diese Auflösung, oder kalibrieren Sie erneut. Bis dahin wird das Bild gestreckt.</translation>
    </message>
</context>
<context>
    <name>penumbra::PerformancePanel</name>
    <message>
        <source>Use a Measured Setting</source>
        <translation>Gemessene Einstellung verwenden</translation>
    </message>
    <message>
        <source>Target</source>
        <translation>Ziel</translation>
    </message>
    <message>
        <source>The frame rate that the tuner and the governor hold</source>
        <translation>Die Bildrate, die Optimierung und Regler halten</translation>
    </message>
    <message>
        <source> fps</source>
        <translation> fps</translation>
    </message>
    <message>
        <source>Tune</source>
        <translation>Optimieren</translation>
    </message>
    <message>
        <source>Measures settings on this machine and applies the best for the target</source>
        <translation>Misst Einstellungen auf diesem Computer und wendet die beste für das Ziel an</translation>
    </message>
    <message>
        <source>Governor: hold the target while playing</source>
        <translation>Regler: Ziel beim Abspielen halten</translation>
    </message>
    <message>
        <source>Lowers the map size, the soft light and the layer&apos;s scale when frames are late</source>
        <translation>Senkt Map-Größe, weiches Licht und Layer-Skalierung, wenn Frames zu spät kommen</translation>
    </message>
</context>
<context>
    <name>penumbra::PictureView</name>
    <message>
        <source>Picture</source>
        <translation>Bild</translation>
    </message>
</context>
<context>
    <name>penumbra::PlaneBakePage</name>
    <message>
        <source>Ba&amp;ke</source>
        <translation>&amp;Vorberechnen</translation>
    </message>
    <message>
        <source>Bake</source>
        <translation>Vorberechnen</translation>
    </message>
    <message>
        <source>Each plane gets a basis image for each light of a dome. Live, they are weighted by the sky of the moment, and the sun gets a sharper image of its own.</source>
        <translation>Jede Ebene erhält ein Basisbild für jedes Licht einer Kuppel. Live werden sie mit dem aktuellen Himmel gewichtet, und die Sonne erhält ein eigenes, schärferes Bild.</translation>
    </message>
    <message>
        <source>All, weighted by the probe</source>
        <translation>Alle, nach der Sonde gewichtet</translation>
    </message>
    <message>
        <source>One light of the dome</source>
        <translation>Ein Licht der Kuppel</translation>
    </message>
    <message>
        <source>The shadows on the plane</source>
        <translation>Die Schatten auf der Ebene</translation>
    </message>
    <message>
        <source>Nothing is baked yet.</source>
        <translation>Es ist noch nichts vorberechnet.</translation>
    </message>
    <message>
        <source>&amp;Plane</source>
        <translation>&amp;Ebene</translation>
    </message>
    <message>
        <source>&amp;Lights</source>
        <translation>&amp;Lichter</translation>
    </message>
    <message>
        <source>&amp;Azimuth</source>
        <translation>&amp;Azimut</translation>
    </message>
    <message>
        <source>&amp;Elevation</source>
        <translation>&amp;Höhe</translation>
    </message>
    <message>
        <source>Baking the Shadowing Planes</source>
        <translation>Schattenebenen werden vorberechnet</translation>
    </message>
    <message>
        <source>Baked. %1</source>
        <translation>Vorberechnet. %1</translation>
    </message>
    <message>
        <source>The bake holds under any sky and from any viewpoint. Bake again after moving a plane, a real part or an object without an animation.</source>
        <translation>Die Vorberechnung gilt für jeden Himmel und jeden Blickpunkt. Wiederholen Sie sie, nachdem Sie eine Ebene, ein reales Teil oder ein Objekt ohne Animation bewegt haben.</translation>
    </message>
    <message>
        <source>The bake was stopped.</source>
        <translation>Die Vorberechnung wurde angehalten.</translation>
    </message>
    <message>
        <source>Press Bake to go on. The planes that were finished are kept.</source>
        <translation>Klicken Sie auf „Vorberechnen“, um fortzufahren. Fertige Ebenen bleiben erhalten.</translation>
    </message>
</context>
<context>
    <name>penumbra::PlaneDraft</name>
    <message>
        <source>Reading the Models</source>
        <translation>Modelle werden gelesen</translation>
    </message>
    <message>
        <source>Plane %1</source>
        <translation>Ebene %1</translation>
    </message>
    <message>
        <source>Propose Planes</source>
        <translation>Ebenen vorschlagen</translation>
    </message>
    <message>
        <source>Add a Plane</source>
        <translation>Ebene hinzufügen</translation>
    </message>
    <message>
        <source>Remove a Plane</source>
        <translation>Ebene entfernen</translation>
    </message>
</context>
<context>
    <name>penumbra::PlanePlacePage</name>
    <message>
        <source>Place the planes</source>
        <translation>Ebenen platzieren</translation>
    </message>
    <message>
        <source>Objects without an animation cast their shadows only on real surfaces that lie on a plane. Cover those that the camera will see.</source>
        <translation>Objekte ohne Animation werfen ihre Schatten nur auf reale Flächen, die auf einer Ebene liegen. Decken Sie die ab, die die Kamera sehen wird.</translation>
    </message>
    <message>
        <source>Shadowing planes</source>
        <translation>Schattenebenen</translation>
    </message>
    <message>
        <source>Plane</source>
        <translation>Ebene</translation>
    </message>
    <message>
        <source>Size</source>
        <translation>Größe</translation>
    </message>
    <message>
        <source>Catches</source>
        <translation>Erfasst</translation>
    </message>
    <message>
        <source>&amp;Undo</source>
        <translation>&amp;Rückgängig</translation>
    </message>
    <message>
        <source>Take back the last change</source>
        <translation>Die letzte Änderung zurücknehmen</translation>
    </message>
    <message>
        <source>&amp;Remove</source>
        <translation>&amp;Entfernen</translation>
    </message>
    <message>
        <source>Remove the selected plane</source>
        <translation>Die ausgewählte Ebene entfernen</translation>
    </message>
    <message>
        <source>&amp;Propose</source>
        <translation>&amp;Vorschlagen</translation>
    </message>
    <message>
        <source>Replace the planes by one on each flat part of the site</source>
        <translation>Die Ebenen durch je eine auf jedem flachen Teil des Schauplatzes ersetzen</translation>
    </message>
    <message>
        <source>&amp;Add</source>
        <translation>&amp;Hinzufügen</translation>
    </message>
    <message>
        <source>Add a plane where most of the shadows are missed</source>
        <translation>Eine Ebene dort hinzufügen, wo die meisten Schatten nicht erfasst werden</translation>
    </message>
    <message>
        <source>%L1 × %L2 m</source>
        <translation>%L1 × %L2 m</translation>
    </message>
    <message>
        <source>%L1%</source>
        <translation>%L1 %</translation>
    </message>
</context>
<context>
    <name>penumbra::PlaneWizard</name>
    <message>
        <source>Shadowing Planes</source>
        <translation>Schattenebenen</translation>
    </message>
    <message>
        <source>Bake the Shadowing Planes</source>
        <translation>Schattenebenen vorberechnen</translation>
    </message>
</context>
<context>
    <name>penumbra::PresenterConsole</name>
    <message>
        <source>Presenter&apos;s Console</source>
        <translation>Moderationskonsole</translation>
    </message>
    <message>
        <source>The live picture</source>
        <translation>Das Live-Bild</translation>
    </message>
    <message>
        <source>Cues</source>
        <translation>Cues</translation>
    </message>
    <message>
        <source>Log</source>
        <translation>Protokoll</translation>
    </message>
    <message>
        <source>Previous</source>
        <translation>Zurück</translation>
    </message>
    <message>
        <source>Page Up</source>
        <translation>Bild auf</translation>
    </message>
    <message>
        <source>Next</source>
        <translation>Weiter</translation>
    </message>
    <message>
        <source>Page Down</source>
        <translation>Bild ab</translation>
    </message>
    <message>
        <source>Blackout</source>
        <translation>Blackout</translation>
    </message>
    <message>
        <source>Freeze</source>
        <translation>Einfrieren</translation>
    </message>
    <message>
        <source>Objects Off</source>
        <translation>Objekte aus</translation>
    </message>
    <message>
        <source>Pause</source>
        <translation>Pause</translation>
    </message>
    <message>
        <source>Space</source>
        <translation>Leertaste</translation>
    </message>
    <message>
        <source>Loop</source>
        <translation>Schleife</translation>
    </message>
    <message>
        <source>Screenshot</source>
        <translation>Screenshot</translation>
    </message>
    <message>
        <source>Record</source>
        <translation>Aufzeichnen</translation>
    </message>
    <message>
        <source>Leave</source>
        <translation>Verlassen</translation>
    </message>
    <message>
        <source>Esc</source>
        <translation>Esc</translation>
    </message>
    <message>
        <source>No cues</source>
        <translation>Keine Cues</translation>
    </message>
    <message>
        <source>The audience sees black</source>
        <translation>Das Publikum sieht Schwarz</translation>
    </message>
    <message>
        <source>The audience sees a frozen picture</source>
        <translation>Das Publikum sieht ein eingefrorenes Bild</translation>
    </message>
    <message>
        <source>Loading</source>
        <translation>Wird geladen</translation>
    </message>
    <message>
        <source>Paused</source>
        <translation>Pausiert</translation>
    </message>
    <message>
        <source>Live</source>
        <translation>Live</translation>
    </message>
    <message>
        <source>%1 fps</source>
        <translation>%1 fps</translation>
    </message>
    <message>
        <source>next cue in %1 s</source>
        <translation>nächster Cue in %1 s</translation>
    </message>
</context>
<context>
    <name>penumbra::PreviewView</name>
    <message>
        <source>%1 mm</source>
        <translation>%1 mm</translation>
    </message>
    <message>
        <source>%1 cm</source>
        <translation>%1 cm</translation>
    </message>
    <message>
        <source>%1 m</source>
        <translation>%1 m</translation>
    </message>
    <message>
        <source>Preview</source>
        <translation>Vorschau</translation>
    </message>
    <message>
        <source>Drag, or use the arrow keys, to walk round it</source>
        <translation>Zum Umkreisen ziehen oder die Pfeiltasten verwenden</translation>
    </message>
    <message>
        <source>Drawing…</source>
        <translation>Wird gezeichnet…</translation>
    </message>
    <message>
        <source>The mug is 10 cm high.</source>
        <translation>Der Becher ist 10 cm hoch.</translation>
    </message>
    <message>
        <source>The person is 1.75 m tall.</source>
        <translation>Die Person ist 1,75 m groß.</translation>
    </message>
    <message>
        <source>The bus is 12 m long.</source>
        <translation>Der Bus ist 12 m lang.</translation>
    </message>
    <message>
        <source>%1 A square is %2.</source>
        <translation>%1 Ein Feld misst %2.</translation>
    </message>
    <message>
        <source>Up, %1</source>
        <translation>Oben, %1</translation>
    </message>
</context>
<context>
    <name>penumbra::ProbeDraft</name>
    <message>
        <source>Making the Probe</source>
        <translation>Sonde wird erstellt</translation>
    </message>
    <message>
        <source>The probe is not turned to the site, so shadows may fall the wrong way.</source>
        <translation>Die Sonde ist nicht am Schauplatz ausgerichtet; Schatten können daher in die falsche Richtung fallen.</translation>
    </message>
    <message>
        <source>Match it to the video, or click fixpoints in it.</source>
        <translation>Gleichen Sie sie mit dem Video ab, oder klicken Sie darin Passpunkte an.</translation>
    </message>
    <message>
        <source>Its exposure is not matched to the video, so objects may be too bright or too dark.</source>
        <translation>Ihre Belichtung ist nicht mit dem Video abgeglichen; Objekte können daher zu hell oder zu dunkel sein.</translation>
    </message>
    <message>
        <source>The probe&apos;s heading is set.</source>
        <translation>Die Ausrichtung der Sonde ist festgelegt.</translation>
    </message>
    <message>
        <source>Its exposure is set.</source>
        <translation>Ihre Belichtung ist festgelegt.</translation>
    </message>
    <message>
        <source>It is in the video&apos;s units.</source>
        <translation>Sie liegt in den Einheiten des Videos vor.</translation>
    </message>
    <message>
        <source>The work was stopped.</source>
        <translation>Der Vorgang wurde angehalten.</translation>
    </message>
    <message>
        <source>Try again when you are ready.</source>
        <translation>Versuchen Sie es erneut, wenn Sie bereit sind.</translation>
    </message>
    <message>
        <source>The file does not hold a sweep.</source>
        <translation>Die Datei enthält keinen Rundschwenk.</translation>
    </message>
    <message>
        <source>Sweep again.</source>
        <translation>Wiederholen Sie den Rundschwenk.</translation>
    </message>
</context>
<context>
    <name>penumbra::ProbeFinishPage</name>
    <message>
        <source>Result</source>
        <translation>Ergebnis</translation>
    </message>
    <message>
        <source>The probe is now level with the site and in the video&apos;s units: at 0 stops it should look as the video does.</source>
        <translation>Die Sonde ist jetzt am Schauplatz ausgerichtet und in den Einheiten des Videos: Bei 0 Blenden sollte sie wie das Video aussehen.</translation>
    </message>
    <message>
        <source>Folder for the OpenEXR file</source>
        <translation>Ordner für die OpenEXR-Datei</translation>
    </message>
    <message>
        <source>C&amp;hoose…</source>
        <translation>Wä&amp;hlen…</translation>
    </message>
    <message>
        <source>Folder for the Probe</source>
        <translation>Ordner für die Sonde</translation>
    </message>
    <message>
        <source>It gets a new name there, so no earlier probe is lost. The photographs stay where they are.</source>
        <translation>Sie erhält dort einen neuen Namen, sodass keine frühere Sonde verloren geht. Die Fotos bleiben, wo sie sind.</translation>
    </message>
    <message>
        <source>The folder&apos;s whole path is needed.</source>
        <translation>Der vollständige Pfad des Ordners wird benötigt.</translation>
    </message>
    <message>
        <source>Choose a folder for the probe.</source>
        <translation>Wählen Sie einen Ordner für die Sonde.</translation>
    </message>
    <message>
        <source>Writing the Probe</source>
        <translation>Sonde wird geschrieben</translation>
    </message>
    <message>
        <source>Make the Light Probe</source>
        <translation>Lichtsonde erstellen</translation>
    </message>
</context>
<context>
    <name>penumbra::ProbeFusePage</name>
    <message>
        <source>Fuse</source>
        <translation>Zusammenfügen</translation>
    </message>
    <message>
        <source>No seam should show. Paint out the tripod and yourself, and restore any lamp that is clipped.</source>
        <translation>Es sollte keine Naht zu sehen sein. Übermalen Sie das Stativ und sich selbst, und rekonstruieren Sie ausgebrannte Lampen.</translation>
    </message>
    <message>
        <source>%1 x %2</source>
        <translation>%1 x %2</translation>
    </message>
    <message>
        <source>Change the Size</source>
        <translation>Größe ändern</translation>
    </message>
    <message>
        <source>Size</source>
        <translation>Größe</translation>
    </message>
    <message>
        <source>Lens</source>
        <translation>Objektiv</translation>
    </message>
    <message>
        <source>Equisolid</source>
        <translation>Flächentreu</translation>
    </message>
    <message>
        <source>Equidistant</source>
        <translation>Äquidistant</translation>
    </message>
    <message>
        <source>Stereographic</source>
        <translation>Stereografisch</translation>
    </message>
    <message>
        <source>Calibrated, from a file…</source>
        <translation>Kalibriert, aus Datei…</translation>
    </message>
    <message>
        <source>Calibrated, the project&apos;s</source>
        <translation>Kalibriert, aus Projekt</translation>
    </message>
    <message>
        <source>Projection</source>
        <translation>Projektion</translation>
    </message>
    <message>
        <source>Estimate</source>
        <translation>Schätzen</translation>
    </message>
    <message>
        <source>Field of view</source>
        <translation>Bildwinkel</translation>
    </message>
    <message>
        <source>a and b of 1 + a r² + b r⁴, with r = 1 at the rim</source>
        <translation>a und b in 1 + a r² + b r⁴, mit r = 1 am Rand</translation>
    </message>
    <message>
        <source>Vignetting</source>
        <translation>Vignettierung</translation>
    </message>
    <message>
        <source>Paint out</source>
        <translation>Übermalen</translation>
    </message>
    <message>
        <source>Radius</source>
        <translation>Radius</translation>
    </message>
    <message>
        <source>&amp;Where I Click</source>
        <translation>Per &amp;Klick</translation>
    </message>
    <message>
        <source>The &amp;Tripod</source>
        <translation>S&amp;tativ</translation>
    </message>
    <message>
        <source>Paint Out the Tripod</source>
        <translation>Stativ übermalen</translation>
    </message>
    <message>
        <source>C&amp;lear</source>
        <translation>&amp;Löschen</translation>
    </message>
    <message>
        <source>Clear the Paint</source>
        <translation>Übermalung löschen</translation>
    </message>
    <message>
        <source>Restore clipped lamps from a grey card</source>
        <translation>Ausgebrannte Lampen per Graukarte rekonstruieren</translation>
    </message>
    <message>
        <source>Click the &amp;Card</source>
        <translation>K&amp;arte anklicken</translation>
    </message>
    <message>
        <source>A matte card that lies face up near the camera, in the light of the clipped lamps</source>
        <translation>Eine matte Karte, die nach oben weisend nahe der Kamera im Licht der ausgebrannten Lampen liegt</translation>
    </message>
    <message>
        <source>The card&apos;s reflectance</source>
        <translation>Reflexionsgrad der Karte</translation>
    </message>
    <message>
        <source>Remo&amp;ve</source>
        <translation>&amp;Entfernen</translation>
    </message>
    <message>
        <source>Remove the Grey Card</source>
        <translation>Graukarte entfernen</translation>
    </message>
    <message>
        <source>grey card</source>
        <translation>Graukarte</translation>
    </message>
    <message>
        <source>Load a Lens</source>
        <translation>Objektiv laden</translation>
    </message>
    <message>
        <source>Calibrations (*.yml *.yaml *.xml *.json *.txt)</source>
        <translation>Kalibrierungen (*.yml *.yaml *.xml *.json *.txt)</translation>
    </message>
    <message>
        <source>Choose the Projection</source>
        <translation>Projektion wählen</translation>
    </message>
    <message>
        <source>Paint Out</source>
        <translation>Übermalen</translation>
    </message>
    <message>
        <source>Mark the Grey Card</source>
        <translation>Graukarte markieren</translation>
    </message>
</context>
<context>
    <name>penumbra::ProbeMergePage</name>
    <message>
        <source>Merge</source>
        <translation>Verrechnen</translation>
    </message>
    <message>
        <source>Look at each direction for ghosts and clipped lamps. If the circle is off the rim, drag its middle or its edge.</source>
        <translation>Prüfen Sie jede Richtung auf Geisterbilder und ausgebrannte Lampen. Liegt der Kreis neben dem Rand, ziehen Sie seine Mitte oder seine Linie.</translation>
    </message>
    <message>
        <source>Align exposures</source>
        <translation>Belichtungen ausrichten</translation>
    </message>
    <message>
        <source>Remove ghosts</source>
        <translation>Geisterbilder entfernen</translation>
    </message>
    <message>
        <source> stops</source>
        <translation> Blenden</translation>
    </message>
    <message>
        <source>measured</source>
        <translation>gemessen</translation>
    </message>
    <message>
        <source>Filter</source>
        <translation>Filter</translation>
    </message>
    <message>
        <source>Image circle: x, y, diameter</source>
        <translation>Bildkreis: x, y, Durchmesser</translation>
    </message>
    <message>
        <source>Fin&amp;d</source>
        <translation>S&amp;uchen</translation>
    </message>
    <message>
        <source>Find the Circle</source>
        <translation>Kreis suchen</translation>
    </message>
    <message>
        <source>Camera&apos;s response</source>
        <translation>Kamerakennlinie</translation>
    </message>
    <message>
        <source>Reco&amp;ver</source>
        <translation>&amp;Ermitteln</translation>
    </message>
    <message>
        <source>Recover the Response</source>
        <translation>Kennlinie ermitteln</translation>
    </message>
    <message>
        <source>&amp;Save…</source>
        <translation>&amp;Speichern…</translation>
    </message>
    <message>
        <source>&amp;Load…</source>
        <translation>&amp;Laden…</translation>
    </message>
    <message>
        <source>Move the Circle</source>
        <translation>Kreis verschieben</translation>
    </message>
    <message>
        <source>Load a Response</source>
        <translation>Kennlinie laden</translation>
    </message>
    <message>
        <source>Tables (*.csv)</source>
        <translation>Tabellen (*.csv)</translation>
    </message>
    <message>
        <source>There is no response to save.</source>
        <translation>Es gibt keine Kennlinie zum Speichern.</translation>
    </message>
    <message>
        <source>Merge a bracket of photographs first.</source>
        <translation>Verrechnen Sie zuerst eine Belichtungsreihe.</translation>
    </message>
    <message>
        <source>Save the Response</source>
        <translation>Kennlinie speichern</translation>
    </message>
    <message>
        <source>No image circle was found.</source>
        <translation>Es wurde kein Bildkreis gefunden.</translation>
    </message>
    <message>
        <source>Drag the dashed one onto the rim, or go on and choose a calibrated lens.</source>
        <translation>Ziehen Sie den gestrichelten auf den Rand, oder fahren Sie fort und wählen Sie ein kalibriertes Objektiv.</translation>
    </message>
    <message>
        <source>Direction %1: %2</source>
        <translation>Richtung %1: %2</translation>
    </message>
    <message>
        <source>Direction</source>
        <translation>Richtung</translation>
    </message>
    <message>
        <source>Centre and diameter</source>
        <translation>Mitte und Durchmesser</translation>
    </message>
</context>
<context>
    <name>penumbra::ProbePage</name>
    <message>
        <source>Try Again</source>
        <translation>Erneut versuchen</translation>
    </message>
    <message>
        <source>Change a Number</source>
        <translation>Zahl ändern</translation>
    </message>
</context>
<context>
    <name>penumbra::ProbeRegisterPage</name>
    <message>
        <source>Register</source>
        <translation>Einpassen</translation>
    </message>
    <message>
        <source>Say where the probe stood, and turn it until the site&apos;s edges lie on it. Then match its exposure to the video.</source>
        <translation>Geben Sie an, wo die Sonde stand, und drehen Sie sie, bis sich die Kanten des Schauplatzes mit ihr decken. Gleichen Sie dann ihre Belichtung mit dem Video ab.</translation>
    </message>
    <message>
        <source>Correct the position too</source>
        <translation>Auch Position korrigieren</translation>
    </message>
    <message>
        <source>Show the site&apos;s edges</source>
        <translation>Kanten des Schauplatzes zeigen</translation>
    </message>
    <message>
        <source> m</source>
        <translation> m</translation>
    </message>
    <message>
        <source>Stood at</source>
        <translation>Aufnahmeort</translation>
    </message>
    <message>
        <source>While matching to the video, or from four fixpoints or more</source>
        <translation>Beim Abgleich mit dem Video oder ab vier Passpunkten</translation>
    </message>
    <message>
        <source>By the Video</source>
        <translation>Per Video</translation>
    </message>
    <message>
        <source>By Fixpoints</source>
        <translation>Per Passpunkt</translation>
    </message>
    <message>
        <source>By Hand</source>
        <translation>Von Hand</translation>
    </message>
    <message>
        <source>Match &amp;Exposure and White Balance</source>
        <translation>&amp;Belichtung und Weiß abgleichen</translation>
    </message>
    <message>
        <source>Aim the camera at detail that the probe shows too, with nobody in view.</source>
        <translation>Richten Sie die Kamera auf Details, die auch die Sonde zeigt, ohne Personen im Bild.</translation>
    </message>
    <message>
        <source>The probe is compared with the first frame of the project&apos;s video.</source>
        <translation>Die Sonde wird mit dem ersten Frame des Projektvideos verglichen.</translation>
    </message>
    <message>
        <source>&amp;Match to the Video</source>
        <translation>Mit &amp;Video abgleichen</translation>
    </message>
    <message>
        <source>Heading</source>
        <translation>Ausrichtung</translation>
    </message>
    <message>
        <source>Pitch</source>
        <translation>Nickwinkel</translation>
    </message>
    <message>
        <source>Roll</source>
        <translation>Rollwinkel</translation>
    </message>
    <message>
        <source>Of the middle of the map. The heading runs clockwise from north.</source>
        <translation>Für die Mitte der Map. Die Ausrichtung zählt von Norden im Uhrzeigersinn.</translation>
    </message>
    <message>
        <source> stops</source>
        <translation> Blenden</translation>
    </message>
    <message>
        <source>Exposure</source>
        <translation>Belichtung</translation>
    </message>
    <message>
        <source>Red, blue</source>
        <translation>Rot, Blau</translation>
    </message>
    <message>
        <source>Reading the Site</source>
        <translation>Schauplatz wird gelesen</translation>
    </message>
    <message>
        <source>Matching the Video</source>
        <translation>Abgleich mit dem Video läuft</translation>
    </message>
    <message>
        <source>Match the Video</source>
        <translation>Mit Video abgleichen</translation>
    </message>
</context>
<context>
    <name>penumbra::ProbeSightings</name>
    <message>
        <source>Pick a corner here or in the list, then click it in the probe.</source>
        <translation>Wählen Sie hier oder in der Liste eine Ecke, und klicken Sie sie dann in der Sonde an.</translation>
    </message>
    <message>
        <source>For&amp;get Click</source>
        <translation>&amp;Klick verwerfen</translation>
    </message>
    <message>
        <source>Forget a Click</source>
        <translation>Klick verwerfen</translation>
    </message>
    <message>
        <source>%1: off by %2°</source>
        <translation>%1: %2° daneben</translation>
    </message>
    <message>
        <source>Point %1</source>
        <translation>Punkt %1</translation>
    </message>
    <message>
        <source>Click a Fixpoint</source>
        <translation>Passpunkt anklicken</translation>
    </message>
    <message>
        <source>%1, about here</source>
        <translation>%1, etwa hier</translation>
    </message>
    <message>
        <source>Fixpoints</source>
        <translation>Passpunkte</translation>
    </message>
</context>
<context>
    <name>penumbra::ProbeSourcePage</name>
    <message>
        <source>Photographs</source>
        <translation>Fotos</translation>
    </message>
    <message>
        <source>Shoot a bracket in each direction from where the virtual objects will stand: manual mode, fixed white balance, 2 stops apart, down to where no lamp is white.</source>
        <translation>Nehmen Sie dort, wo die virtuellen Objekte stehen werden, in jede Richtung eine Belichtungsreihe auf: manueller Modus, fester Weißabgleich, 2 Blenden Abstand, bis keine Lampe mehr weiß ist.</translation>
    </message>
    <message>
        <source>Fish-eye brackets</source>
        <translation>Fisheye-Belichtungsreihen</translation>
    </message>
    <message>
        <source>Dual fish-eye frames</source>
        <translation>Dual-Fisheye-Bilder</translation>
    </message>
    <message>
        <source>A mirror ball</source>
        <translation>Spiegelkugel</translation>
    </message>
    <message>
        <source>A cube map</source>
        <translation>Cube-Map</translation>
    </message>
    <message>
        <source>A lat-long map</source>
        <translation>Lat-Long-Map</translation>
    </message>
    <message>
        <source>A sweep of the rig&apos;s camera</source>
        <translation>Rundschwenk der Rig-Kamera</translation>
    </message>
    <message>
        <source>Choose the Source</source>
        <translation>Quelle wählen</translation>
    </message>
    <message>
        <source>Made from</source>
        <translation>Quelle</translation>
    </message>
    <message>
        <source>Add &amp;Folder…</source>
        <translation>&amp;Ordner hinzufügen…</translation>
    </message>
    <message>
        <source>Add Photographs</source>
        <translation>Fotos hinzufügen</translation>
    </message>
    <message>
        <source>Add F&amp;iles…</source>
        <translation>&amp;Dateien hinzufügen…</translation>
    </message>
    <message>
        <source>Photograph the &amp;Simulated Site</source>
        <translation>&amp;Simulation fotografieren</translation>
    </message>
    <message>
        <source>&amp;Move To</source>
        <translation>&amp;Verschieben</translation>
    </message>
    <message>
        <source>Remo&amp;ve</source>
        <translation>&amp;Entfernen</translation>
    </message>
    <message>
        <source>Remove Photographs</source>
        <translation>Fotos entfernen</translation>
    </message>
    <message>
        <source>Choose a photograph to see it.</source>
        <translation>Wählen Sie ein Foto, um es zu sehen.</translation>
    </message>
    <message>
        <source>No camera is connected.</source>
        <translation>Es ist keine Kamera verbunden.</translation>
    </message>
    <message>
        <source>Connect one in the Devices panel, or use photographs.</source>
        <translation>Verbinden Sie eine im Bereich „Geräte“, oder verwenden Sie Fotos.</translation>
    </message>
    <message>
        <source>Exposure times that are missing: %1.</source>
        <translation>Fehlende Belichtungszeiten: %1.</translation>
    </message>
    <message>
        <source>Double-click in the table to type them.</source>
        <translation>Doppelklicken Sie in die Tabelle, um sie einzugeben.</translation>
    </message>
    <message>
        <source>One direction covers only half of the sphere.</source>
        <translation>Eine Richtung deckt nur die halbe Kugel ab.</translation>
    </message>
    <message>
        <source>Add the opposite one.</source>
        <translation>Fügen Sie die entgegengesetzte hinzu.</translation>
    </message>
    <message>
        <source>Directions: %1. Photographs in use: %2.</source>
        <translation>Richtungen: %1. Verwendete Fotos: %2.</translation>
    </message>
    <message>
        <source>Adding Photographs</source>
        <translation>Fotos werden hinzugefügt</translation>
    </message>
    <message>
        <source>Add Photographs or a Finished Map</source>
        <translation>Fotos oder fertige Map hinzufügen</translation>
    </message>
    <message>
        <source>Photographing the Simulated Site</source>
        <translation>Simulierter Schauplatz wird fotografiert</translation>
    </message>
    <message>
        <source>Photograph the Simulated Site</source>
        <translation>Simulierten Schauplatz fotografieren</translation>
    </message>
    <message>
        <source>Move Photographs</source>
        <translation>Fotos verschieben</translation>
    </message>
    <message>
        <source>Direction %1</source>
        <translation>Richtung %1</translation>
    </message>
    <message>
        <source>A New Direction</source>
        <translation>Neue Richtung</translation>
    </message>
    <message>
        <source>Direction %1, Through a Filter</source>
        <translation>Richtung %1, mit Filter</translation>
    </message>
    <message>
        <source>Reading the Photograph</source>
        <translation>Foto wird gelesen</translation>
    </message>
</context>
<context>
    <name>penumbra::ProbeSweepPage</name>
    <message>
        <source>Sweep</source>
        <translation>Rundschwenk</translation>
    </message>
    <message>
        <source>The camera brackets one view after another. Keep the site empty and the light steady until it is done.</source>
        <translation>Die Kamera nimmt Ansicht für Ansicht eine Belichtungsreihe auf. Halten Sie den Schauplatz bis zum Ende frei und das Licht konstant.</translation>
    </message>
    <message>
        <source>No view has been taken yet.</source>
        <translation>Es wurde noch keine Ansicht aufgenommen.</translation>
    </message>
    <message>
        <source>Let the head turn</source>
        <translation>Kopf drehen lassen</translation>
    </message>
    <message>
        <source>Pan through</source>
        <translation>Schwenkbereich</translation>
    </message>
    <message>
        <source>Tilt from, to</source>
        <translation>Neigung von, bis</translation>
    </message>
    <message>
        <source>&amp;Sweep</source>
        <translation>&amp;Rundschwenk</translation>
    </message>
    <message>
        <source>Or turn it by hand</source>
        <translation>Oder von Hand drehen</translation>
    </message>
    <message>
        <source>Add This &amp;View</source>
        <translation>&amp;Ansicht hinzufügen</translation>
    </message>
    <message>
        <source>Start &amp;Again…</source>
        <translation>&amp;Neu beginnen…</translation>
    </message>
    <message>
        <source>The pan-tilt head is not calibrated, so the views may not meet.</source>
        <translation>Der Schwenkkopf ist nicht kalibriert; die Ansichten passen daher vielleicht nicht aneinander.</translation>
    </message>
    <message>
        <source>Calibrate it first.</source>
        <translation>Kalibrieren Sie ihn zuerst.</translation>
    </message>
    <message>
        <source>Nothing of the sphere is covered yet.</source>
        <translation>Von der Kugel ist noch nichts abgedeckt.</translation>
    </message>
    <message>
        <source>Sweeping</source>
        <translation>Rundschwenk läuft</translation>
    </message>
    <message>
        <source>Throw away the views that were taken?</source>
        <translation>Die aufgenommenen Ansichten verwerfen?</translation>
    </message>
    <message>
        <source>Start Again</source>
        <translation>Neu beginnen</translation>
    </message>
</context>
<context>
    <name>penumbra::ProbeView</name>
    <message>
        <source>The probe has not been read.</source>
        <translation>Die Sonde wurde nicht gelesen.</translation>
    </message>
    <message>
        <source>shadow map</source>
        <translation>Shadow-Map</translation>
    </message>
    <message>
        <source>ambient</source>
        <translation>Umgebung</translation>
    </message>
    <message>
        <source>dark</source>
        <translation>dunkel</translation>
    </message>
    <message>
        <source>Lights</source>
        <translation>Lichter</translation>
    </message>
</context>
<context>
    <name>penumbra::ProbeWizard</name>
    <message>
        <source>HDR Light Probe</source>
        <translation>HDR-Lichtsonde</translation>
    </message>
</context>
<context>
    <name>penumbra::ProjectorMarksPage</name>
    <message>
        <source>The Projector&apos;s Place</source>
        <translation>Position des Projektors</translation>
    </message>
    <message>
        <source>Let Gray codes find it. Or choose a fiducial, click in the projector&apos;s picture, and move the cross hair with the arrow keys until it lies on the real one.</source>
        <translation>Lassen Sie sie per Gray-Codes bestimmen. Oder wählen Sie einen Referenzpunkt, klicken Sie ins Projektorbild, und verschieben Sie das Fadenkreuz mit den Pfeiltasten, bis es auf dem realen Punkt liegt.</translation>
    </message>
    <message>
        <source>The projector&apos;s picture</source>
        <translation>Das Bild des Projektors</translation>
    </message>
    <message>
        <source>What the camera sees</source>
        <translation>Was die Kamera sieht</translation>
    </message>
    <message>
        <source>Find It by Gray Codes</source>
        <translation>Per Gray-Codes bestimmen</translation>
    </message>
    <message>
        <source>The camera reads stripes on the real parts</source>
        <translation>Die Kamera liest Streifen auf den realen Teilen</translation>
    </message>
    <message>
        <source>Project</source>
        <translation>Projizieren</translation>
    </message>
    <message>
        <source>The model&apos;s edges, as a check</source>
        <translation>Modellkanten, zur Kontrolle</translation>
    </message>
    <message>
        <source>The cross hair</source>
        <translation>Fadenkreuz</translation>
    </message>
    <message>
        <source>Take a New Picture</source>
        <translation>Neues Bild aufnehmen</translation>
    </message>
    <message>
        <source>Clear Its Marks</source>
        <translation>Markierungen löschen</translation>
    </message>
    <message>
        <source>Clear Marks</source>
        <translation>Markierungen löschen</translation>
    </message>
    <message>
        <source>Read Gray Codes</source>
        <translation>Gray-Codes lesen</translation>
    </message>
    <message>
        <source>Gray codes are no better than the camera&apos;s calibration, which is in doubt. Improve it, and read them again.</source>
        <translation>Gray-Codes sind nicht besser als die Kalibrierung der Kamera, und diese ist zweifelhaft. Verbessern Sie sie und lesen Sie die Codes erneut.</translation>
    </message>
</context>
<context>
    <name>penumbra::RangeDialog</name>
    <message>
        <source>Numbered PNG pictures</source>
        <translation>Nummerierte PNG-Bilder</translation>
    </message>
    <message>
        <source>Numbered OpenEXR pictures, linear</source>
        <translation>Nummerierte OpenEXR-Bilder, linear</translation>
    </message>
    <message>
        <source>Numbered OpenEXR layers for compositing</source>
        <translation>Nummerierte OpenEXR-Layer für Compositing</translation>
    </message>
    <message>
        <source>Lossless video</source>
        <translation>Verlustfreies Video</translation>
    </message>
    <message>
        <source>H.264 video</source>
        <translation>H.264-Video</translation>
    </message>
    <message>
        <source>Export a Range of Frames</source>
        <translation>Framebereich exportieren</translation>
    </message>
    <message>
        <source>&amp;First frame, from 0</source>
        <translation>&amp;Erster Frame, ab 0</translation>
    </message>
    <message>
        <source>&amp;Last frame</source>
        <translation>&amp;Letzter Frame</translation>
    </message>
    <message>
        <source>&amp;Step</source>
        <translation>&amp;Schritt</translation>
    </message>
    <message>
        <source>2 takes every second frame</source>
        <translation>2 nimmt jeden zweiten Frame</translation>
    </message>
    <message>
        <source>&amp;Write as</source>
        <translation>&amp;Format</translation>
    </message>
    <message>
        <source>Renders the same frames of the project as it was last saved</source>
        <translation>Rendert dieselben Frames des Projekts im zuletzt gespeicherten Stand</translation>
    </message>
    <message>
        <source>On a f&amp;arm</source>
        <translation>&amp;Renderfarm</translation>
    </message>
    <message>
        <source>Export…</source>
        <translation>Exportieren…</translation>
    </message>
    <message>
        <source>frame-####</source>
        <translation>frame-####</translation>
    </message>
    <message>
        <source>frames</source>
        <translation>Frames</translation>
    </message>
</context>
<context>
    <name>penumbra::RecordingRow</name>
    <message>
        <source>Record Video and Poses</source>
        <translation>Video und Posen aufzeichnen</translation>
    </message>
    <message>
        <source>take-%1</source>
        <translation>take-%1</translation>
    </message>
    <message>
        <source>Recording: %L1 s, %L2 frames, %L3 missed</source>
        <translation>Aufzeichnung: %L1 s, %L2 Frames, %L3 verpasst</translation>
    </message>
    <message>
        <source>Stop Re&amp;cording</source>
        <translation>Aufzei&amp;chnung beenden</translation>
    </message>
    <message>
        <source>Re&amp;cord Video and Poses…</source>
        <translation>Video und Posen aufzei&amp;chnen…</translation>
    </message>
    <message>
        <source>Stop Recording</source>
        <translation>Aufzeichnung beenden</translation>
    </message>
    <message>
        <source>Record Video and Poses…</source>
        <translation>Video und Posen aufzeichnen…</translation>
    </message>
    <message>
        <source>%L1 frames are in %2; %L3 were missed.</source>
        <translation>%L1 Frames sind in %2; %L3 wurden verpasst.</translation>
    </message>
</context>
<context>
    <name>penumbra::ReflectanceBenchPage</name>
    <message>
        <source>Projector and Camera</source>
        <translation>Projektor und Kamera</translation>
    </message>
    <message>
        <source>Darken the room, and aim both at the real parts. One projector is measured at a time.</source>
        <translation>Verdunkeln Sie den Raum, und richten Sie beide auf die realen Teile. Es wird jeweils ein Projektor gemessen.</translation>
    </message>
    <message>
        <source>The test shows what the camera sees.</source>
        <translation>Der Test zeigt, was die Kamera sieht.</translation>
    </message>
    <message>
        <source>Rehearse on the simulated rig</source>
        <translation>Am simulierten Rig proben</translation>
    </message>
    <message>
        <source>It stands in for both, and differs a little from what the project says</source>
        <translation>Es ersetzt beide und weicht ein wenig von den Angaben im Projekt ab</translation>
    </message>
    <message>
        <source>Add a Projector</source>
        <translation>Projektor hinzufügen</translation>
    </message>
    <message>
        <source>Camera</source>
        <translation>Kamera</translation>
    </message>
    <message>
        <source>Exposure</source>
        <translation>Belichtung</translation>
    </message>
    <message>
        <source>From the project&apos;s own. It may change between captures</source>
        <translation>Relativ zu der des Projekts. Sie darf sich zwischen Aufnahmen ändern</translation>
    </message>
    <message>
        <source>Frames</source>
        <translation>Frames</translation>
    </message>
    <message>
        <source>So many are averaged, against noise and a DLP&apos;s colour wheel</source>
        <translation>So viele werden gemittelt, gegen Rauschen und das Farbrad eines DLP-Projektors</translation>
    </message>
    <message>
        <source>Test, and Find Exposure and Delay</source>
        <translation>Belichtung und Verzögerung testen</translation>
    </message>
    <message>
        <source>The projector shows white and black</source>
        <translation>Der Projektor zeigt Weiß und Schwarz</translation>
    </message>
    <message>
        <source>Next</source>
        <translation>Weiter</translation>
    </message>
    <message>
        <source>Flat real parts do not tell a lens, and need a board</source>
        <translation>An flachen realen Teilen lässt sich kein Objektiv bestimmen; dafür ist eine Tafel nötig</translation>
    </message>
    <message>
        <source>Projector</source>
        <translation>Projektor</translation>
    </message>
    <message>
        <source>Measure</source>
        <translation>Messen</translation>
    </message>
    <message>
        <source>Output</source>
        <translation>Ausgang</translation>
    </message>
    <message>
        <source>The projector takes its size</source>
        <translation>Der Projektor übernimmt dessen Bildgröße</translation>
    </message>
    <message>
        <source>Delay</source>
        <translation>Verzögerung</translation>
    </message>
    <message>
        <source>From sending a picture until it is shown</source>
        <translation>Vom Senden eines Bilds bis zu seiner Anzeige</translation>
    </message>
    <message>
        <source>The project has no projector.</source>
        <translation>Das Projekt hat keinen Projektor.</translation>
    </message>
    <message>
        <source>Add one.</source>
        <translation>Fügen Sie einen hinzu.</translation>
    </message>
    <message>
        <source>No camera is connected.</source>
        <translation>Es ist keine Kamera verbunden.</translation>
    </message>
    <message>
        <source>Connect one in the Devices panel, or rehearse on the simulated rig.</source>
        <translation>Verbinden Sie eine im Bereich „Geräte“, oder proben Sie am simulierten Rig.</translation>
    </message>
    <message>
        <source>The camera sees the projection, but its exposure is not locked.</source>
        <translation>Die Kamera sieht die Projektion, aber ihre Belichtung ist nicht fixiert.</translation>
    </message>
    <message>
        <source>Lock the exposure, the gain and the white balance, in the Devices panel or on the camera.</source>
        <translation>Fixieren Sie Belichtung, Gain und Weißabgleich im Bereich „Geräte“ oder an der Kamera.</translation>
    </message>
    <message>
        <source>The camera sees the projection. The exposure and the delay are set.</source>
        <translation>Die Kamera sieht die Projektion. Belichtung und Verzögerung sind eingestellt.</translation>
    </message>
    <message>
        <source>Add Projector</source>
        <translation>Projektor hinzufügen</translation>
    </message>
    <message>
        <source>Choose Output</source>
        <translation>Ausgang wählen</translation>
    </message>
    <message>
        <source>Find Exposure and Delay</source>
        <translation>Belichtung und Verzögerung bestimmen</translation>
    </message>
    <message>
        <source>Changing that drops the marks and the captures.</source>
        <translation>Eine Änderung verwirft die Markierungen und die Aufnahmen.</translation>
    </message>
    <message>
        <source> stops</source>
        <translation> Blenden</translation>
    </message>
    <message>
        <source>What to do</source>
        <translation>Vorhaben</translation>
    </message>
    <message>
        <source>Calibrate on the real parts</source>
        <translation>An den realen Teilen kalibrieren</translation>
    </message>
    <message>
        <source>Find the lenses with a board first</source>
        <translation>Zuerst die Objektive mit einer Tafel bestimmen</translation>
    </message>
    <message>
        <source>Go straight to the captures</source>
        <translation>Direkt zu den Aufnahmen</translation>
    </message>
    <message>
        <source>Choose one</source>
        <translation>Bitte wählen</translation>
    </message>
    <message>
        <source> ms</source>
        <translation> ms</translation>
    </message>
</context>
<context>
    <name>penumbra::ReflectanceBoardPage</name>
    <message>
        <source>Lenses from a Board</source>
        <translation>Objektive per Tafel</translation>
    </message>
    <message>
        <source>Stand a printed board still in the projector&apos;s light and the camera&apos;s view. Take five poses or more, tilted in different ways.</source>
        <translation>Stellen Sie eine gedruckte Tafel fest ins Licht des Projektors und ins Bild der Kamera. Nehmen Sie mindestens fünf Posen auf, unterschiedlich gekippt.</translation>
    </message>
    <message>
        <source>No pose has been taken.</source>
        <translation>Es wurde keine Pose aufgenommen.</translation>
    </message>
    <message>
        <source>Board</source>
        <translation>Tafel</translation>
    </message>
    <message>
        <source>Inner corners and a square&apos;s side in metres, as for calibrate-lens</source>
        <translation>Innere Ecken und Seitenlänge eines Felds in Metern, wie bei calibrate-lens</translation>
    </message>
    <message>
        <source>Take a Pose</source>
        <translation>Pose aufnehmen</translation>
    </message>
    <message>
        <source>The projector shows its Gray codes</source>
        <translation>Der Projektor zeigt seine Gray-Codes</translation>
    </message>
    <message>
        <source>Pose</source>
        <translation>Pose</translation>
    </message>
    <message>
        <source>Remove This Pose</source>
        <translation>Diese Pose entfernen</translation>
    </message>
    <message>
        <source>Remove Pose</source>
        <translation>Pose entfernen</translation>
    </message>
    <message>
        <source>Camera: focal length %1 px, error %2 px
Projector: focal length %3 px, error %4 px</source>
        <translation>Kamera: Brennweite %1 px, Fehler %2 px
Projektor: Brennweite %3 px, Fehler %4 px</translation>
    </message>
    <message>
        <source>Take Pose</source>
        <translation>Pose aufnehmen</translation>
    </message>
    <message>
        <source>%1, off by %2 px</source>
        <translation>%1, %2 px Abweichung</translation>
    </message>
</context>
<context>
    <name>penumbra::ReflectanceCapturePage</name>
    <message>
        <source>Captures</source>
        <translation>Aufnahmen</translation>
    </message>
    <message>
        <source>Take the card and the cover away, and capture. For what is missed, turn the real parts, or go back and move the camera or choose another projector.</source>
        <translation>Entfernen Sie Karte und Abdeckung, und nehmen Sie auf. Um Fehlendes zu erfassen, drehen Sie die realen Teile, oder gehen Sie zurück und versetzen Sie die Kamera oder wählen Sie einen anderen Projektor.</translation>
    </message>
    <message>
        <source>Nothing has been captured.</source>
        <translation>Es wurde nichts aufgenommen.</translation>
    </message>
    <message>
        <source>Light</source>
        <translation>Licht</translation>
    </message>
    <message>
        <source>Scattered light is always computed and removed. Pieces leave less of it</source>
        <translation>Streulicht wird immer berechnet und entfernt. Mit Feldern bleibt weniger davon übrig</translation>
    </message>
    <message>
        <source>All at once</source>
        <translation>Alles auf einmal</translation>
    </message>
    <message>
        <source>In 2 × 2 pieces</source>
        <translation>In 2 × 2 Feldern</translation>
    </message>
    <message>
        <source>In 3 × 3 pieces</source>
        <translation>In 3 × 3 Feldern</translation>
    </message>
    <message>
        <source>In 4 × 4 pieces</source>
        <translation>In 4 × 4 Feldern</translation>
    </message>
    <message>
        <source>Parts turned</source>
        <translation>Teile gedreht</translation>
    </message>
    <message>
        <source>All real parts, in degrees about the world&apos;s X, then Y, then Z</source>
        <translation>Alle realen Teile, in Grad um die Weltachse X, dann Y, dann Z</translation>
    </message>
    <message>
        <source>Parts moved</source>
        <translation>Teile versetzt</translation>
    </message>
    <message>
        <source>In metres, after the turn</source>
        <translation>In Metern, nach der Drehung</translation>
    </message>
    <message>
        <source>Capture</source>
        <translation>Aufnahme</translation>
    </message>
    <message>
        <source>Taken</source>
        <translation>Aufnahmezeit</translation>
    </message>
    <message>
        <source>Show</source>
        <translation>Anzeigen</translation>
    </message>
    <message>
        <source>The reflectance</source>
        <translation>Reflexionsgrad</translation>
    </message>
    <message>
        <source>Its weight in the blend</source>
        <translation>Gewicht in der Mischung</translation>
    </message>
    <message>
        <source>Remove This Capture</source>
        <translation>Diese Aufnahme entfernen</translation>
    </message>
    <message>
        <source>Remove Capture</source>
        <translation>Aufnahme entfernen</translation>
    </message>
    <message>
        <source>Capture Reflectance</source>
        <translation>Reflexionsgrad aufnehmen</translation>
    </message>
    <message>
        <source>%1, under %2</source>
        <translation>%1, mit „%2“</translation>
    </message>
    <message>
        <source>The captures cover %1% of what the projectors light. Black in the picture was not measured.</source>
        <translation>Die Aufnahmen erfassen %1 % dessen, was die Projektoren beleuchten. Was im Bild schwarz ist, wurde nicht gemessen.</translation>
    </message>
    <message>
        <source>Capture %1: %2 %3</source>
        <translation>Aufnahme %1: %2 %3</translation>
    </message>
</context>
<context>
    <name>penumbra::ReflectanceCardPage</name>
    <message>
        <source>The Projector&apos;s Light</source>
        <translation>Licht des Projektors</translation>
    </message>
    <message>
        <source>Lay a matte card of known reflectance flat on a modelled surface. Drag a rectangle within it in the picture, and measure.</source>
        <translation>Legen Sie eine matte Karte mit bekanntem Reflexionsgrad flach auf eine modellierte Fläche. Ziehen Sie im Bild innerhalb der Karte ein Rechteck auf, und messen Sie.</translation>
    </message>
    <message>
        <source>Take a New Picture</source>
        <translation>Neues Bild aufnehmen</translation>
    </message>
    <message>
        <source>Card</source>
        <translation>Karte</translation>
    </message>
    <message>
        <source>Its reflectance: 0.18 for a photographer&apos;s grey card, 0.9 for its white side</source>
        <translation>Ihr Reflexionsgrad: 0,18 für eine fotografische Graukarte; 0,9 für deren weiße Seite</translation>
    </message>
    <message>
        <source>Measure Intensity and Response</source>
        <translation>Intensität und Kennlinie messen</translation>
    </message>
    <message>
        <source>For the black level, leave the card and cover the projector&apos;s lens.</source>
        <translation>Lassen Sie für den Schwarzwert die Karte liegen, und decken Sie das Objektiv des Projektors ab.</translation>
    </message>
    <message>
        <source>The Lens Is Covered: Measure</source>
        <translation>Objektiv abgedeckt: messen</translation>
    </message>
    <message>
        <source>Result, or as stated</source>
        <translation>Ergebnis oder Vorgabe</translation>
    </message>
    <message>
        <source>Intensity</source>
        <translation>Intensität</translation>
    </message>
    <message>
        <source>Red, green and blue: the irradiance from white at a metre</source>
        <translation>Rot, Grün und Blau: die Bestrahlungsstärke bei Weiß in einem Meter Abstand</translation>
    </message>
    <message>
        <source>Black level</source>
        <translation>Schwarzwert</translation>
    </message>
    <message>
        <source>As a share of white</source>
        <translation>Als Anteil am Weiß</translation>
    </message>
    <message>
        <source>The card is not marked.</source>
        <translation>Die Karte ist nicht markiert.</translation>
    </message>
    <message>
        <source>Drag a rectangle within it in the picture.</source>
        <translation>Ziehen Sie im Bild innerhalb der Karte ein Rechteck auf.</translation>
    </message>
    <message>
        <source>Measure Card</source>
        <translation>Karte messen</translation>
    </message>
    <message>
        <source>Measure Black Level</source>
        <translation>Schwarzwert messen</translation>
    </message>
    <message>
        <source>The intensity is as stated, and not what a card gave for this pose of the projector.</source>
        <translation>Die Intensität ist nur angegeben und wurde für diese Pose des Projektors nicht mit einer Karte gemessen.</translation>
    </message>
    <message>
        <source>Every captured colour is too dark or too bright by as much as it is wrong.</source>
        <translation>Jede aufgenommene Farbe ist in dem Maß zu dunkel oder zu hell, in dem die Angabe falsch ist.</translation>
    </message>
</context>
<context>
    <name>penumbra::ReflectanceDraft</name>
    <message>
        <source>Connect it, and on the first page choose its output and give it that output&apos;s size.</source>
        <translation>Schließen Sie ihn an, wählen Sie auf der ersten Seite seinen Ausgang, und geben Sie ihm dessen Bildgröße.</translation>
    </message>
    <message>
        <source>The project has no real model.</source>
        <translation>Das Projekt hat kein reales Modell.</translation>
    </message>
    <message>
        <source>Leave the wizard, and add a model of the real parts.</source>
        <translation>Verlassen Sie den Assistenten, und fügen Sie ein Modell der realen Teile hinzu.</translation>
    </message>
    <message>
        <source>No camera is connected.</source>
        <translation>Es ist keine Kamera verbunden.</translation>
    </message>
    <message>
        <source>Connect one in the Devices panel, or rehearse on the simulated rig.</source>
        <translation>Verbinden Sie eine im Bereich „Geräte“, oder proben Sie am simulierten Rig.</translation>
    </message>
</context>
<context>
    <name>penumbra::ReflectancePage</name>
    <message>
        <source>The camera&apos;s picture</source>
        <translation>Das Kamerabild</translation>
    </message>
    <message>
        <source>The work was stopped.</source>
        <translation>Der Vorgang wurde angehalten.</translation>
    </message>
    <message>
        <source>Nothing has changed.</source>
        <translation>Es hat sich nichts geändert.</translation>
    </message>
</context>
<context>
    <name>penumbra::ReflectanceRelightPage</name>
    <message>
        <source>The Result</source>
        <translation>Ergebnis</translation>
    </message>
    <message>
        <source>Drag the lamp in the picture, or move it with the arrow keys. No shading or shadow of the projector&apos;s should be left in the colours.</source>
        <translation>Ziehen Sie die Lampe im Bild, oder verschieben Sie sie mit den Pfeiltasten. In den Farben sollten weder Schattierung noch Schatten vom Projektor übrig sein.</translation>
    </message>
    <message>
        <source>The real parts in their captured colours</source>
        <translation>Reale Teile in den aufgenommenen Farben</translation>
    </message>
    <message>
        <source>Show</source>
        <translation>Anzeigen</translation>
    </message>
    <message>
        <source>Relit by a lamp</source>
        <translation>Mit Lampe neu beleuchtet</translation>
    </message>
    <message>
        <source>What is not covered</source>
        <translation>Was nicht erfasst ist</translation>
    </message>
    <message>
        <source>Look towards</source>
        <translation>Blickrichtung</translation>
    </message>
    <message>
        <source>°</source>
        <translation>°</translation>
    </message>
    <message>
        <source>Tilt</source>
        <translation>Neigung</translation>
    </message>
    <message>
        <source>Lamp&apos;s depth</source>
        <translation>Lampentiefe</translation>
    </message>
    <message>
        <source>0 is at the eye, and 1 as far as the middle of the real parts</source>
        <translation>0 ist am Auge, 1 so weit entfernt wie die Mitte der realen Teile</translation>
    </message>
    <message>
        <source>Lamp</source>
        <translation>Lampe</translation>
    </message>
    <message>
        <source>The captures cover %1% of what the projectors light.</source>
        <translation>Die Aufnahmen erfassen %1 % dessen, was die Projektoren beleuchten.</translation>
    </message>
    <message>
        <source>What is not covered is shown striped, and keeps the model&apos;s own colour. Add captures from other sides.</source>
        <translation>Was nicht erfasst ist, erscheint gestreift und behält die Farbe des Modells. Ergänzen Sie Aufnahmen von anderen Seiten.</translation>
    </message>
    <message>
        <source>A capture has a fault, which the previous page names.</source>
        <translation>Eine Aufnahme hat einen Fehler, den die vorherige Seite nennt.</translation>
    </message>
</context>
<context>
    <name>penumbra::ReflectanceWizard</name>
    <message>
        <source>Projector and Reflectance</source>
        <translation>Projektor und Reflexionsgrad</translation>
    </message>
    <message>
        <source>Capture Reflectance</source>
        <translation>Reflexionsgrad aufnehmen</translation>
    </message>
    <message>
        <source>This was a rehearsal. Replace the real projectors&apos; calibration and captures with the simulated ones?</source>
        <translation>Das war eine Probe. Sollen Kalibrierung und Aufnahmen der realen Projektoren durch die simulierten ersetzt werden?</translation>
    </message>
</context>
<context>
    <name>penumbra::ResponsePlot</name>
    <message>
        <source>The camera&apos;s red, green and blue; the dotted line is sRGB.</source>
        <translation>Rot, Grün und Blau der Kamera; die gepunktete Linie ist sRGB.</translation>
    </message>
    <message>
        <source>stops from grey (dotted: sRGB)</source>
        <translation>Blenden ab Grau (gepunktet: sRGB)</translation>
    </message>
    <message>
        <source>level</source>
        <translation>Stufe</translation>
    </message>
</context>
<context>
    <name>penumbra::RigClicksPage</name>
    <message>
        <source>Clicks</source>
        <translation>Klicks</translation>
    </message>
    <message>
        <source>&amp;Forget Click</source>
        <translation>&amp;Klick verwerfen</translation>
    </message>
    <message>
        <source>Forget Click</source>
        <translation>Klick verwerfen</translation>
    </message>
    <message>
        <source>Picture on show</source>
        <translation>Angezeigtes Bild</translation>
    </message>
    <message>
        <source>&amp;Open a Photograph…</source>
        <translation>F&amp;oto öffnen…</translation>
    </message>
    <message>
        <source>Open a Photograph</source>
        <translation>Foto öffnen</translation>
    </message>
    <message>
        <source>Use the &amp;Project&apos;s Picture</source>
        <translation>Bild des &amp;Projekts verwenden</translation>
    </message>
    <message>
        <source>Re&amp;move Frame</source>
        <translation>Fra&amp;me entfernen</translation>
    </message>
    <message>
        <source>Remove Frame</source>
        <translation>Frame entfernen</translation>
    </message>
    <message>
        <source>Reading the Picture</source>
        <translation>Bild wird gelesen</translation>
    </message>
    <message>
        <source>Add Frame</source>
        <translation>Frame hinzufügen</translation>
    </message>
    <message>
        <source>Click Fixpoint</source>
        <translation>Passpunkt anklicken</translation>
    </message>
    <message>
        <source>Move the Click on %1</source>
        <translation>Klick auf %1 verschieben</translation>
    </message>
    <message>
        <source>Live video</source>
        <translation>Live-Video</translation>
    </message>
    <message>
        <source>Frame %1 (%2 clicked)</source>
        <translation>Frame %1 (%2 angeklickt)</translation>
    </message>
    <message>
        <source>Free&amp;ze</source>
        <translation>&amp;Einfrieren</translation>
    </message>
    <message>
        <source>&amp;Live Again</source>
        <translation>Wieder &amp;live</translation>
    </message>
    <message>
        <source>There is enough to solve. More clicks make the result more certain.</source>
        <translation>Es reicht für die Berechnung. Mehr Klicks machen das Ergebnis sicherer.</translation>
    </message>
    <message>
        <source>Take one picture, and click in it each fixpoint that you can see. The arrow keys move the last click.</source>
        <translation>Nehmen Sie ein Bild auf, und klicken Sie darin jeden sichtbaren Passpunkt an. Die Pfeiltasten verschieben den letzten Klick.</translation>
    </message>
    <message>
        <source>Freeze a frame with Space, and click each fixpoint in it, out to the corners. The arrow keys move the last click. Do so in three directions.</source>
        <translation>Frieren Sie mit der Leertaste einen Frame ein, und klicken Sie darin jeden Passpunkt an, bis in die Ecken. Die Pfeiltasten verschieben den letzten Klick. Tun Sie das in drei Richtungen.</translation>
    </message>
</context>
<context>
    <name>penumbra::RigDelayPage</name>
    <message>
        <source>Delay</source>
        <translation>Verzögerung</translation>
    </message>
    <message>
        <source>The video comes later than the tracker&apos;s readings. Unless that is made up for, the overlay runs ahead in a pan.</source>
        <translation>Das Video kommt später als die Messwerte des Trackers. Ohne Ausgleich läuft das Overlay bei einem Schwenk voraus.</translation>
    </message>
    <message>
        <source> ms</source>
        <translation> ms</translation>
    </message>
    <message>
        <source>&amp;Swing the Head to Check</source>
        <translation>Zum &amp;Prüfen schwenken</translation>
    </message>
    <message>
        <source>Change the Delay</source>
        <translation>Verzögerung ändern</translation>
    </message>
    <message>
        <source>&amp;Delay</source>
        <translation>&amp;Verzögerung</translation>
    </message>
    <message>
        <source>Face something with sharp detail that does not move. For five seconds the head will swing by 12 degrees either way.</source>
        <translation>Richten Sie die Kamera auf etwas Unbewegtes mit scharfen Details. Der Kopf schwenkt fünf Sekunden lang um 12 Grad zu jeder Seite.</translation>
    </message>
    <message>
        <source>Face something with sharp detail that does not move. Press Measure, and for five seconds swing the camera left and right, about once a second.</source>
        <translation>Richten Sie die Kamera auf etwas Unbewegtes mit scharfen Details. Klicken Sie auf „Messen“, und schwenken Sie fünf Sekunden lang hin und her, etwa einmal pro Sekunde.</translation>
    </message>
    <message>
        <source>&amp;Measure</source>
        <translation>&amp;Messen</translation>
    </message>
    <message>
        <source>With the right delay, the edges stay on the picture during a pan.</source>
        <translation>Mit der richtigen Verzögerung bleiben die Kanten beim Schwenk deckungsgleich mit dem Bild.</translation>
    </message>
    <message>
        <source>Measuring the Delay</source>
        <translation>Verzögerung wird gemessen</translation>
    </message>
    <message>
        <source>Measure the Delay</source>
        <translation>Verzögerung messen</translation>
    </message>
</context>
<context>
    <name>penumbra::RigFixpointsPage</name>
    <message>
        <source>Fixpoints</source>
        <translation>Passpunkte</translation>
    </message>
    <message>
        <source>Click sharp corners on the model that the camera can see: left and right, high and low, near and distant. Hold Shift not to snap.</source>
        <translation>Klicken Sie am Modell scharfe Ecken an, die die Kamera sieht: links und rechts, hoch und tief, nah und fern. Umschalt verhindert das Einrasten.</translation>
    </message>
    <message>
        <source>Re&amp;move</source>
        <translation>&amp;Entfernen</translation>
    </message>
    <message>
        <source>Remove Fixpoint</source>
        <translation>Passpunkt entfernen</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Name</translation>
    </message>
    <message>
        <source>X (m)</source>
        <translation>X (m)</translation>
    </message>
    <message>
        <source>Y (m)</source>
        <translation>Y (m)</translation>
    </message>
    <message>
        <source>Z (m)</source>
        <translation>Z (m)</translation>
    </message>
    <message>
        <source>With its sighting and its clicks (Delete)</source>
        <translation>Samt Peilung und Klicks (Entf)</translation>
    </message>
    <message>
        <source>Import a Survey</source>
        <translation>Aufmaß importieren</translation>
    </message>
    <message>
        <source>&amp;Type One</source>
        <translation>&amp;Eingeben</translation>
    </message>
    <message>
        <source>&amp;Import a Survey…</source>
        <translation>Aufmaß &amp;importieren…</translation>
    </message>
    <message>
        <source>Add Fixpoint</source>
        <translation>Passpunkt hinzufügen</translation>
    </message>
    <message>
        <source>Change Fixpoint</source>
        <translation>Passpunkt ändern</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is empty or already in use.</source>
        <translation>„%1“ ist leer oder schon vergeben.</translation>
    </message>
    <message>
        <source>Give each fixpoint a name of its own.</source>
        <translation>Geben Sie jedem Passpunkt einen eigenen Namen.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a coordinate.</source>
        <translation>„%1“ ist keine Koordinate.</translation>
    </message>
    <message>
        <source>Type metres as a plain number, below a million.</source>
        <translation>Geben Sie Meter als reine Zahl unter einer Million ein.</translation>
    </message>
    <message>
        <source>Fixpoints: %1. Four are the least, and ten or so are good.</source>
        <translation>Passpunkte: %1. Vier sind das Minimum, etwa zehn sind gut.</translation>
    </message>
</context>
<context>
    <name>penumbra::RigMonitor</name>
    <message>
        <source>No camera is connected.</source>
        <translation>Es ist keine Kamera verbunden.</translation>
    </message>
</context>
<context>
    <name>penumbra::RigPage</name>
    <message>
        <source>Done, with warnings: %1.</source>
        <translation>Fertig, mit Warnungen: %1.</translation>
    </message>
    <message>
        <source>&amp;Export rig.json…</source>
        <translation>rig.json e&amp;xportieren…</translation>
    </message>
    <message>
        <source>Export the Calibration</source>
        <translation>Kalibrierung exportieren</translation>
    </message>
    <message>
        <source>Exporting</source>
        <translation>Wird exportiert</translation>
    </message>
    <message>
        <source>Tables (*.csv *.tsv *.txt)</source>
        <translation>Tabellen (*.csv *.tsv *.txt)</translation>
    </message>
    <message>
        <source>Rig calibration (*.json)</source>
        <translation>Rig-Kalibrierung (*.json)</translation>
    </message>
</context>
<context>
    <name>penumbra::RigResultPage</name>
    <message>
        <source>Result</source>
        <translation>Ergebnis</translation>
    </message>
    <message>
        <source>Each fixpoint is checked against a solve without it. The model&apos;s edges should lie on the real ones wherever the camera looks.</source>
        <translation>Jeder Passpunkt wird gegen eine Berechnung ohne ihn geprüft. Die Kanten des Modells sollten sich in jeder Blickrichtung mit den realen decken.</translation>
    </message>
    <message>
        <source>Fixpoint</source>
        <translation>Passpunkt</translation>
    </message>
    <message>
        <source>Seen in</source>
        <translation>Erfasst in</translation>
    </message>
    <message>
        <source>Miss</source>
        <translation>Abweichung</translation>
    </message>
    <message>
        <source>When left out</source>
        <translation>Bei Auslassung</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>Wert</translation>
    </message>
    <message>
        <source>With its standard deviation</source>
        <translation>Mit Standardabweichung</translation>
    </message>
    <message>
        <source>&amp;Live Video</source>
        <translation>&amp;Live-Video</translation>
    </message>
    <message>
        <source>Re&amp;move This One</source>
        <translation>Diese &amp;entfernen</translation>
    </message>
    <message>
        <source>Remove Observation</source>
        <translation>Beobachtung entfernen</translation>
    </message>
    <message>
        <source>Observations</source>
        <translation>Beobachtungen</translation>
    </message>
    <message>
        <source>Values</source>
        <translation>Werte</translation>
    </message>
    <message>
        <source>Cross hair</source>
        <translation>Fadenkreuz</translation>
    </message>
    <message>
        <source>Frame %1</source>
        <translation>Frame %1</translation>
    </message>
    <message>
        <source>%L1 px</source>
        <translation>%L1 px</translation>
    </message>
    <message>
        <source>out of view</source>
        <translation>nicht im Bild</translation>
    </message>
    <message>
        <source>does not fit</source>
        <translation>passt nicht</translation>
    </message>
</context>
<context>
    <name>penumbra::RigSetupPage</name>
    <message>
        <source>The camera</source>
        <translation>Die Kamera</translation>
    </message>
    <message>
        <source>This finds where the camera is, from fixpoints: places in the site whose coordinates are known.</source>
        <translation>Hier wird die Position der Kamera aus Passpunkten bestimmt: Stellen am Schauplatz mit bekannten Koordinaten.</translation>
    </message>
    <message>
        <source>Find the focal length &amp;too</source>
        <translation>Auch &amp;Brennweite bestimmen</translation>
    </message>
    <message>
        <source>What to calibrate</source>
        <translation>Was kalibriert wird</translation>
    </message>
    <message>
        <source>Lens</source>
        <translation>Objektiv</translation>
    </message>
    <message>
        <source>For a lens that has no calibration. It needs six fixpoints or more, not all in one plane.</source>
        <translation>Für ein Objektiv ohne Kalibrierung. Erfordert mindestens sechs Passpunkte, nicht alle in einer Ebene.</translation>
    </message>
    <message>
        <source>Earlier work</source>
        <translation>Frühere Arbeit</translation>
    </message>
    <message>
        <source>Change What to Calibrate</source>
        <translation>Kalibrierziel ändern</translation>
    </message>
    <message>
        <source>A camera on a pan-tilt &amp;head or a tracker</source>
        <translation>Kamera auf Schwenk&amp;kopf oder mit Tracker</translation>
    </message>
    <message>
        <source>A fi&amp;xed camera, from one picture</source>
        <translation>&amp;Feste Kamera, aus einem Bild</translation>
    </message>
    <message>
        <source>Only the &amp;delay between video and tracker</source>
        <translation>Nur die &amp;Verzögerung zwischen Video und Tracker</translation>
    </message>
    <message>
        <source>The file holds no observations to solve from.</source>
        <translation>Die Datei enthält keine Beobachtungen für eine Berechnung.</translation>
    </message>
    <message>
        <source>Import a file that calibrate-rig or this wizard wrote.</source>
        <translation>Importieren Sie eine Datei aus calibrate-rig oder diesem Assistenten.</translation>
    </message>
    <message>
        <source>The file has another lens than the project.</source>
        <translation>Die Datei hat ein anderes Objektiv als das Projekt.</translation>
    </message>
    <message>
        <source>Finishing takes the file&apos;s.</source>
        <translation>Beim Abschließen wird das der Datei übernommen.</translation>
    </message>
    <message>
        <source>Import &amp;Sightings…</source>
        <translation>&amp;Peilungen importieren…</translation>
    </message>
    <message>
        <source>Import Sightings</source>
        <translation>Peilungen importieren</translation>
    </message>
    <message>
        <source>&amp;Import rig.json…</source>
        <translation>rig.json &amp;importieren…</translation>
    </message>
    <message>
        <source>Import a Calibration</source>
        <translation>Kalibrierung importieren</translation>
    </message>
    <message>
        <source>Import C&amp;licks…</source>
        <translation>K&amp;licks importieren…</translation>
    </message>
    <message>
        <source>Import Clicks</source>
        <translation>Klicks importieren</translation>
    </message>
    <message>
        <source>&amp;Forget the Sightings and Clicks</source>
        <translation>Peilungen &amp;und Klicks verwerfen</translation>
    </message>
    <message>
        <source>Forget the Sightings and Clicks</source>
        <translation>Peilungen und Klicks verwerfen</translation>
    </message>
    <message>
        <source>Find the Focal Length Too</source>
        <translation>Auch Brennweite bestimmen</translation>
    </message>
    <message>
        <source>The focal length and the main distortion will be found from the clicks. A board gives a better lens.</source>
        <translation>Brennweite und Hauptverzeichnung werden aus den Klicks bestimmt. Eine Tafel liefert bessere Werte.</translation>
    </message>
    <message>
        <source>%1 × %2 pixels, with a focal length of %L3.</source>
        <translation>%1 × %2 Pixel, mit einer Brennweite von %L3.</translation>
    </message>
    <message>
        <source>It seems not to be calibrated. Do that first, under Calibrate &gt; Camera Intrinsics.</source>
        <translation>Es scheint nicht kalibriert zu sein. Tun Sie das zuerst, unter Kalibrieren &gt; Kameraintrinsik.</translation>
    </message>
    <message>
        <source>The earlier clicks were in pictures of another size, and have been left out.</source>
        <translation>Die früheren Klicks stammen aus Bildern anderer Größe und wurden ausgelassen.</translation>
    </message>
    <message>
        <source>The project has a tracker. Remove it in the Devices panel first.</source>
        <translation>Das Projekt hat einen Tracker. Entfernen Sie ihn zuerst im Bereich „Geräte“.</translation>
    </message>
    <message>
        <source>Fixpoints: %1. Sightings: %2. Clicks: %3.</source>
        <translation>Passpunkte: %1. Peilungen: %2. Klicks: %3.</translation>
    </message>
</context>
<context>
    <name>penumbra::RigSightingsPage</name>
    <message>
        <source>Sightings</source>
        <translation>Peilungen</translation>
    </message>
    <message>
        <source>Record &amp;Sighting</source>
        <translation>&amp;Peilung erfassen</translation>
    </message>
    <message>
        <source>&amp;Turn Near It</source>
        <translation>Grob &amp;anfahren</translation>
    </message>
    <message>
        <source>&amp;Forget</source>
        <translation>&amp;Verwerfen</translation>
    </message>
    <message>
        <source>Forget Sighting</source>
        <translation>Peilung verwerfen</translation>
    </message>
    <message>
        <source>Bring each fixpoint onto the cross hair and press Space. Click it or drag the picture to turn the head; the arrow keys step a pixel, or a tenth with Shift.</source>
        <translation>Bringen Sie jeden Passpunkt ins Fadenkreuz, und drücken Sie die Leertaste. Klicken Sie ihn an oder ziehen Sie im Bild, um den Kopf zu drehen; die Pfeiltasten rücken um ein Pixel, mit Umschalt um ein Zehntel.</translation>
    </message>
    <message>
        <source>Turn the head until each fixpoint lies on the cross hair in the loupe, let go, and press Space.</source>
        <translation>Drehen Sie den Kopf, bis der jeweilige Passpunkt in der Lupe im Fadenkreuz liegt, lassen Sie los, und drücken Sie die Leertaste.</translation>
    </message>
    <message>
        <source>Turns to where the sightings so far put the fixpoint. It needs four of them.</source>
        <translation>Dreht dorthin, wo der Passpunkt nach den bisherigen Peilungen liegt. Dafür sind vier nötig.</translation>
    </message>
    <message>
        <source>Waiting for the tracker…</source>
        <translation>Warten auf den Tracker…</translation>
    </message>
    <message>
        <source>Pan %L1°, tilt %L2°: at rest</source>
        <translation>Schwenk %L1°, Neigung %L2°: in Ruhe</translation>
    </message>
    <message>
        <source>Pan %L1°, tilt %L2°: not yet at rest</source>
        <translation>Schwenk %L1°, Neigung %L2°: noch nicht in Ruhe</translation>
    </message>
    <message>
        <source>The tracker reads just as it did for &quot;%1&quot;.</source>
        <translation>Der Tracker meldet dieselben Werte wie für „%1“.</translation>
    </message>
    <message>
        <source>Turn the head to the next fixpoint. If you did, the tracker is not following.</source>
        <translation>Drehen Sie den Kopf zum nächsten Passpunkt. Falls schon geschehen, folgt der Tracker nicht.</translation>
    </message>
    <message>
        <source>Record Sighting</source>
        <translation>Peilung erfassen</translation>
    </message>
</context>
<context>
    <name>penumbra::RigVideo</name>
    <message>
        <source>Waiting for the camera…</source>
        <translation>Warten auf die Kamera…</translation>
    </message>
    <message>
        <source>No camera is connected. You can still work from photographs and tables.</source>
        <translation>Es ist keine Kamera verbunden. Sie können trotzdem mit Fotos und Tabellen arbeiten.</translation>
    </message>
</context>
<context>
    <name>penumbra::RigWizard</name>
    <message>
        <source>Pan-Tilt Fixpoints</source>
        <translation>Schwenkkopf-Passpunkte</translation>
    </message>
    <message>
        <source>This calibration is not fit for use. Put it into the project all the same?</source>
        <translation>Diese Kalibrierung ist unbrauchbar. Trotzdem ins Projekt übernehmen?</translation>
    </message>
    <message>
        <source>Set the Video&apos;s Delay</source>
        <translation>Videoverzögerung festlegen</translation>
    </message>
    <message>
        <source>Calibrate from Fixpoints</source>
        <translation>Mit Passpunkten kalibrieren</translation>
    </message>
</context>
<context>
    <name>penumbra::RigWork</name>
    <message>
        <source>The solve did not finish.</source>
        <translation>Die Berechnung wurde nicht beendet.</translation>
    </message>
    <message>
        <source>Go back a page and come here again to repeat it.</source>
        <translation>Gehen Sie eine Seite zurück und wieder hierher, um sie zu wiederholen.</translation>
    </message>
    <message>
        <source>Solving</source>
        <translation>Wird berechnet</translation>
    </message>
</context>
<context>
    <name>penumbra::ScreenKeeper</name>
    <message>
        <source>A show is running</source>
        <translation>Eine Show läuft</translation>
    </message>
</context>
<context>
    <name>penumbra::ShowControl</name>
    <message>
        <source>Blackout.</source>
        <translation>Blackout.</translation>
    </message>
    <message>
        <source>The blackout ends.</source>
        <translation>Der Blackout endet.</translation>
    </message>
    <message>
        <source>The picture is frozen.</source>
        <translation>Das Bild ist eingefroren.</translation>
    </message>
    <message>
        <source>The picture is live.</source>
        <translation>Das Bild ist live.</translation>
    </message>
    <message>
        <source>The virtual objects are off.</source>
        <translation>Die virtuellen Objekte sind aus.</translation>
    </message>
    <message>
        <source>The virtual objects are on.</source>
        <translation>Die virtuellen Objekte sind an.</translation>
    </message>
    <message>
        <source>Paused.</source>
        <translation>Pausiert.</translation>
    </message>
    <message>
        <source>Playing.</source>
        <translation>Wiedergabe läuft.</translation>
    </message>
    <message>
        <source>The cues loop.</source>
        <translation>Die Cues laufen in Schleife.</translation>
    </message>
    <message>
        <source>The cues wait to be stepped.</source>
        <translation>Die Cues warten auf das Weiterschalten.</translation>
    </message>
    <message>
        <source>The show begins: %1.</source>
        <translation>Die Show beginnt: %1.</translation>
    </message>
    <message>
        <source>The log cannot be written to %1.</source>
        <translation>Das Protokoll lässt sich nicht nach %1 schreiben.</translation>
    </message>
    <message>
        <source>The show ends.</source>
        <translation>Die Show endet.</translation>
    </message>
    <message>
        <source>Cue %1: %2</source>
        <translation>Cue %1: %2</translation>
    </message>
    <message>
        <source>%1 is shown.</source>
        <translation>%1 ist eingeblendet.</translation>
    </message>
    <message>
        <source>%1 is hidden.</source>
        <translation>%1 ist ausgeblendet.</translation>
    </message>
</context>
<context>
    <name>penumbra::ShowMode</name>
    <message>
        <source>A screen was connected or removed.</source>
        <translation>Ein Bildschirm wurde angeschlossen oder entfernt.</translation>
    </message>
    <message>
        <source>Check Before the Show</source>
        <translation>Prüfung vor der Show</translation>
    </message>
    <message>
        <source>The screen %1 is not connected, so another is used.</source>
        <translation>Der Bildschirm %1 ist nicht angeschlossen; daher wird ein anderer verwendet.</translation>
    </message>
</context>
<context>
    <name>penumbra::ShowOutput</name>
    <message>
        <source>No screenshot: the earlier ones are still being written.</source>
        <translation>Kein Screenshot: Die vorherigen werden noch geschrieben.</translation>
    </message>
    <message>
        <source>No screenshot: there is no picture yet.</source>
        <translation>Kein Screenshot: Es gibt noch kein Bild.</translation>
    </message>
    <message>
        <source>The screenshot is in %1.</source>
        <translation>Der Screenshot liegt in %1.</translation>
    </message>
    <message>
        <source>No screenshot: %1</source>
        <translation>Kein Screenshot: %1</translation>
    </message>
    <message>
        <source>No recording: there is no picture yet.</source>
        <translation>Keine Aufzeichnung: Es gibt noch kein Bild.</translation>
    </message>
    <message>
        <source>Recording to %1.</source>
        <translation>Aufzeichnung nach %1.</translation>
    </message>
    <message>
        <source>The recording failed: %1</source>
        <translation>Die Aufzeichnung ist fehlgeschlagen: %1</translation>
    </message>
    <message>
        <source>The recording is in %1: %2 frames, and %3 that the encoder had no time for.</source>
        <translation>Die Aufzeichnung liegt in %1: %2 Frames; für weitere %3 fehlte dem Encoder die Zeit.</translation>
    </message>
</context>
<context>
    <name>penumbra::ShowcaseOutputs</name>
    <message>
        <source>%1 is not shown, since another device has the output %2.</source>
        <translation>%1 wird nicht angezeigt, da ein anderes Gerät den Ausgang %2 belegt.</translation>
    </message>
    <message>
        <source>Choose another for it, or for %1.</source>
        <translation>Wählen Sie einen anderen für dieses Gerät oder für „%1“.</translation>
    </message>
    <message>
        <source>&amp;Outputs</source>
        <translation>&amp;Ausgänge</translation>
    </message>
    <message>
        <source>Send the pictures to the projectors and the screens (Ctrl+9)</source>
        <translation>Die Bilder an die Projektoren und Bildschirme senden (Strg+9)</translation>
    </message>
    <message>
        <source>Its output: %1.</source>
        <translation>Ausgang: %1.</translation>
    </message>
    <message>
        <source>%1 is shown only in a show, since its output is this window&apos;s screen.</source>
        <translation>%1 wird nur in einer Show angezeigt, da der Ausgang der Bildschirm dieses Fensters ist.</translation>
    </message>
    <message>
        <source>Move this window to another screen.</source>
        <translation>Verschieben Sie dieses Fenster auf einen anderen Bildschirm.</translation>
    </message>
</context>
<context>
    <name>penumbra::SiteView</name>
    <message>
        <source>Reading the Site Model</source>
        <translation>Schauplatzmodell wird gelesen</translation>
    </message>
    <message>
        <source>Site model</source>
        <translation>Schauplatzmodell</translation>
    </message>
    <message>
        <source>Drag to orbit, drag with the right button to slide, and turn the wheel to go nearer.
0 shows the whole site, and Home returns to the camera.</source>
        <translation>Ziehen umkreist, Ziehen mit der rechten Taste verschiebt, das Mausrad geht näher heran.
0 zeigt den ganzen Schauplatz, Pos1 kehrt zur Kamera zurück.</translation>
    </message>
    <message>
        <source>The project has no real geometry to show. Add the site&apos;s model to pick points on it.</source>
        <translation>Das Projekt hat keine reale Geometrie zum Anzeigen. Fügen Sie das Schauplatzmodell hinzu, um darauf Punkte zu wählen.</translation>
    </message>
    <message>
        <source>corner</source>
        <translation>Ecke</translation>
    </message>
</context>
<context>
    <name>penumbra::StagePanel</name>
    <message>
        <source>Stage tools</source>
        <translation>Bühnenwerkzeuge</translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <translation>%1 (%2)</translation>
    </message>
    <message>
        <source>Move</source>
        <translation>Bewegen</translation>
    </message>
    <message>
        <source>Drag an arrow, a square or the object itself</source>
        <translation>Einen Pfeil, ein Quadrat oder das Objekt selbst ziehen</translation>
    </message>
    <message>
        <source>Turn</source>
        <translation>Drehen</translation>
    </message>
    <message>
        <source>Drag a ring</source>
        <translation>Einen Ring ziehen</translation>
    </message>
    <message>
        <source>Scale</source>
        <translation>Skalieren</translation>
    </message>
    <message>
        <source>Drag a rod, or the middle for all axes</source>
        <translation>Einen Stab ziehen, oder die Mitte für alle Achsen</translation>
    </message>
    <message>
        <source>Drop</source>
        <translation>Absetzen</translation>
    </message>
    <message>
        <source>Rest the selection on the surface under it</source>
        <translation>Die Auswahl auf die Fläche darunter setzen</translation>
    </message>
    <message>
        <source>Snap</source>
        <translation>Raster</translation>
    </message>
    <message>
        <source>Only While Ctrl Is Held</source>
        <translation>Nur bei gedrückter Strg-Taste</translation>
    </message>
    <message>
        <source>1 cm, 1°, 1%</source>
        <translation>1 cm, 1°, 1 %</translation>
    </message>
    <message>
        <source>10 cm, 15°, 10%</source>
        <translation>10 cm, 15°, 10 %</translation>
    </message>
    <message>
        <source>50 cm, 45°, 50%</source>
        <translation>50 cm, 45°, 50 %</translation>
    </message>
    <message>
        <source>Look</source>
        <translation>Blick</translation>
    </message>
    <message>
        <source>At the Selection</source>
        <translation>Auf die Auswahl</translation>
    </message>
    <message>
        <source>Fill the view with it</source>
        <translation>Die Ansicht damit füllen</translation>
    </message>
    <message>
        <source>At Everything</source>
        <translation>Auf alles</translation>
    </message>
    <message>
        <source>The whole site</source>
        <translation>Der ganze Schauplatz</translation>
    </message>
    <message>
        <source>From the Top</source>
        <translation>Von oben</translation>
    </message>
    <message>
        <source>From the Front (South)</source>
        <translation>Von vorn (Süden)</translation>
    </message>
    <message>
        <source>From the Side (East)</source>
        <translation>Von der Seite (Osten)</translation>
    </message>
    <message>
        <source>In Perspective</source>
        <translation>Perspektivisch</translation>
    </message>
    <message>
        <source>Through the Real Parts</source>
        <translation>Durch die realen Teile</translation>
    </message>
    <message>
        <source>Make all of them translucent</source>
        <translation>Alle durchscheinend darstellen</translation>
    </message>
    <message>
        <source>With the Lights</source>
        <translation>Mit den Lichtern</translation>
    </message>
    <message>
        <source>Amber ones have shadow maps</source>
        <translation>Orangefarbene haben Shadow-Maps</translation>
    </message>
    <message>
        <source>Select the Next</source>
        <translation>Nächstes auswählen</translation>
    </message>
    <message>
        <source>Select the Previous</source>
        <translation>Vorheriges auswählen</translation>
    </message>
</context>
<context>
    <name>penumbra::StageView</name>
    <message>
        <source>Stage</source>
        <translation>Bühne</translation>
    </message>
    <message>
        <source>%1. Ctrl snaps, Esc cancels.</source>
        <translation>%1. Strg rastet ein, Esc bricht ab.</translation>
    </message>
    <message>
        <source>%1 has no handles for this tool.</source>
        <translation>%1 hat keine Griffe für dieses Werkzeug.</translation>
    </message>
    <message>
        <source>Drag to orbit, right-drag to pan, wheel to zoom. Click to select.</source>
        <translation>Ziehen umkreist, Rechtsziehen verschiebt, Mausrad zoomt. Klicken wählt aus.</translation>
    </message>
    <message>
        <source>Without OpenGL the stage shows outlines only.</source>
        <translation>Ohne OpenGL zeigt die Bühne nur Umrisse.</translation>
    </message>
</context>
<context>
    <name>penumbra::StartCard</name>
    <message>
        <source>&amp;Outdoors, in daylight</source>
        <translation>A&amp;ußen, bei Tageslicht</translation>
    </message>
    <message>
        <source>Where is the site?</source>
        <translation>Wo liegt der Schauplatz?</translation>
    </message>
    <message>
        <source>&amp;Indoors, in steady light</source>
        <translation>&amp;Innen, bei gleichbleibendem Licht</translation>
    </message>
    <message>
        <source>Which kind of installation is it?</source>
        <translation>Um welche Art von Installation geht es?</translation>
    </message>
    <message>
        <source>A camera on a pan-tilt head</source>
        <translation>Eine Kamera auf einem Schwenkkopf</translation>
    </message>
    <message>
        <source>It turns, and a tracker tells where it looks.</source>
        <translation>Sie dreht sich, und ein Tracker meldet, wohin sie blickt.</translation>
    </message>
    <message>
        <source>A fixed camera</source>
        <translation>Eine feste Kamera</translation>
    </message>
    <message>
        <source>It is live, and never moves.</source>
        <translation>Sie ist live und bewegt sich nie.</translation>
    </message>
    <message>
        <source>Recorded footage</source>
        <translation>Vorhandenes Filmmaterial</translation>
    </message>
    <message>
        <source>A still, a video file or a sequence of pictures.</source>
        <translation>Ein Standbild, eine Videodatei oder eine Bildsequenz.</translation>
    </message>
    <message>
        <source>Or look round first</source>
        <translation>Oder erst umsehen</translation>
    </message>
    <message>
        <source>Open the Demo</source>
        <translation>Demo öffnen</translation>
    </message>
    <message>
        <source>Open a Project…</source>
        <translation>Projekt öffnen…</translation>
    </message>
    <message>
        <source>Choose the Installation</source>
        <translation>Installation wählen</translation>
    </message>
    <message>
        <source>A showcase</source>
        <translation>Eine Vitrine</translation>
    </message>
    <message>
        <source>Projectors light real objects, seen through a half mirror.</source>
        <translation>Projektoren beleuchten reale Objekte hinter einem Halbspiegel.</translation>
    </message>
</context>
<context>
    <name>penumbra::StatusBar</name>
    <message>
        <source>Frame %1 ms, %2 fps</source>
        <translation>Frame %1 ms, %2 fps</translation>
    </message>
    <message>
        <source>Frame %1 ms</source>
        <translation>Frame %1 ms</translation>
    </message>
    <message>
        <source>Governor: %1</source>
        <translation>Regler: %1</translation>
    </message>
</context>
<context>
    <name>penumbra::StepsList</name>
    <message>
        <source>Steps</source>
        <translation>Schritte</translation>
    </message>
    <message>
        <source>An arrow opens its wizard; a double click or Enter opens the next that is due.</source>
        <translation>Ein Pfeil öffnet seinen Assistenten; Doppelklick oder Eingabe öffnet den nächsten fälligen.</translation>
    </message>
</context>
<context>
    <name>penumbra::TimelinePanel</name>
    <message>
        <source> s</source>
        <translation> s</translation>
    </message>
    <message>
        <source>Playhead</source>
        <translation>Abspielposition</translation>
    </message>
    <message>
        <source>The time of the playhead</source>
        <translation>Die Zeit an der Abspielposition</translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <translation>%1 (%2)</translation>
    </message>
    <message>
        <source>Previous Key</source>
        <translation>Vorheriger Key</translation>
    </message>
    <message>
        <source>Next Key</source>
        <translation>Nächster Key</translation>
    </message>
    <message>
        <source>Add a Key</source>
        <translation>Key hinzufügen</translation>
    </message>
    <message>
        <source>Remove the Key</source>
        <translation>Key entfernen</translation>
    </message>
    <message>
        <source>Loop the Keys</source>
        <translation>Keys in Schleife</translation>
    </message>
    <message>
        <source>Loop</source>
        <translation>Schleife</translation>
    </message>
    <message>
        <source>Next Easing</source>
        <translation>Nächstes Easing</translation>
    </message>
    <message>
        <source>Easing</source>
        <translation>Easing</translation>
    </message>
    <message>
        <source>The pace from the key under the playhead to the next (E)</source>
        <translation>Der Tempoverlauf vom Key an der Abspielposition zum nächsten (E)</translation>
    </message>
    <message>
        <source>Step</source>
        <translation>Schritt</translation>
    </message>
    <message>
        <source>Nudge</source>
        <translation>Feinschritt</translation>
    </message>
    <message>
        <source>Move the Key</source>
        <translation>Key verschieben</translation>
    </message>
    <message>
        <source>Choose a Track</source>
        <translation>Spur wählen</translation>
    </message>
    <message>
        <source>Motions</source>
        <translation>Bewegungen</translation>
    </message>
    <message>
        <source>Change %1</source>
        <translation>%1 ändern</translation>
    </message>
    <message>
        <source>Zoom Out</source>
        <translation>Verkleinern</translation>
    </message>
    <message>
        <source>Zoom In</source>
        <translation>Vergrößern</translation>
    </message>
    <message>
        <source>Fit</source>
        <translation>Einpassen</translation>
    </message>
</context>
<context>
    <name>penumbra::TraceTool</name>
    <message>
        <source>%1 %2</source>
        <translation>%1 %2</translation>
    </message>
    <message>
        <source>Add %1</source>
        <translation>%1 hinzufügen</translation>
    </message>
    <message>
        <source>Click its top, above one of the points.</source>
        <translation>Klicken Sie auf die Oberkante, über einem der Punkte.</translation>
    </message>
    <message>
        <source>Click a corner of the floor.</source>
        <translation>Klicken Sie auf eine Ecke des Bodens.</translation>
    </message>
    <message>
        <source>Click the next corner, along an edge.</source>
        <translation>Klicken Sie auf die nächste Ecke, entlang einer Kante.</translation>
    </message>
    <message>
        <source>Click the far edge.</source>
        <translation>Klicken Sie auf die gegenüberliegende Kante.</translation>
    </message>
    <message>
        <source>Click one end of the wall, at its foot.</source>
        <translation>Klicken Sie unten auf ein Ende der Wand.</translation>
    </message>
    <message>
        <source>Click the other end, at its foot.</source>
        <translation>Klicken Sie unten auf das andere Ende.</translation>
    </message>
    <message>
        <source>Click a corner of the box, at its foot.</source>
        <translation>Klicken Sie auf eine untere Ecke des Quaders.</translation>
    </message>
    <message>
        <source>Click the next corner of its foot.</source>
        <translation>Klicken Sie auf die nächste untere Ecke.</translation>
    </message>
    <message>
        <source>Click a third corner of its foot.</source>
        <translation>Klicken Sie auf eine dritte untere Ecke.</translation>
    </message>
    <message>
        <source>Click the rim of the cylinder&apos;s foot, at the left.</source>
        <translation>Klicken Sie links auf den unteren Rand des Zylinders.</translation>
    </message>
    <message>
        <source>Click that rim at the front.</source>
        <translation>Klicken Sie vorn auf diesen Rand.</translation>
    </message>
    <message>
        <source>Click that rim at the right.</source>
        <translation>Klicken Sie rechts auf diesen Rand.</translation>
    </message>
    <message>
        <source>The site is still being read.</source>
        <translation>Der Schauplatz wird noch gelesen.</translation>
    </message>
    <message>
        <source>That is above the horizon, or the camera&apos;s place is wrong.</source>
        <translation>Das liegt über dem Horizont, oder die Position der Kamera ist falsch.</translation>
    </message>
    <message>
        <source>That would leave it without a size.</source>
        <translation>So hätte das Teil keine Ausdehnung.</translation>
    </message>
    <message>
        <source>%L1 m high</source>
        <translation>%L1 m hoch</translation>
    </message>
    <message>
        <source>%L1 m wide</source>
        <translation>%L1 m breit</translation>
    </message>
    <message>
        <source>%L1 × %L2 m</source>
        <translation>%L1 × %L2 m</translation>
    </message>
    <message>
        <source>%L1 m</source>
        <translation>%L1 m</translation>
    </message>
    <message>
        <source>Z %L1 m</source>
        <translation>Z %L1 m</translation>
    </message>
    <message>
        <source>Enter adds one to be sized by typing. Esc cancels.</source>
        <translation>Eingabe fügt ein Teil hinzu, dessen Maße Sie eintippen. Esc bricht ab.</translation>
    </message>
    <message>
        <source>Backspace takes a click back. Shift avoids corners. Esc cancels.</source>
        <translation>Die Rücktaste nimmt einen Klick zurück. Umschalt meidet Ecken. Esc bricht ab.</translation>
    </message>
</context>
<context>
    <name>penumbra::TrackView</name>
    <message>
        <source>Tracks</source>
        <translation>Spuren</translation>
    </message>
    <message>
        <source>A key at %1 s. %2 to the next.</source>
        <translation>Ein Key bei %1 s. Zum nächsten: %2.</translation>
    </message>
    <message>
        <source>Drag the end of the first cycle to change the speed. The inspector has the other settings.</source>
        <translation>Ziehen Sie das Ende des ersten Zyklus, um das Tempo zu ändern. Die übrigen Einstellungen stehen im Inspektor.</translation>
    </message>
    <message>
        <source>Double-click to add a key.</source>
        <translation>Doppelklicken Sie, um einen Key hinzuzufügen.</translation>
    </message>
    <message>
        <source>Change the Speed</source>
        <translation>Tempo ändern</translation>
    </message>
</context>
<context>
    <name>penumbra::TransportBar</name>
    <message>
        <source>Go to the Start</source>
        <translation>Zum Anfang</translation>
    </message>
    <message>
        <source>Centre the Head</source>
        <translation>Kopf zentrieren</translation>
    </message>
    <message>
        <source>Pause</source>
        <translation>Pause</translation>
    </message>
    <message>
        <source>Play</source>
        <translation>Abspielen</translation>
    </message>
    <message>
        <source>The head is turned by %1° of pan and %2° of tilt</source>
        <translation>Der Kopf ist um %1° geschwenkt und um %2° geneigt</translation>
    </message>
    <message>
        <source>%1 s</source>
        <translation>%1 s</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Zeit</translation>
    </message>
</context>
<context>
    <name>penumbra::TunePlot</name>
    <message>
        <source>fps (click a point to use it)</source>
        <translation>fps (Punkt anklicken zum Übernehmen)</translation>
    </message>
    <message>
        <source>error</source>
        <translation>Fehler</translation>
    </message>
    <message>
        <source>Error against frame rate</source>
        <translation>Fehler gegen Bildrate</translation>
    </message>
</context>
<context>
    <name>penumbra::ViewArea</name>
    <message>
        <source>Composite</source>
        <translation>Composite</translation>
    </message>
    <message>
        <source>The finished picture</source>
        <translation>Das fertige Bild</translation>
    </message>
    <message>
        <source>Video</source>
        <translation>Video</translation>
    </message>
    <message>
        <source>The video alone</source>
        <translation>Nur das Video</translation>
    </message>
    <message>
        <source>Phantoms</source>
        <translation>Phantome</translation>
    </message>
    <message>
        <source>The real models, drawn over the video</source>
        <translation>Die realen Modelle, über das Video gezeichnet</translation>
    </message>
    <message>
        <source>Lights</source>
        <translation>Lichter</translation>
    </message>
    <message>
        <source>The lights on the probe</source>
        <translation>Die Lichter auf der Sonde</translation>
    </message>
    <message>
        <source>Ratio</source>
        <translation>Verhältnis</translation>
    </message>
    <message>
        <source>What the real pixels are multiplied by</source>
        <translation>Womit die realen Pixel multipliziert werden</translation>
    </message>
    <message>
        <source>Albedo</source>
        <translation>Albedo</translation>
    </message>
    <message>
        <source>The real surfaces&apos; estimated albedo</source>
        <translation>Die geschätzte Albedo der realen Flächen</translation>
    </message>
    <message>
        <source>Stage</source>
        <translation>Bühne</translation>
    </message>
    <message>
        <source>The site from any side, beside the picture (Ctrl+7)</source>
        <translation>Der Schauplatz von jeder Seite, neben dem Bild (Strg+7)</translation>
    </message>
    <message>
        <source>Stage Alone</source>
        <translation>Nur Bühne</translation>
    </message>
    <message>
        <source>Alone</source>
        <translation>Allein</translation>
    </message>
    <message>
        <source>The stage without the picture (Ctrl+8)</source>
        <translation>Die Bühne ohne das Bild (Strg+8)</translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <translation>%1 (%2)</translation>
    </message>
    <message>
        <source>Seen</source>
        <translation>Anblick</translation>
    </message>
    <message>
        <source>What an observer sees: projected light plus overlay</source>
        <translation>Was ein Betrachter sieht: projiziertes Licht plus Overlay</translation>
    </message>
    <message>
        <source>Overlay</source>
        <translation>Overlay</translation>
    </message>
    <message>
        <source>What an observer&apos;s screen shows</source>
        <translation>Was der Bildschirm eines Betrachters zeigt</translation>
    </message>
    <message>
        <source>Projector</source>
        <translation>Projektor</translation>
    </message>
    <message>
        <source>What a projector is sent</source>
        <translation>Was an einen Projektor gesendet wird</translation>
    </message>
    <message>
        <source>Shortfall</source>
        <translation>Lichtmangel</translation>
    </message>
    <message>
        <source>Where the projectors cannot give enough light</source>
        <translation>Wo die Projektoren nicht genug Licht liefern können</translation>
    </message>
</context>
<context>
    <name>penumbra::ViewpointChooser</name>
    <message>
        <source>Whose picture</source>
        <translation>Wessen Bild</translation>
    </message>
    <message>
        <source>Whose picture is on screen</source>
        <translation>Wessen Bild angezeigt wird</translation>
    </message>
    <message>
        <source>What %1 sees: projected light plus overlay</source>
        <translation>Was %1 sieht: projiziertes Licht plus Overlay</translation>
    </message>
    <message>
        <source>The screen of %1, before the mirror</source>
        <translation>Der Bildschirm von „%1“, vor der Spiegelung</translation>
    </message>
    <message>
        <source>The overlay of %1</source>
        <translation>Das Overlay von „%1“</translation>
    </message>
    <message>
        <source>The picture of %1</source>
        <translation>Das Bild von „%1“</translation>
    </message>
    <message>
        <source>Red stripes: the projectors are too dim for %L1% of the real surfaces. Lower the virtual lights.
Blue dots: no projector reaches %L2%. The overlay draws those; another projector would light them.</source>
        <translation>Rote Streifen: Die Projektoren sind für %L1 % der realen Flächen zu schwach. Dimmen Sie die virtuellen Lichter.
Blaue Punkte: %L2 % erreicht kein Projektor. Diese zeichnet das Overlay; ein weiterer Projektor würde sie beleuchten.</translation>
    </message>
</context>
<context>
    <name>penumbra::Viewport</name>
    <message>
        <source>There is no video yet.
Work through the steps on the left, or choose File &gt; Open Demo.</source>
        <translation>Es gibt noch kein Video.
Arbeiten Sie die Schritte links durch, oder wählen Sie Datei &gt; Demo öffnen.</translation>
    </message>
    <message>
        <source>Difference from %1, × %2</source>
        <translation>Differenz zu „%1“, × %2</translation>
    </message>
    <message>
        <source>%1: %2 ms</source>
        <translation>%1: %2 ms</translation>
    </message>
    <message>
        <source>Current</source>
        <translation>Aktuell</translation>
    </message>
    <message>
        <source>RMS difference: %1 levels</source>
        <translation>RMS-Differenz: %1 Stufen</translation>
    </message>
    <message>
        <source>Aim the Camera</source>
        <translation>Kamera ausrichten</translation>
    </message>
    <message>
        <source>%1
Work through the steps on the left, or choose File &gt; Open Demo.</source>
        <translation>%1
Arbeiten Sie die Schritte links durch, oder wählen Sie Datei &gt; Demo öffnen.</translation>
    </message>
    <message>
        <source>The live picture</source>
        <translation>Das Livebild</translation>
    </message>
</context>
<context>
    <name>penumbra::WarningsList</name>
    <message>
        <source>Warnings</source>
        <translation>Warnungen</translation>
    </message>
    <message>
        <source>The file is missing.</source>
        <translation>Die Datei fehlt.</translation>
    </message>
    <message>
        <source>Click here to find it.</source>
        <translation>Klicken Sie hier, um sie zu suchen.</translation>
    </message>
</context>
<context>
    <name>penumbra::Wizard</name>
    <message>
        <source>Leave the wizard, and lose what you did in it?</source>
        <translation>Den Assistenten verlassen und die Arbeit darin verwerfen?</translation>
    </message>
    <message>
        <source>&amp;Undo</source>
        <translation>&amp;Rückgängig</translation>
    </message>
    <message>
        <source>&amp;Redo</source>
        <translation>&amp;Wiederholen</translation>
    </message>
    <message>
        <source>Recover</source>
        <translation>Wiederherstellen</translation>
    </message>
</context>
</TS>
