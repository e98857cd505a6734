<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="da" sourcelanguage="en">
<context>
    <name>CaptureText</name>
    <message>
        <source>Gallery</source>
        <translation>Galleri</translation>
    </message>
    <message>
        <source>Building the demo</source>
        <translation>Bygger demoen</translation>
    </message>
    <message>
        <source>&amp;Gallery: Indoors</source>
        <translation>&amp;Galleri: indendørs</translation>
    </message>
    <message>
        <source>&amp;Courtyard: Sun and Cloud</source>
        <translation>Gård&amp;splads: sol og skyer</translation>
    </message>
    <message>
        <source>&amp;Temple: Shadowing Planes</source>
        <translation>&amp;Tempel: skyggeplaner</translation>
    </message>
    <message>
        <source>Courtyard</source>
        <translation>Gårdsplads</translation>
    </message>
    <message>
        <source>White ball</source>
        <translation>Hvid kugle</translation>
    </message>
    <message>
        <source>Marble plinth</source>
        <translation>Marmorsokkel</translation>
    </message>
    <message>
        <source>Golden knot</source>
        <translation>Gylden knude</translation>
    </message>
    <message>
        <source>Steel ring</source>
        <translation>Stålring</translation>
    </message>
    <message>
        <source>Red ball</source>
        <translation>Rød kugle</translation>
    </message>
    <message>
        <source>Square</source>
        <translation>Torv</translation>
    </message>
    <message>
        <source>Temple</source>
        <translation>Tempel</translation>
    </message>
    <message>
        <source>Lantern</source>
        <translation>Lanterne</translation>
    </message>
    <message>
        <source>The video&apos;s size is %1 x %2 pixels, but the camera&apos;s is %3 x %4.</source>
        <translation>Videoens størrelse er %1 x %2 pixel, men kameraets er %3 x %4.</translation>
    </message>
    <message>
        <source>Use video from this camera, or correct the camera&apos;s size and lens.</source>
        <translation>Brug video fra dette kamera, eller ret kameraets størrelse og objektiv.</translation>
    </message>
    <message>
        <source>There is no video.</source>
        <translation>Der er ingen video.</translation>
    </message>
    <message>
        <source>Choose a picture, a sequence of pictures or a video file.</source>
        <translation>Vælg et billede, en billedsekvens eller en videofil.</translation>
    </message>
    <message>
        <source>Swinging the head</source>
        <translation>Svinger hovedet</translation>
    </message>
    <message>
        <source>Swing the camera left and right now, about once a second</source>
        <translation>Sving nu kameraet til venstre og højre, cirka en gang i sekundet</translation>
    </message>
    <message>
        <source>Waiting for the camera and the tracker</source>
        <translation>Venter på kameraet og trackeren</translation>
    </message>
    <message>
        <source>The camera or the tracker is silent.</source>
        <translation>Kameraet eller trackeren sender intet.</translation>
    </message>
    <message>
        <source>Check in the device panel that both are running.</source>
        <translation>Kontroller i panelet Enheder, at begge kører.</translation>
    </message>
    <message>
        <source>Taking the simulated photographs</source>
        <translation>Tager de simulerede fotos</translation>
    </message>
    <message>
        <source>The simulated camera has no site to film.</source>
        <translation>Det simulerede kamera har ingen location at filme.</translation>
    </message>
    <message>
        <source>Choose a model with colours in the Devices panel.</source>
        <translation>Vælg en model med farver i panelet Enheder.</translation>
    </message>
    <message>
        <source>Tracing the light in the site</source>
        <translation>Sporer lyset på locationen</translation>
    </message>
    <message>
        <source>Choose a model with colours and lamps in the Devices panel.</source>
        <translation>Vælg en model med farver og lamper i panelet Enheder.</translation>
    </message>
    <message>
        <source>The simulated site has no lamp, so its video would be black.</source>
        <translation>Den simulerede location har ingen lampe, så videoen ville blive sort.</translation>
    </message>
    <message>
        <source>Give one of its materials an emission, or light it by daylight.</source>
        <translation>Giv et af dens materialer emission, eller belys den med dagslys.</translation>
    </message>
    <message>
        <source>The sky camera is not calibrated, so it is not used.</source>
        <translation>Himmelkameraet er ikke kalibreret, så det bruges ikke.</translation>
    </message>
    <message>
        <source>Give the place, and sight the sun with it, in Calibrate &gt; Daylight.</source>
        <translation>Angiv stedet, og pejl solen med kameraet under Kalibrer &gt; Dagslys.</translation>
    </message>
    <message>
        <source>The sky camera gives no sky. %1</source>
        <translation>Himmelkameraet leverer ingen himmel. %1</translation>
    </message>
    <message>
        <source>The sky camera has stopped, and its last sky is kept. %1</source>
        <translation>Himmelkameraet er stoppet, og dets seneste himmel beholdes. %1</translation>
    </message>
    <message>
        <source>The sky camera gives no sky, so it is not used. %1</source>
        <translation>Himmelkameraet leverer ingen himmel, så det bruges ikke. %1</translation>
    </message>
    <message>
        <source>If you trust it, press Allow on the sky camera&apos;s page of Calibrate &gt; Daylight, or give a command --allow-devices.</source>
        <translation>Hvis du stoler på det, så tryk på Tillad på siden Himmelkamera under Kalibrer &gt; Dagslys, eller føj --allow-devices til kommandoen.</translation>
    </message>
    <message>
        <source>The sky camera has no source.</source>
        <translation>Himmelkameraet har ingen kilde.</translation>
    </message>
    <message>
        <source>Choose a device or a file in Calibrate &gt; Daylight.</source>
        <translation>Vælg en enhed eller en fil under Kalibrer &gt; Dagslys.</translation>
    </message>
    <message>
        <source>&amp;Showcase: Projected Light</source>
        <translation>&amp;Montre: projiceret lys</translation>
    </message>
    <message>
        <source>Left projector</source>
        <translation>Venstre projektor</translation>
    </message>
    <message>
        <source>Right projector</source>
        <translation>Højre projektor</translation>
    </message>
    <message>
        <source>Left visitor</source>
        <translation>Venstre gæst</translation>
    </message>
    <message>
        <source>Right visitor</source>
        <translation>Højre gæst</translation>
    </message>
    <message>
        <source>Lamp</source>
        <translation>Lampe</translation>
    </message>
    <message>
        <source>As it was found</source>
        <translation>Som den blev fundet</translation>
    </message>
    <message>
        <source>Made whole</source>
        <translation>Gjort hel</translation>
    </message>
    <message>
        <source>By lamplight</source>
        <translation>I lampelys</translation>
    </message>
    <message>
        <source>Niche</source>
        <translation>Niche</translation>
    </message>
    <message>
        <source>Amphora&apos;s foot</source>
        <translation>Amforaens fod</translation>
    </message>
    <message>
        <source>Column&apos;s base</source>
        <translation>Søjlens base</translation>
    </message>
    <message>
        <source>Amphora</source>
        <translation>Amfora</translation>
    </message>
    <message>
        <source>Ornament</source>
        <translation>Ornament</translation>
    </message>
    <message>
        <source>Daylight</source>
        <translation>Dagslys</translation>
    </message>
</context>
<context>
    <name>CommandText</name>
    <message>
        <source>Show this help.</source>
        <translation>Vis denne hjælp.</translation>
    </message>
    <message>
        <source>The argument &apos;%1&apos; is one too many.</source>
        <translation>Argumentet &apos;%1&apos; er et for meget.</translation>
    </message>
    <message>
        <source>Usage: penumbra %1

%2

Options:
</source>
        <translation>Brug: penumbra %1

%2

Tilvalg:
</translation>
    </message>
    <message>
        <source>
Example:
  %1</source>
        <translation>
Eksempel:
  %1</translation>
    </message>
    <message>
        <source>--%1 takes a number from %2 to %3, not &apos;%4&apos;.</source>
        <translation>--%1 kræver et tal fra %2 til %3, ikke &apos;%4&apos;.</translation>
    </message>
    <message>
        <source>--%1 takes a whole number from %2 to %3, not &apos;%4&apos;.</source>
        <translation>--%1 kræver et helt tal fra %2 til %3, ikke &apos;%4&apos;.</translation>
    </message>
    <message>
        <source>--%1 takes one of %2, not &apos;%3&apos;.</source>
        <translation>--%1 kræver en af værdierne %2, ikke &apos;%3&apos;.</translation>
    </message>
    <message>
        <source>The option --%1 is missing.</source>
        <translation>Tilvalget --%1 mangler.</translation>
    </message>
    <message>
        <source>No project or scene file is named.</source>
        <translation>Der er ikke angivet et projekt eller en scenefil.</translation>
    </message>
    <message>
        <source>See &apos;%1&apos;.</source>
        <translation>Se &apos;%1&apos;.</translation>
    </message>
    <message>
        <source>first frame</source>
        <translation>første frame</translation>
    </message>
    <message>
        <source>median</source>
        <translation>median</translation>
    </message>
    <message>
        <source>99th percentile</source>
        <translation>99. percentil</translation>
    </message>
    <message>
        <source>mean by pass:</source>
        <translation>gennemsnit pr. gennemløb:</translation>
    </message>
    <message>
        <source>Times the live pipeline, flat out. Frame k is at k/30 seconds. The first frame,
with the loading, stays out of the median and the 99th percentile.</source>
        <translation>Tager tid på live-pipelinen ved fuld fart. Frame k ligger ved k/30 sekunder.
Den første frame, med indlæsningen, indgår ikke i medianen og 99. percentil.</translation>
    </message>
    <message>
        <source>How many frames to draw (default %1).</source>
        <translation>Antal frames, der skal tegnes (standard: %1).</translation>
    </message>
    <message>
        <source>Save the last frame as a .png or .exr.</source>
        <translation>Gem den sidste frame som .png eller .exr.</translation>
    </message>
    <message>
        <source>Print the figures as JSON.</source>
        <translation>Udskriv tallene som JSON.</translation>
    </message>
    <message>
        <source>The OpenEXR file to write.</source>
        <translation>OpenEXR-filen, der skal skrives.</translation>
    </message>
    <message>
        <source>A saved response, or srgb or linear (default: recover it).</source>
        <translation>En gemt responskurve, srgb eller linear (standard: udled den).</translation>
    </message>
    <message>
        <source>Keep the response as a table.</source>
        <translation>Gem responskurven som en tabel.</translation>
    </message>
    <message>
        <source>Trust that the camera stood still.</source>
        <translation>Gå ud fra, at kameraet stod stille.</translation>
    </message>
    <message>
        <source>Do not look for things that moved.</source>
        <translation>Led ikke efter ting, der har flyttet sig.</translation>
    </message>
    <message>
        <source>The same view through a dark filter, for clipped lamps.</source>
        <translation>Samme udsnit gennem et mørkt filter, til klippede lamper.</translation>
    </message>
    <message>
        <source>That filter&apos;s strength (default: measure it).</source>
        <translation>Filterets styrke (standard: mål den).</translation>
    </message>
    <message>
        <source>A folder of photographs is needed.</source>
        <translation>Der kræves en mappe med fotos.</translation>
    </message>
    <message>
        <source>The result is an OpenEXR picture.</source>
        <translation>Resultatet er et OpenEXR-billede.</translation>
    </message>
    <message>
        <source>End the name with .exr.</source>
        <translation>Lad navnet ende på .exr.</translation>
    </message>
    <message>
        <source>--filter-stops needs --filtered.</source>
        <translation>--filter-stops kræver --filtered.</translation>
    </message>
    <message>
        <source>A finished picture has no response to save.</source>
        <translation>Et færdigt billede har ingen responskurve at gemme.</translation>
    </message>
    <message>
        <source>Left out, for another size or another view than the rest: %1.</source>
        <translation>Udeladt, fordi størrelse eller udsnit afviger fra resten: %1.</translation>
    </message>
    <message>
        <source>Image circle: centre (%1, %2), diameter %3 px</source>
        <translation>Billedcirkel: centrum (%1, %2), diameter %3 px</translation>
    </message>
    <message>
        <source>It was skipped.</source>
        <translation>Det blev sprunget over.</translation>
    </message>
    <message>
        <source>Its size differs from the others&apos; by a pixel.</source>
        <translation>Størrelsen afviger en pixel fra de andres.</translation>
    </message>
    <message>
        <source>It is taken as it is.</source>
        <translation>Det bruges, som det er.</translation>
    </message>
    <message>
        <source>No pictures or video are named.</source>
        <translation>Der er ikke angivet billeder eller video.</translation>
    </message>
    <message>
        <source>This is no name for a lens file.</source>
        <translation>Navnet kan ikke bruges til en objektivfil.</translation>
    </message>
    <message>
        <source>End it with .yml.</source>
        <translation>Lad det ende på .yml.</translation>
    </message>
    <message>
        <source>Saved in %1</source>
        <translation>Gemt i %1</translation>
    </message>
    <message>
        <source>Finds a camera&apos;s lens from photographs of a board, folders of them, or a video, and says
how far the result can be trusted. BOARD is one of these, with lengths in metres:
  chessboard:9x6:0.025                 inner corners, and a square&apos;s side
  charuco:5x7:0.04:0.02:DICT_6X6_250   squares, a square&apos;s side, a marker&apos;s, the dictionary
  circles:7x5:0.03                     circles, and their spacing
  acircles:4x11:0.02                   staggered circles, and the spacing of the rows</source>
        <translation>Bestemmer et kameras objektiv ud fra fotos af en kalibreringsplade, mapper med
fotos eller en video og oplyser, hvor pålideligt resultatet er. BOARD er en af
disse, med længder i meter:
  chessboard:9x6:0.025                 indre hjørner og et felts side
  charuco:5x7:0.04:0.02:DICT_6X6_250   felter, feltets og markørens side, ordbog
  circles:7x5:0.03                     cirkler og deres afstand
  acircles:4x11:0.02                   forskudte cirkler og rækkernes afstand</translation>
    </message>
    <message>
        <source>The board.</source>
        <translation>Kalibreringspladen.</translation>
    </message>
    <message>
        <source>pinhole (default) or fisheye.</source>
        <translation>pinhole (standard) eller fisheye.</translation>
    </message>
    <message>
        <source>The lens file: .yml, or OpenCV&apos;s .xml or .json.</source>
        <translation>Objektivfilen: .yml eller OpenCV&apos;s .xml eller .json.</translation>
    </message>
    <message>
        <source>opencv (default) or ros.</source>
        <translation>opencv (standard) eller ros.</translation>
    </message>
    <message>
        <source>Write the board as a PDF at true size. Needs no pictures.</source>
        <translation>Skriv pladen som PDF i fuld størrelse. Kræver ingen billeder.</translation>
    </message>
    <message>
        <source>A4 to A0, Letter or Tabloid (default: the smallest A that fits).</source>
        <translation>A4 til A0, Letter eller Tabloid (standard: mindste A, der passer).</translation>
    </message>
    <message>
        <source>Saved in %1. Print it at 100% on %2 paper.</source>
        <translation>Gemt i %1. Udskriv den i 100% på %2-papir.</translation>
    </message>
    <message>
        <source>Give either --lens or, if there is no lens file, --size.</source>
        <translation>Angiv enten --lens eller, hvis der ikke er en objektivfil, --size.</translation>
    </message>
    <message>
        <source>--focal goes with --size, not with --lens.</source>
        <translation>--focal hører til --size, ikke til --lens.</translation>
    </message>
    <message>
        <source>--delay does not go with --%1.</source>
        <translation>--delay kan ikke bruges sammen med --%1.</translation>
    </message>
    <message>
        <source>The project has no connected camera, or no tracker.</source>
        <translation>Projektet mangler et tilsluttet kamera eller en tracker.</translation>
    </message>
    <message>
        <source>The delay is that between the two, so give it both.</source>
        <translation>Forsinkelsen måles mellem de to, så begge skal være der.</translation>
    </message>
    <message>
        <source>Finds where a pan-tilt head stands, its encoders&apos; zeros and the camera&apos;s place on it,
or the pose of a fixed camera, and says how far the result can be trusted.</source>
        <translation>Bestemmer et pan/tilt-hoveds position, enkodernes nulpunkter og kameraets
placering på hovedet, eller et fast kameras stilling, og oplyser, hvor
pålideligt resultatet er.</translation>
    </message>
    <message>
        <source>The lens&apos;s calibration, from calibrate-lens, OpenCV or ROS.</source>
        <translation>Objektivets kalibrering fra calibrate-lens, OpenCV eller ROS.</translation>
    </message>
    <message>
        <source>pinhole or fisheye, for a lens file that does not say.</source>
        <translation>pinhole eller fisheye, hvis objektivfilen ikke oplyser det.</translation>
    </message>
    <message>
        <source>The cross hair on fixpoints: name,x,y,z,pan,tilt.</source>
        <translation>Trådkorset på fikspunkter: name,x,y,z,pan,tilt.</translation>
    </message>
    <message>
        <source>Fixpoints in frozen frames: name,x,y,z,pan,tilt,u,v.</source>
        <translation>Fikspunkter i frosne frames: name,x,y,z,pan,tilt,u,v.</translation>
    </message>
    <message>
        <source>The camera is on no head. Takes clicks only: name,x,y,z,u,v.</source>
        <translation>Kameraet sidder ikke på et hoved. Kun klik: name,x,y,z,u,v.</translation>
    </message>
    <message>
        <source>Instead of --lens: the picture&apos;s size. The focal length is found.</source>
        <translation>I stedet for --lens: billedets størrelse. Brændvidden bestemmes.</translation>
    </message>
    <message>
        <source>With --size: the focal length, if it is known.</source>
        <translation>Med --size: brændvidden, hvis den kendes.</translation>
    </message>
    <message>
        <source>Where the calibration goes, as JSON.</source>
        <translation>Hvor kalibreringen gemmes, som JSON.</translation>
    </message>
    <message>
        <source>Instead of all this: pan the project&apos;s rig, and print the video&apos;s delay.</source>
        <translation>I stedet for alt dette: Panorer projektets rig, og udskriv videoens forsinkelse.</translation>
    </message>
    <message>
        <source>A fixed camera has no sightings.</source>
        <translation>Et fast kamera har ingen pejlinger.</translation>
    </message>
    <message>
        <source>The table names no picture, so --size is needed.</source>
        <translation>Tabellen nævner ingen billeder, så --size er påkrævet.</translation>
    </message>
    <message>
        <source>--size differs from the pictures&apos; size, which is %1x%2.</source>
        <translation>--size afviger fra billedernes størrelse, som er %1x%2.</translation>
    </message>
    <message>
        <source>Fits an all-sky camera&apos;s lens and orientation to the sun at known times. The rows are
time,file, and the sun is then looked for in the picture, or time,u,v.</source>
        <translation>Bestemmer et himmelkameras objektiv og orientering ud fra solen på kendte tider.
Rækkerne er time,file, hvor solen så findes i billedet, eller time,u,v.</translation>
    </message>
    <message>
        <source>Of the pictures, if the table names none.</source>
        <translation>Billedernes størrelse, hvis tabellen ikke nævner nogen.</translation>
    </message>
    <message>
        <source>JSON, for &quot;daylight.sky_camera.view&quot; in a scene file.</source>
        <translation>JSON til &quot;daylight.sky_camera.view&quot; i en scenefil.</translation>
    </message>
    <message>
        <source>No table of sightings is named.</source>
        <translation>Der er ikke angivet en tabel med pejlinger.</translation>
    </message>
    <message>
        <source>Tries a show&apos;s devices, calibrations, assets, cues and frame rate. The exit
status is 2 if any of them fails, and 0 if there are only warnings.</source>
        <translation>Afprøver et shows enheder, kalibreringer, ressourcer, cues og billedfrekvens.
Afslutningskoden er 2, hvis noget fejler, og 0, hvis der kun er advarsler.</translation>
    </message>
    <message>
        <source>Print the findings as JSON.</source>
        <translation>Udskriv resultaterne som JSON.</translation>
    </message>
    <message>
        <source>Opens a demo in the workstation. With -o, or with no display, it renders the
demo to a file instead, by default %1.</source>
        <translation>Åbner en demo i arbejdsstationen. Med -o, eller uden skærm, renderes demoen
i stedet til en fil, som standard %1.</translation>
    </message>
    <message>
        <source>A .png or .exr picture, or an .mp4 or .mkv video.</source>
        <translation>Et billede (.png eller .exr) eller en video (.mp4 eller .mkv).</translation>
    </message>
    <message>
        <source>There is no demo &apos;%1&apos;, only %2.</source>
        <translation>Demoen &apos;%1&apos; findes ikke, kun %2.</translation>
    </message>
    <message>
        <source>The demo was rendered to %1</source>
        <translation>Demoen blev renderet til %1</translation>
    </message>
    <message>
        <source>There is no display, so the demo was rendered to %1</source>
        <translation>Der er ingen skærm, så demoen blev renderet til %1</translation>
    </message>
    <message>
        <source>Its scene file is %1</source>
        <translation>Dens scenefil er %1</translation>
    </message>
    <message>
        <source>Checks OpenGL, the screens, codecs, serial ports and folders, and gives a remedy
for what is amiss. The exit status is 2 if Penumbra cannot draw here.</source>
        <translation>Kontrollerer OpenGL, skærme, codecs, serielle porte og mapper og foreslår en
løsning på det, der er galt. Afslutningskoden er 2, hvis Penumbra ikke kan
tegne her.</translation>
    </message>
    <message>
        <source>Check this serial port, and look for no others.</source>
        <translation>Kontroller denne serielle port, og led ikke efter andre.</translation>
    </message>
    <message>
        <source>The map is W by W/2 (default: %1).</source>
        <translation>Kortet er W gange W/2 (standard: %1).</translation>
    </message>
    <message>
        <source>fisheye (default), dual-fisheye, ball, cube or lat-long.</source>
        <translation>fisheye (standard), dual-fisheye, ball, cube eller lat-long.</translation>
    </message>
    <message>
        <source>equisolid (default), equidistant or stereographic.</source>
        <translation>equisolid (standard), equidistant eller stereographic.</translation>
    </message>
    <message>
        <source>A calibrated lens, in place of a projection.</source>
        <translation>Et kalibreret objektiv i stedet for en projektion.</translation>
    </message>
    <message>
        <source>The field of view across the circle (default: estimate it).</source>
        <translation>Synsfeltet tværs over cirklen (standard: anslå det).</translation>
    </message>
    <message>
        <source>Of 1 + A r^2 + B r^4 (default: estimate it).</source>
        <translation>I 1 + A r^2 + B r^4 (standard: anslå dem).</translation>
    </message>
    <message>
        <source>The image circle in pixels (default: find it).</source>
        <translation>Billedcirklen i pixel (standard: find den).</translation>
    </message>
    <message>
        <source>Paint out what lies within this angle of straight down.</source>
        <translation>Mal alt væk inden for denne vinkel fra lodret ned.</translation>
    </message>
    <message>
        <source>Restore clipped lamps from a level card at this pixel of the map.</source>
        <translation>Genskab klippede lamper ud fra et vandret gråkort i denne pixel på kortet.</translation>
    </message>
    <message>
        <source>The direction that --filtered shows (default: 1).</source>
        <translation>Den retning, som --filtered viser (standard: 1).</translation>
    </message>
    <message>
        <source>--%1 takes %2 numbers with commas between them.</source>
        <translation>--%1 kræver %2 tal adskilt af kommaer.</translation>
    </message>
    <message>
        <source>--width must be even.</source>
        <translation>--width skal være et lige tal.</translation>
    </message>
    <message>
        <source>--lens takes the place of --projection and --fov.</source>
        <translation>--lens erstatter --projection og --fov.</translation>
    </message>
    <message>
        <source>--grey-card needs a pixel of the map, and a reflectance from 0.01 to 1.</source>
        <translation>--grey-card kræver en pixel på kortet og en reflektans fra 0.01 til 1.</translation>
    </message>
    <message>
        <source>If they are a direction, give them a folder.</source>
        <translation>Hvis de udgør en retning, så giv dem deres egen mappe.</translation>
    </message>
    <message>
        <source>Joins fish-eye brackets, a folder for each direction, into one lat-long map. The first
direction becomes +X, and its up +Z. An OpenEXR or Radiance file may stand for a folder.</source>
        <translation>Sammensætter eksponeringsserier fra et fiskeøje, en mappe pr. retning, til ét
lat-long-kort. Den første retning bliver +X, og dens op bliver +Z. En OpenEXR-
eller Radiance-fil kan bruges i stedet for en mappe.</translation>
    </message>
    <message>
        <source>The diameter of --circle must be 16 pixels or more.</source>
        <translation>Diameteren i --circle skal være mindst 16 pixel.</translation>
    </message>
    <message>
        <source>For rows name,x,y,z,pan,tilt, prints name,u,v: where each point appears in the video.
A fixed camera needs no pan and tilt.</source>
        <translation>Udskriver name,u,v for rækker med name,x,y,z,pan,tilt: hvor hvert punkt ses i
videoen. Et fast kamera behøver ikke pan og tilt.</translation>
    </message>
    <message>
        <source>The calibration, from calibrate-rig or the wizard.</source>
        <translation>Kalibreringen fra calibrate-rig eller guiden.</translation>
    </message>
    <message>
        <source>No table of points is named.</source>
        <translation>Der er ikke angivet en tabel med punkter.</translation>
    </message>
    <message>
        <source>The rig was calibrated with the tracker&apos;s position, which the table lacks.</source>
        <translation>Riggen blev kalibreret med trackerens position, som mangler i tabellen.</translation>
    </message>
    <message>
        <source>Add the columns tracker_x, tracker_y and tracker_z.</source>
        <translation>Tilføj kolonnerne tracker_x, tracker_y og tracker_z.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is behind the camera or far out of view.</source>
        <translation>&quot;%1&quot; er bag kameraet eller langt uden for billedet.</translation>
    </message>
    <message>
        <source>Its u and v are left empty.</source>
        <translation>Punktets u og v står tomme.</translation>
    </message>
    <message>
        <source>%1: %2 s, corrected by %3 stops</source>
        <translation>%1: %2 s, korrigeret med %3 stop</translation>
    </message>
    <message>
        <source>Merges a bracket of JPEG, PNG, TIFF or RAW photographs into radiance. Times come
from EXIF, or from exposures.csv (file,seconds) in the folder.</source>
        <translation>Fletter en eksponeringsserie af JPEG-, PNG-, TIFF- eller RAW-fotos til radians.
Tiderne hentes fra EXIF eller fra exposures.csv (file,seconds) i mappen.</translation>
    </message>
    <message>
        <source>Which of the folder&apos;s brackets, from 1 (default: the fullest).</source>
        <translation>Hvilken af mappens serier, fra 1 (standard: den største).</translation>
    </message>
    <message>
        <source>Merge these on their own with --bracket %1.</source>
        <translation>Flet disse for sig med --bracket %1.</translation>
    </message>
    <message>
        <source>North is positive.</source>
        <translation>Nord er positiv.</translation>
    </message>
    <message>
        <source>East is positive.</source>
        <translation>Øst er positiv.</translation>
    </message>
    <message>
        <source>--frames takes a range such as 100-199, 100- or 7, not &apos;%1&apos;.</source>
        <translation>--frames kræver et interval som 100-199, 100- eller 7, ikke &apos;%1&apos;.</translation>
    </message>
    <message>
        <source>Puts the scene&apos;s virtual objects into its video. OUT is a .png or .exr for one picture,
an .mp4 or .mkv for a video, or a folder for an image sequence.
With #### in its name, a .png or .exr stands for a numbered picture of each frame.</source>
        <translation>Sætter scenens virtuelle objekter ind i dens video. OUT er .png eller .exr for
ét billede, .mp4 eller .mkv for en video eller en mappe for en billedsekvens.
Med #### i navnet giver .png eller .exr et nummereret billede af hver frame.</translation>
    </message>
    <message>
        <source>Where the result goes.</source>
        <translation>Hvor resultatet gemmes.</translation>
    </message>
    <message>
        <source>The length of the whole run (default: all the footage, or %1 for a still).</source>
        <translation>Den samlede længde (standard: alt videomaterialet, eller %1 for et stillbillede).</translation>
    </message>
    <message>
        <source>Only these frames, counted from 0: 100-199, 100- or 7.</source>
        <translation>Kun disse frames, talt fra 0: 100-199, 100- eller 7.</translation>
    </message>
    <message>
        <source>Only every Nth frame, starting with the first.</source>
        <translation>Kun hver N&apos;te frame, begyndende med den første.</translation>
    </message>
    <message>
        <source>Write virtual colour, alpha, shadow ratio, plate and depth into the .exr.</source>
        <translation>Skriv virtuel farve, alfa, skyggeforhold, plate og dybde i .exr-filen.</translation>
    </message>
    <message>
        <source>--seconds needs an .mp4 or .mkv output, or numbered pictures.</source>
        <translation>--seconds kræver output som .mp4, .mkv eller nummererede billeder.</translation>
    </message>
    <message>
        <source>Writes a hand-over report: each calibration with its date, error, plots and
verdict, solved again from the observations that the project keeps.</source>
        <translation>Skriver en afleveringsrapport: hver kalibrering med dato, fejl, diagrammer og
vurdering, beregnet på ny ud fra de observationer, projektet har gemt.</translation>
    </message>
    <message>
        <source>The PDF file to write.</source>
        <translation>PDF-filen, der skal skrives.</translation>
    </message>
    <message>
        <source>The installation&apos;s name (default: the project&apos;s).</source>
        <translation>Installationens navn (standard: projektets).</translation>
    </message>
    <message>
        <source>--osc takes a port, or an IP address and a port such as 127.0.0.1:9000, not &apos;%1&apos;.</source>
        <translation>--osc kræver en port eller en IP-adresse og en port, fx 127.0.0.1:9000, ikke &apos;%1&apos;.</translation>
    </message>
    <message>
        <source>Plays the picture alone on the full screen. Page Down and Page Up step the cues, B blacks
out, Space pauses, C opens the console, Esc leaves for the workstation, and Ctrl+Q quits.</source>
        <translation>Viser billedet alene i fuld skærm. Page Down og Page Up skifter cue, B giver
blackout, mellemrum sætter på pause, C åbner konsollen, Esc går til
arbejdsstationen, og Ctrl+Q afslutter.</translation>
    </message>
    <message>
        <source>Start at the cue with this name or number.</source>
        <translation>Start ved cuet med dette navn eller nummer.</translation>
    </message>
    <message>
        <source>Step through the cues unattended.</source>
        <translation>Gennemløb alle cues uden betjening.</translation>
    </message>
    <message>
        <source>The audience&apos;s screen, by name or by number from 1.</source>
        <translation>Publikums skærm, ved navn eller nummer fra 1.</translation>
    </message>
    <message>
        <source>Open the presenter&apos;s console with one screen too.</source>
        <translation>Åbn oplægsholderens konsol, også med kun én skærm.</translation>
    </message>
    <message>
        <source>Take OSC on this UDP port, by default on 127.0.0.1.</source>
        <translation>Modtag OSC på denne UDP-port, som standard på 127.0.0.1.</translation>
    </message>
    <message>
        <source>Where screenshots and recordings go.</source>
        <translation>Hvor skærmbilleder og optagelser gemmes.</translation>
    </message>
    <message>
        <source>The log (default %1).</source>
        <translation>Loggen (standard: %1).</translation>
    </message>
    <message>
        <source>Start the show again at its cue if it crashes or hangs.</source>
        <translation>Genstart showet ved samme cue, hvis det går ned eller hænger.</translation>
    </message>
    <message>
        <source>How long a supervised show may hang (default %1).</source>
        <translation>Hvor længe et overvåget show må hænge (standard: %1).</translation>
    </message>
    <message>
        <source>freed (default), visca or encoders.</source>
        <translation>freed (standard), visca eller encoders.</translation>
    </message>
    <message>
        <source>udp (default), serial (a pseudo-terminal), tcp or sony_ip.</source>
        <translation>udp (standard), serial (en pseudoterminal), tcp eller sony_ip.</translation>
    </message>
    <message>
        <source>On 127.0.0.1. FreeD goes to 40000; VISCA takes a free one.</source>
        <translation>På 127.0.0.1. FreeD sendes til 40000; VISCA tager en ledig.</translation>
    </message>
    <message>
        <source>Write a scene file that uses this tracker.</source>
        <translation>Skriv en scenefil, der bruger denne tracker.</translation>
    </message>
    <message>
        <source>Give that scene the true lens, head and delay.</source>
        <translation>Giv scenen de sande værdier for objektiv, hoved og forsinkelse.</translation>
    </message>
    <message>
        <source>How far the head swings either way (default 15).</source>
        <translation>Hvor langt hovedet svinger til hver side (standard: 15).</translation>
    </message>
    <message>
        <source>How far it nods (default 3).</source>
        <translation>Hvor langt det nikker (standard: 3).</translation>
    </message>
    <message>
        <source>Of the swing (default 12).</source>
        <translation>Svingets periode (standard: 12).</translation>
    </message>
    <message>
        <source>Of FreeD packets or encoder lines (default 100).</source>
        <translation>For FreeD-pakker eller enkoderlinjer (standard: 100).</translation>
    </message>
    <message>
        <source>FreeD&apos;s camera, or VISCA&apos;s address (default 1).</source>
        <translation>FreeD-kameraet eller VISCA-adressen (standard: 1).</translation>
    </message>
    <message>
        <source>Of VISCA and encoders (default 36000).</source>
        <translation>For VISCA og enkodere (standard: 36000).</translation>
    </message>
    <message>
        <source>Answer VISCA as a BRC-300 does.</source>
        <translation>Besvar VISCA som et BRC-300.</translation>
    </message>
    <message>
        <source>Stop after so long, rather than at Ctrl-C.</source>
        <translation>Stop efter denne tid i stedet for ved Ctrl-C.</translation>
    </message>
    <message>
        <source>--link sony_ip needs --protocol visca.</source>
        <translation>--link sony_ip kræver --protocol visca.</translation>
    </message>
    <message>
        <source>The output would replace the scene that it is made from.</source>
        <translation>Outputtet ville erstatte den scene, det er lavet af.</translation>
    </message>
    <message>
        <source>Type a pan, a tilt and perhaps a speed, such as: 20 -5.5 30</source>
        <translation>Skriv pan, tilt og eventuelt en hastighed, fx: 20 -5.5 30</translation>
    </message>
    <message>
        <source>Plays a pan-tilt head in a real protocol, on 127.0.0.1 or a pseudo-terminal.
It swings until VISCA turns it, or until you type a pan, a tilt and Enter.
With -o it writes SCENE, or the demo, with a simulated camera on that head:
open the file in a workstation while this runs.</source>
        <translation>Simulerer et pan/tilt-hoved med en rigtig protokol, på 127.0.0.1 eller en
pseudoterminal. Det svinger, indtil VISCA drejer det, eller du skriver pan og
tilt og trykker på Enter. Med -o skrives SCENE, eller demoen, med et simuleret
kamera på hovedet: Åbn filen i en arbejdsstation, mens dette kører.</translation>
    </message>
    <message>
        <source>The tracker is on %1</source>
        <translation>Trackeren er på %1</translation>
    </message>
    <message>
        <source>Prints the sun&apos;s azimuth, clockwise from north, and its elevation with
refraction, in degrees, as JSON.</source>
        <translation>Udskriver solens azimut, med uret fra nord, og dens højde med refraktion,
i grader, som JSON.</translation>
    </message>
    <message>
        <source>ISO 8601 with an offset, or &apos;now&apos;.</source>
        <translation>ISO 8601 med UTC-forskel, eller &apos;now&apos;.</translation>
    </message>
    <message>
        <source>Of the air (default 1010); 0 leaves refraction out.</source>
        <translation>Lufttrykket (standard: 1010); 0 udelader refraktion.</translation>
    </message>
    <message>
        <source>Of the air (default 10).</source>
        <translation>Lufttemperaturen (standard: 10).</translation>
    </message>
    <message>
        <source>fps</source>
        <translation>fps</translation>
    </message>
    <message>
        <source>error</source>
        <translation>fejl</translation>
    </message>
    <message>
        <source>Measures settings on this machine against the highest quality, and picks the best that holds
the frame rate. A project is saved with it; a scene file is left as it is.</source>
        <translation>Måler indstillinger på denne maskine mod den højeste kvalitet og vælger den
bedste, der holder billedfrekvensen. Et projekt gemmes med den; en scenefil
ændres ikke.</translation>
    </message>
    <message>
        <source>The frame rate to hold (default: the project&apos;s target).</source>
        <translation>Billedfrekvensen, der skal holdes (standard: projektets mål).</translation>
    </message>
    <message>
        <source>Write the tuned scene to this scene file instead.</source>
        <translation>Skriv i stedet den optimerede scene til denne scenefil.</translation>
    </message>
    <message>
        <source>Leave a project as it is.</source>
        <translation>Lad et projekt være uændret.</translation>
    </message>
    <message>
        <source>Print the measurements as JSON.</source>
        <translation>Udskriv målingerne som JSON.</translation>
    </message>
    <message>
        <source>Nothing was saved. To keep these settings, add -o FILE.</source>
        <translation>Intet blev gemt. Tilføj -o FILE for at beholde disse indstillinger.</translation>
    </message>
    <message>
        <source>Print the version.</source>
        <translation>Udskriv versionen.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is neither a command nor a project.</source>
        <translation>&apos;%1&apos; er hverken en kommando eller et projekt.</translation>
    </message>
    <message>
        <source>warning: %1</source>
        <translation>advarsel: %1</translation>
    </message>
    <message>
        <source>Show what the cue with this name or number shows.</source>
        <translation>Vis det, som cuet med dette navn eller nummer viser.</translation>
    </message>
    <message>
        <source>The display cannot be opened. Check DISPLAY, or use &apos;penumbra render&apos;, which needs none.</source>
        <translation>Skærmen kan ikke åbnes. Kontroller DISPLAY, eller brug &apos;penumbra render&apos;, som ikke kræver en skærm.</translation>
    </message>
    <message>
        <source>Cancelled.</source>
        <translation>Annulleret.</translation>
    </message>
    <message>
        <source>There is no preset called &apos;%1&apos;.</source>
        <translation>Der er ingen forudindstilling med navnet &apos;%1&apos;.</translation>
    </message>
    <message>
        <source>Save one in the workstation&apos;s Lighting panel.</source>
        <translation>Gem en i panelet Belysning i arbejdsstationen.</translation>
    </message>
    <message>
        <source>Choose one of: %1.</source>
        <translation>Vælg mellem: %1.</translation>
    </message>
    <message>
        <source>The time of the animation and the sweep (default 0).</source>
        <translation>Tidspunktet i animationen og sweepet (standard: 0).</translation>
    </message>
    <message>
        <source>How many lights the probe is cut into.</source>
        <translation>Hvor mange lys proben opdeles i.</translation>
    </message>
    <message>
        <source>How many of them get shadow maps.</source>
        <translation>Hvor mange af dem der får skyggekort.</translation>
    </message>
    <message>
        <source>For objects without an animation: maps (default) or planes.</source>
        <translation>For objekter uden animation: maps (standard) eller planes.</translation>
    </message>
    <message>
        <source>The largest shadow map: 64, 128, ... 2048.</source>
        <translation>Det største skyggekort: 64, 128, ... 2048.</translation>
    </message>
    <message>
        <source>Scales the width of every light, from 0 to 4.</source>
        <translation>Skalerer bredden af alle lys, fra 0 til 4.</translation>
    </message>
    <message>
        <source>Virtual objects pass no light on.</source>
        <translation>Virtuelle objekter kaster ikke lys videre.</translation>
    </message>
    <message>
        <source>The virtual layer&apos;s resolution, from 0.25 to 2.</source>
        <translation>Det virtuelle lags opløsning, fra 0.25 til 2.</translation>
    </message>
    <message>
        <source>Compute soft light once in 1, 2, 4 or 8 pixels.</source>
        <translation>Beregn blødt lys én gang pr. 1, 2, 4 eller 8 pixel.</translation>
    </message>
    <message>
        <source>Start from a preset saved in the project.</source>
        <translation>Tag udgangspunkt i en forudindstilling gemt i projektet.</translation>
    </message>
    <message>
        <source>Use the pipeline of Madsen and Laursen&apos;s paper.</source>
        <translation>Brug pipelinen fra Madsen og Laursens artikel.</translation>
    </message>
    <message>
        <source>Straighten the video instead of bending the virtual layer.</source>
        <translation>Ret videoen op i stedet for at bøje det virtuelle lag.</translation>
    </message>
    <message>
        <source>Brighten or darken the whole picture.</source>
        <translation>Gør hele billedet lysere eller mørkere.</translation>
    </message>
    <message>
        <source>Camera noise on virtual pixels, in 8-bit levels.</source>
        <translation>Kamerastøj på virtuelle pixel, i 8-bit-niveauer.</translation>
    </message>
    <message>
        <source>composite (default), video, phantoms, ratio or albedo.</source>
        <translation>composite (standard), video, phantoms, ratio eller albedo.</translation>
    </message>
    <message>
        <source>Let the scene open network addresses and run GStreamer pipelines.</source>
        <translation>Lad scenen åbne netværksadresser og køre GStreamer-pipelines.</translation>
    </message>
    <message>
        <source>The show cannot be started: %1.</source>
        <translation>Showet kan ikke startes: %1.</translation>
    </message>
    <message>
        <source>The show ended with status %1.</source>
        <translation>Showet sluttede med status %1.</translation>
    </message>
    <message>
        <source>The show crashed.</source>
        <translation>Showet gik ned.</translation>
    </message>
    <message>
        <source>The show hangs: its window has not answered for %1 s.</source>
        <translation>Showet hænger: Vinduet har ikke svaret i %1 s.</translation>
    </message>
    <message>
        <source>The show hangs: it has drawn nothing for %1 s.</source>
        <translation>Showet hænger: Det har ikke tegnet noget i %1 s.</translation>
    </message>
    <message>
        <source>The supervisor watches process %1.</source>
        <translation>Overvågningen holder øje med proces %1.</translation>
    </message>
    <message>
        <source>The show does not start.</source>
        <translation>Showet starter ikke.</translation>
    </message>
    <message>
        <source>Try it without --supervise, or run &apos;penumbra check&apos;.</source>
        <translation>Prøv uden --supervise, eller kør &apos;penumbra check&apos;.</translation>
    </message>
    <message>
        <source>The program failed after the show had ended, and is not started again.</source>
        <translation>Programmet fejlede, efter at showet var slut, og genstartes ikke.</translation>
    </message>
    <message>
        <source>The supervisor starts it again at cue %1.</source>
        <translation>Overvågningen genstarter det ved cue %1.</translation>
    </message>
    <message>
        <source>The supervisor starts it again.</source>
        <translation>Overvågningen genstarter det.</translation>
    </message>
    <message>
        <source>There is no display to show it on.</source>
        <translation>Der er ingen skærm at vise det på.</translation>
    </message>
    <message>
        <source>Set DISPLAY, or use &apos;penumbra render&apos;, which needs none.</source>
        <translation>Sæt DISPLAY, eller brug &apos;penumbra render&apos;, som ikke kræver en skærm.</translation>
    </message>
    <message>
        <source>There is no screen &apos;%1&apos;.</source>
        <translation>Skærmen &apos;%1&apos; findes ikke.</translation>
    </message>
    <message>
        <source>--%1 takes pixels such as 1920x1080, not &apos;%2&apos;.</source>
        <translation>--%1 kræver pixels som fx 1920x1080, ikke &apos;%2&apos;.</translation>
    </message>
    <message>
        <source>%1 is marked outside the picture.</source>
        <translation>%1 er markeret uden for billedet.</translation>
    </message>
    <message>
        <source>Check its u and v, and the picture&apos;s size.</source>
        <translation>Kontroller dets u og v samt billedets størrelse.</translation>
    </message>
    <message>
        <source>This lens is for pictures of another size.</source>
        <translation>Dette objektiv er til billeder af en anden størrelse.</translation>
    </message>
    <message>
        <source>Check --size.</source>
        <translation>Kontroller --size.</translation>
    </message>
    <message>
        <source>It lacks &quot;camera&quot; or &quot;real&quot;.</source>
        <translation>Den mangler &quot;camera&quot; eller &quot;real&quot;.</translation>
    </message>
    <message>
        <source>Give it the real parts, and calibrate the camera with --marks --camera.</source>
        <translation>Giv den de virkelige dele, og kalibrer kameraet med --marks --camera.</translation>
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
        <translation>Angiv --marks, mapper med --board eller én mappe med --scene.</translation>
    </message>
    <message>
        <source>Finds a projector&apos;s lens and pose, and says how far they can be trusted. There are three ways:
  --marks TABLE          from marked fiducials
  FOLDER --scene SCENE   from Gray codes on the real parts, seen by the scene&apos;s camera
  FOLDER... --board B    from Gray codes on a board in several poses; finds the camera too
A folder holds a photograph of each picture that &apos;penumbra patterns&apos; writes.</source>
        <translation>Bestemmer en projektors objektiv og stilling og oplyser, hvor pålidelige de er.
Der er tre måder:
  --marks TABLE          ud fra markerede paspunkter
  FOLDER --scene SCENE   ud fra Gray-koder på de virkelige dele, set af
                         scenens kamera
  FOLDER... --board B    ud fra Gray-koder på en plade i flere stillinger;
                         bestemmer også kameraet
En mappe rummer et foto af hvert billede, som &apos;penumbra patterns&apos; skriver.</translation>
    </message>
    <message>
        <source>The projector&apos;s picture; with --camera, the camera&apos;s.</source>
        <translation>Projektorens billede; med --camera kameraets.</translation>
    </message>
    <message>
        <source>Fiducials and their pixels: name,x,y,z,u,v.</source>
        <translation>Paspunkter og deres pixels: name,x,y,z,u,v.</translation>
    </message>
    <message>
        <source>The marks are in the camera&apos;s picture.</source>
        <translation>Markeringerne er i kameraets billede.</translation>
    </message>
    <message>
        <source>The board, as for calibrate-lens.</source>
        <translation>Pladen, som ved calibrate-lens.</translation>
    </message>
    <message>
        <source>The scene that the result is added to.</source>
        <translation>Den scene, resultatet føjes til.</translation>
    </message>
    <message>
        <source>Which of its projectors, from 0 (default), or the next.</source>
        <translation>Hvilken af dens projektorer, fra 0 (standard), eller den næste.</translation>
    </message>
    <message>
        <source>The lens, if it is known. Only the pose is then found.</source>
        <translation>Objektivet, hvis det er kendt. Så bestemmes kun stillingen.</translation>
    </message>
    <message>
        <source>The scene file to write.</source>
        <translation>Den scenefil, der skal skrives.</translation>
    </message>
    <message>
        <source>This is no name for a scene file.</source>
        <translation>Dette navn kan ikke bruges til en scenefil.</translation>
    </message>
    <message>
        <source>End it with .json.</source>
        <translation>Lad det ende på .json.</translation>
    </message>
    <message>
        <source>Writes the pictures that a projector shows while it is measured: its Gray codes,
then white and black. Show them pixel for pixel.</source>
        <translation>Skriver de billeder, en projektor viser, mens den måles: dens Gray-koder
og derefter hvidt og sort. Vis dem pixel for pixel.</translation>
    </message>
    <message>
        <source>The projector&apos;s picture.</source>
        <translation>Projektorens billede.</translation>
    </message>
    <message>
        <source>Instead: N by N pieces of white, for a capture piece by piece.</source>
        <translation>I stedet: N gange N hvide felter, til optagelse felt for felt.</translation>
    </message>
    <message>
        <source>Where the pictures go.</source>
        <translation>Hvor billederne gemmes.</translation>
    </message>
    <message>
        <source>Writing patterns</source>
        <translation>Skriver mønstre</translation>
    </message>
    <message>
        <source>Finds the diffuse colour of the real parts in each of a showcase&apos;s captures, and
writes it as reflectance-K.exr in that camera&apos;s pixels: 0 where nothing could be
measured.</source>
        <translation>Bestemmer de virkelige deles diffuse farve i hver af en montres optagelser og
skriver den som reflectance-K.exr i det pågældende kameras pixels: 0, hvor
intet kunne måles.</translation>
    </message>
    <message>
        <source>There is nothing in &quot;%1&quot;.</source>
        <translation>Der er intet i &quot;%1&quot;.</translation>
    </message>
    <message>
        <source>Reflectance needs a visible real model, a projector and a capture.</source>
        <translation>Reflektans kræver en synlig virkelig model, en projektor og en optagelse.</translation>
    </message>
    <message>
        <source>The captures cover %1% of what the projectors light.</source>
        <translation>Optagelserne dækker %1% af det, projektorerne belyser.</translation>
    </message>
    <message>
        <source>Lights the real parts of a showcase by its virtual lights. Writes projector-K.png for each
projector, and view-K.png, the overlay, for each observer.</source>
        <translation>Belyser en montres virkelige dele med dens virtuelle lys. Skriver
projector-K.png for hver projektor og overlayet view-K.png for hver betragter.</translation>
    </message>
    <message>
        <source>direct or radiosity (default: the scene&apos;s, or else direct).</source>
        <translation>direct eller radiosity (standard: scenens, ellers direct).</translation>
    </message>
    <message>
        <source>The time of the animation (default 0).</source>
        <translation>Tidspunktet i animationen (standard: 0).</translation>
    </message>
    <message>
        <source>Also write what each observer sees, and where the projectors fall short.</source>
        <translation>Skriv også, hvad hver betragter ser, og hvor projektorerne ikke slår til.</translation>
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
        <translation>Sætter virtuelle objekter ind i video af et virkeligt sted, med dets lys og
skygger. Uden en kommando åbnes arbejdsstationen, og helt uden argumenter demoen.

Kommandoer, hver med sin egen --help:
  show            Afspil et projekt i fuld skærm.
  check           Afprøv enheder, kalibreringer, ressourcer og billedfrekvens.
  render          Render et billede, en video eller en billedsekvens.
  bench           Tag tid på live-pipelinen.
  tune            Find de bedste indstillinger, der holder en billedfrekvens.
  calibrate-lens  Bestem et objektiv ud fra fotos eller video af en plade.
  calibrate-rig   Bestem et pan/tilt-hoved ud fra pejlede og klikkede punkter.
  locate          Oplys, hvor punkter ses i videoen fra en kalibreret rig.
  sun             Oplys, hvor solen står på et givet sted og tidspunkt.
  calibrate-sky   Bestem et himmelkamera ud fra solen på kendte tidspunkter.
  calibrate-projector
                  Bestem en projektor ud fra paspunkter eller Gray-koder.
  patterns        Skriv de billeder, en projektor måles med.
  reflectance     Bestem de virkelige deles farver ud fra en montres optagelser.
  showcase        Tegn en montres projektorbilleder og overlays.
  merge           Flet en eksponeringsserie til radians.
  fuse            Sammensæt serier fra et fiskeøje til en lysprobe.
  simulate        Simuler en tracker for at øve uden hardware.
  report          Skriv en afleveringsrapport om kalibreringerne som PDF.
  doctor          Kontroller computerens grafik, skærme, codecs og porte.
  demo            Åbn demoen, eller render den til en fil.</translation>
    </message>
    <message>
        <source>--model fisheye needs --lens.</source>
        <translation>--model fisheye kræver --lens.</translation>
    </message>
</context>
<context>
    <name>Daylight</name>
    <message>
        <source>By its time and the site&apos;s place, the probe was taken at night: the sun stood %L1° below the horizon.</source>
        <translation>Ifølge tidspunktet og stedet blev proben taget om natten: Solen stod %L1° under horisonten.</translation>
    </message>
    <message>
        <source>Check the probe&apos;s time, its offset and the signs of latitude and longitude, or take a probe by day.</source>
        <translation>Kontroller probens tidspunkt, dets UTC-forskel og fortegnet på bredde- og længdegrad, eller tag en probe om dagen.</translation>
    </message>
    <message>
        <source>The probe shows no sky: it is black there, or real models hide it.</source>
        <translation>Proben viser ingen himmel: Den er sort dér, eller virkelige modeller skjuler himlen.</translation>
    </message>
    <message>
        <source>Check the probe&apos;s position, remove any model of the sky, or choose indoor lighting.</source>
        <translation>Kontroller probens position, fjern en eventuel model af himlen, eller vælg indendørs belysning.</translation>
    </message>
    <message>
        <source>The probe&apos;s sun is %L1° from where its time and the site&apos;s place put it.</source>
        <translation>Probens sol står %L1° fra det punkt, som tidspunktet og stedet tilsiger.</translation>
    </message>
    <message>
        <source>Shadows will fall the wrong way. Check the probe&apos;s time and its offset, and find north in the daylight wizard.</source>
        <translation>Skyggerne vil falde den forkerte vej. Kontroller probens tidspunkt og UTC-forskel, og find nord i dagslysguiden.</translation>
    </message>
    <message>
        <source>The probe&apos;s sun is weaker than its shadows show; it may be clipped.</source>
        <translation>Probens sol er svagere, end skyggerne viser; den er måske klippet.</translation>
    </message>
    <message>
        <source>Its strength is taken from the shadows, which is less exact.</source>
        <translation>Styrken udledes af skyggerne, hvilket er mindre præcist.</translation>
    </message>
</context>
<context>
    <name>DeviceText</name>
    <message>
        <source>The camera drivers cannot be loaded: %1.</source>
        <translation>Kameradriverne kan ikke indlæses: %1.</translation>
    </message>
    <message>
        <source>Keep this file beside the program, and install OpenCV and Aravis.</source>
        <translation>Lad denne fil ligge ved siden af programmet, og installer OpenCV og Aravis.</translation>
    </message>
    <message>
        <source>The camera sends no pictures.</source>
        <translation>Kameraet sender ingen billeder.</translation>
    </message>
    <message>
        <source>Check its cable and power.</source>
        <translation>Kontroller kabel og strøm.</translation>
    </message>
    <message>
        <source>run the GStreamer pipeline &quot;%1&quot;</source>
        <translation>køre GStreamer-pipelinen &quot;%1&quot;</translation>
    </message>
    <message>
        <source>connect to the camera %1</source>
        <translation>oprette forbindelse til kameraet %1</translation>
    </message>
    <message>
        <source>listen for a tracker on %1</source>
        <translation>lytte efter en tracker på %1</translation>
    </message>
    <message>
        <source>connect to the tracker at %1</source>
        <translation>oprette forbindelse til trackeren på %1</translation>
    </message>
    <message>
        <source>take OSC commands from the network on %1</source>
        <translation>modtage OSC-kommandoer fra netværket på %1</translation>
    </message>
    <message>
        <source>The project wants to %1.</source>
        <translation>Projektet vil %1.</translation>
    </message>
    <message>
        <source>If you trust it, press Allow in the Devices panel, or give a command --allow-devices.</source>
        <translation>Hvis du stoler på det, så tryk på Tillad i panelet Enheder, eller føj --allow-devices til kommandoen.</translation>
    </message>
    <message>
        <source>The camera gives %1 x %2 pixels, but the project&apos;s lens is for %3 x %4.</source>
        <translation>Kameraet leverer %1 x %2 pixel, men projektets objektiv er til %3 x %4.</translation>
    </message>
    <message>
        <source>Calibrate the lens, or take the camera&apos;s size in the Devices panel.</source>
        <translation>Kalibrer objektivet, eller brug kameraets størrelse i panelet Enheder.</translation>
    </message>
    <message>
        <source>The device&apos;s driver failed: %1</source>
        <translation>Enhedens driver fejlede: %1</translation>
    </message>
    <message>
        <source>Check the device and its settings.</source>
        <translation>Kontroller enheden og dens indstillinger.</translation>
    </message>
    <message>
        <source>No GenICam camera is chosen.</source>
        <translation>Der er ikke valgt et GenICam-kamera.</translation>
    </message>
    <message>
        <source>Give its name or its IP address, or press Find.</source>
        <translation>Angiv dets navn eller IP-adresse, eller tryk på Find.</translation>
    </message>
    <message>
        <source>The GenICam camera %1 cannot be used: %2.</source>
        <translation>GenICam-kameraet %1 kan ikke bruges: %2.</translation>
    </message>
    <message>
        <source>Check its cable, power and name, and close other programs that use it.</source>
        <translation>Kontroller kabel, strøm og navn, og luk andre programmer, der bruger det.</translation>
    </message>
    <message>
        <source>The camera %1 offers no pixel format that is supported.</source>
        <translation>Kameraet %1 har intet understøttet pixelformat.</translation>
    </message>
    <message>
        <source>Use one with an unpacked Bayer, RGB or mono format.</source>
        <translation>Brug et med et upakket Bayer-, RGB- eller monoformat.</translation>
    </message>
    <message>
        <source>The camera&apos;s pixel format is not supported.</source>
        <translation>Kameraets pixelformat understøttes ikke.</translation>
    </message>
    <message>
        <source>Make it deliver BGR, grey or a Bayer mosaic.</source>
        <translation>Indstil det til at levere BGR, gråtoner eller en Bayer-mosaik.</translation>
    </message>
    <message>
        <source>The camera&apos;s video has ended.</source>
        <translation>Kameraets video er slut.</translation>
    </message>
    <message>
        <source>The camera %1 cannot be opened.</source>
        <translation>Kameraet %1 kan ikke åbnes.</translation>
    </message>
    <message>
        <source>Plug it in, close other programs that use it, and be in the group &quot;video&quot;.</source>
        <translation>Tilslut det, luk andre programmer, der bruger det, og sørg for at være i gruppen &quot;video&quot;.</translation>
    </message>
    <message>
        <source>There is no FireWire camera &quot;%1&quot;.</source>
        <translation>FireWire-kameraet &quot;%1&quot; findes ikke.</translation>
    </message>
    <message>
        <source>Plug it in, and give its number on the bus, from 0.</source>
        <translation>Tilslut det, og angiv dets nummer på bussen, fra 0.</translation>
    </message>
    <message>
        <source>The camera has no RTSP address.</source>
        <translation>Kameraet har ingen RTSP-adresse.</translation>
    </message>
    <message>
        <source>Give one such as rtsp://192.168.0.100:554/stream1.</source>
        <translation>Angiv en, fx rtsp://192.168.0.100:554/stream1.</translation>
    </message>
    <message>
        <source>%1 gives no video.</source>
        <translation>%1 leverer ingen video.</translation>
    </message>
    <message>
        <source>Check the network, the address, the user&apos;s name and the password.</source>
        <translation>Kontroller netværket, adressen, brugernavnet og adgangskoden.</translation>
    </message>
    <message>
        <source>GStreamer is not installed.</source>
        <translation>GStreamer er ikke installeret.</translation>
    </message>
    <message>
        <source>Install it, with its base plugins.</source>
        <translation>Installer det sammen med dets base-plugins.</translation>
    </message>
    <message>
        <source>The GStreamer pipeline is wrong: %1.</source>
        <translation>Der er fejl i GStreamer-pipelinen: %1.</translation>
    </message>
    <message>
        <source>Correct it, or install the plugin that it names.</source>
        <translation>Ret den, eller installer det plugin, den nævner.</translation>
    </message>
    <message>
        <source>There is no GStreamer pipeline.</source>
        <translation>Der er ingen GStreamer-pipeline.</translation>
    </message>
    <message>
        <source>Give one without a sink, such as &quot;videotestsrc is-live=true&quot;.</source>
        <translation>Angiv en uden sink, fx &quot;videotestsrc is-live=true&quot;.</translation>
    </message>
    <message>
        <source>The GStreamer pipeline does not start.</source>
        <translation>GStreamer-pipelinen starter ikke.</translation>
    </message>
    <message>
        <source>Check its source; gst-launch-1.0 says more.</source>
        <translation>Kontroller dens kilde; gst-launch-1.0 fortæller mere.</translation>
    </message>
    <message>
        <source>the frame is listed twice</source>
        <translation>framen står der to gange</translation>
    </message>
    <message>
        <source>frames must be numbered from 0, with none left out</source>
        <translation>frames skal nummereres fra 0 uden spring</translation>
    </message>
    <message>
        <source>the frame is no later than the one before</source>
        <translation>framen ligger ikke senere end den forrige</translation>
    </message>
    <message>
        <source>Line %1: %2.</source>
        <translation>Linje %1: %2.</translation>
    </message>
    <message>
        <source>Correct it, or use the table as it was recorded.</source>
        <translation>Ret den, eller brug tabellen, som den blev optaget.</translation>
    </message>
    <message>
        <source>The column &quot;%1&quot; is in %2.</source>
        <translation>Kolonnen &quot;%1&quot; er i %2.</translation>
    </message>
    <message>
        <source>Give seconds, degrees and metres.</source>
        <translation>Angiv sekunder, grader og meter.</translation>
    </message>
    <message>
        <source>a reading needs both pan and tilt</source>
        <translation>en aflæsning kræver både pan og tilt</translation>
    </message>
    <message>
        <source>a position needs x, y and z</source>
        <translation>en position kræver x, y og z</translation>
    </message>
    <message>
        <source>the mosaic must be one of: %1</source>
        <translation>mosaikken skal være en af: %1</translation>
    </message>
    <message>
        <source>The camera&apos;s format changed, which ended the recording.</source>
        <translation>Kameraets format blev ændret, hvilket afsluttede optagelsen.</translation>
    </message>
    <message>
        <source>What came before it is kept.</source>
        <translation>Det, der kom før, er gemt.</translation>
    </message>
    <message>
        <source>Nothing was recorded, since the camera sent no picture.</source>
        <translation>Intet blev optaget, da kameraet ikke sendte billeder.</translation>
    </message>
    <message>
        <source>Record while the camera is running.</source>
        <translation>Optag, mens kameraet kører.</translation>
    </message>
    <message>
        <source>No recording is chosen.</source>
        <translation>Der er ikke valgt en optagelse.</translation>
    </message>
    <message>
        <source>Choose one in the Devices panel, or add &quot;video.device.file&quot; to the scene.</source>
        <translation>Vælg en i panelet Enheder, eller føj &quot;video.device.file&quot; til scenen.</translation>
    </message>
    <message>
        <source>The recording has no table of poses.</source>
        <translation>Optagelsen har ingen tabel med kamerastillinger.</translation>
    </message>
    <message>
        <source>Its camera is taken to be fixed.</source>
        <translation>Kameraet antages at være fast.</translation>
    </message>
    <message>
        <source>The table has %1 frames, but the video has %2.</source>
        <translation>Tabellen har %1 frames, men videoen har %2.</translation>
    </message>
    <message>
        <source>Choose the table that was recorded with this video, and cut neither.</source>
        <translation>Vælg den tabel, der blev optaget med denne video, og klip ikke i nogen af dem.</translation>
    </message>
    <message>
        <source>camera %1, zoom %2, focus %3</source>
        <translation>kamera %1, zoom %2, fokus %3</translation>
    </message>
    <message>
        <source>pan %1, tilt %2 counts</source>
        <translation>pan %1, tilt %2 impulser</translation>
    </message>
    <message>
        <source>The simulated tracker works only with the simulated camera.</source>
        <translation>Den simulerede tracker virker kun med det simulerede kamera.</translation>
    </message>
    <message>
        <source>Choose the tracker that this camera has, or none.</source>
        <translation>Vælg den tracker, kameraet har, eller ingen.</translation>
    </message>
    <message>
        <source>No readings arrive on %1.</source>
        <translation>Der kommer ingen aflæsninger på %1.</translation>
    </message>
    <message>
        <source>Check the cable, the baud rate and the camera&apos;s number.</source>
        <translation>Kontroller kablet, baudraten og kameraets nummer.</translation>
    </message>
    <message>
        <source>That address hears only this computer. For a tracker on the network, listen on the address of your network card.</source>
        <translation>Den adresse hører kun denne computer. Lyt på dit netkorts adresse, hvis trackeren er på netværket.</translation>
    </message>
    <message>
        <source>Check the address, the port, the camera&apos;s number and the firewall.</source>
        <translation>Kontroller adressen, porten, kameraets nummer og firewallen.</translation>
    </message>
    <message>
        <source>For a serial port, add yourself to the group &quot;dialout&quot;; for a network port, choose one above 1023.</source>
        <translation>Seriel port: Føj dig selv til gruppen &quot;dialout&quot;. Netværksport: Vælg en over 1023.</translation>
    </message>
    <message>
        <source>Close the other program that uses it, or choose another port.</source>
        <translation>Luk det andet program, der bruger den, eller vælg en anden port.</translation>
    </message>
    <message>
        <source>Listen on an address of this computer, not on the tracker&apos;s.</source>
        <translation>Lyt på en af denne computers adresser, ikke på trackerens.</translation>
    </message>
    <message>
        <source>Name a serial port, such as /dev/ttyUSB0.</source>
        <translation>Angiv en seriel port, fx /dev/ttyUSB0.</translation>
    </message>
    <message>
        <source>Check the cable, the power and the address.</source>
        <translation>Kontroller kablet, strømmen og adressen.</translation>
    </message>
    <message>
        <source>%1 cannot be used: %2.</source>
        <translation>%1 kan ikke bruges: %2.</translation>
    </message>
    <message>
        <source>The tracker has no address.</source>
        <translation>Trackeren har ingen adresse.</translation>
    </message>
    <message>
        <source>The address &quot;%1&quot; is unknown.</source>
        <translation>Adressen &quot;%1&quot; er ukendt.</translation>
    </message>
    <message>
        <source>Give one such as 192.168.0.100, and the port apart from it.</source>
        <translation>Angiv en adresse som 192.168.0.100, og angiv porten for sig.</translation>
    </message>
    <message>
        <source>A serial port cannot run at %1 baud.</source>
        <translation>En seriel port kan ikke køre med %1 baud.</translation>
    </message>
    <message>
        <source>Choose a standard rate, such as 9600, 38400 or 115200.</source>
        <translation>Vælg en standardhastighed, fx 9600, 38400 eller 115200.</translation>
    </message>
    <message>
        <source>The tracker has no serial port.</source>
        <translation>Trackeren har ingen seriel port.</translation>
    </message>
    <message>
        <source>%1 was disconnected.</source>
        <translation>Forbindelsen til %1 blev afbrudt.</translation>
    </message>
</context>
<context>
    <name>Doctor</name>
    <message>
        <source>%1. The processor does the drawing.</source>
        <translation>%1. Det er processoren, der tegner.</translation>
    </message>
    <message>
        <source>That works, slowly. If there is a graphics card, install its driver with EGL, and join the group &apos;render&apos;.</source>
        <translation>Det virker, men langsomt. Hvis der er et grafikkort, så installer dets driver med EGL, og føj dig til gruppen &apos;render&apos;.</translation>
    </message>
    <message>
        <source>Missing: %1.</source>
        <translation>Mangler: %1.</translation>
    </message>
    <message>
        <source>Install the package %1.</source>
        <translation>Installer pakken %1.</translation>
    </message>
    <message>
        <source>Camera drivers</source>
        <translation>Kameradrivere</translation>
    </message>
    <message>
        <source>Serial port</source>
        <translation>Seriel port</translation>
    </message>
    <message>
        <source>%1 does not exist.</source>
        <translation>%1 findes ikke.</translation>
    </message>
    <message>
        <source>Plug the adapter in, or check the name.</source>
        <translation>Tilslut adapteren, eller kontroller navnet.</translation>
    </message>
    <message>
        <source>%1 may be read and written.</source>
        <translation>Der er læse- og skriveadgang til %1.</translation>
    </message>
    <message>
        <source>You may not use %1.</source>
        <translation>Du har ikke adgang til %1.</translation>
    </message>
    <message>
        <source>Run &apos;sudo adduser $USER %1&apos;, and log in again.</source>
        <translation>Kør &apos;sudo adduser $USER %1&apos;, og log ind igen.</translation>
    </message>
    <message>
        <source>Give it to the group &apos;dialout&apos; with a udev rule, and join that group.</source>
        <translation>Tildel den til gruppen &apos;dialout&apos; med en udev-regel, og føj dig til gruppen.</translation>
    </message>
    <message>
        <source>Make the folder writable for your user.</source>
        <translation>Giv din bruger skriveadgang til mappen.</translation>
    </message>
    <message>
        <source>%1, with %2 free.</source>
        <translation>%1, med %2 ledig plads.</translation>
    </message>
    <message>
        <source>Free at least a gigabyte on that disk.</source>
        <translation>Frigør mindst en gigabyte på den disk.</translation>
    </message>
    <message>
        <source>Screen</source>
        <translation>Skærm</translation>
    </message>
    <message>
        <source>There is no display that answers.</source>
        <translation>Der er ingen skærm, der svarer.</translation>
    </message>
    <message>
        <source>The workstation and the show need one: log in at the desktop, or set DISPLAY.</source>
        <translation>Arbejdsstationen og showet kræver en: Log ind på skrivebordet, eller sæt DISPLAY.</translation>
    </message>
    <message>
        <source>%1: %2 × %3 at %4 Hz, scaled to %5%.</source>
        <translation>%1: %2 × %3 ved %4 Hz, skaleret til %5%.</translation>
    </message>
    <message>
        <source>A show fits any screen, but the workstation needs 1366 × 768.</source>
        <translation>Et show passer til enhver skærm, men arbejdsstationen kræver 1366 × 768.</translation>
    </message>
    <message>
        <source>Reading video</source>
        <translation>Læsning af video</translation>
    </message>
    <message>
        <source>Writing video</source>
        <translation>Skrivning af video</translation>
    </message>
    <message>
        <source>Pictures</source>
        <translation>Billeder</translation>
    </message>
    <message>
        <source>There is none. Only a tracker on a cable needs one.</source>
        <translation>Der er ingen. Kun en tracker på kabel kræver en.</translation>
    </message>
    <message>
        <source>Autosave</source>
        <translation>Automatisk lagring</translation>
    </message>
    <message>
        <source>Cache</source>
        <translation>Cache</translation>
    </message>
    <message>
        <source>This computer is ready.</source>
        <translation>Denne computer er klar.</translation>
    </message>
    <message>
        <source>Penumbra runs here, but mind the warnings.</source>
        <translation>Penumbra kan køre her, men bemærk advarslerne.</translation>
    </message>
    <message>
        <source>Penumbra cannot draw on this computer.</source>
        <translation>Penumbra kan ikke tegne på denne computer.</translation>
    </message>
    <message>
        <source>good</source>
        <translation>i orden</translation>
    </message>
    <message>
        <source>warning</source>
        <translation>advarsel</translation>
    </message>
    <message>
        <source>FAILED</source>
        <translation>FEJL</translation>
    </message>
</context>
<context>
    <name>EquipmentEdits</name>
    <message>
        <source>Plate</source>
        <translation>Bundplade</translation>
    </message>
    <message>
        <source>Add a Real P&amp;late</source>
        <translation>Tilføj en virkelig bundp&amp;lade</translation>
    </message>
    <message>
        <source>Add a Real &amp;Box</source>
        <translation>Tilføj en virkel&amp;ig kasse</translation>
    </message>
    <message>
        <source>Add a Real &amp;Cylinder</source>
        <translation>Tilføj en virkelig c&amp;ylinder</translation>
    </message>
    <message>
        <source>Add a &amp;Projector</source>
        <translation>Tilføj en p&amp;rojektor</translation>
    </message>
    <message>
        <source>Add an &amp;Observer</source>
        <translation>Tilføj en &amp;betragter</translation>
    </message>
    <message>
        <source>Add a &amp;Screen and Mirror</source>
        <translation>Tilføj &amp;skærm og spejl</translation>
    </message>
    <message>
        <source>Add a Poin&amp;t Light</source>
        <translation>Tilføj et p&amp;unktlys</translation>
    </message>
    <message>
        <source>Add an &amp;Area Light</source>
        <translation>Tilføj et flad&amp;elys</translation>
    </message>
    <message>
        <source>Add a Screen and Mirror</source>
        <translation>Tilføj skærm og spejl</translation>
    </message>
    <message>
        <source>Duplicate</source>
        <translation>Dupliker</translation>
    </message>
    <message>
        <source>%1 copy</source>
        <translation>%1 kopi</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Fjern</translation>
    </message>
</context>
<context>
    <name>FileChooser</name>
    <message>
        <source>All files (*)</source>
        <translation>Alle filer (*)</translation>
    </message>
    <message>
        <source>Projects and scene files (%1 *.json)</source>
        <translation>Projekter og scenefiler (%1 *.json)</translation>
    </message>
    <message>
        <source>Scene file (*.json)</source>
        <translation>Scenefil (*.json)</translation>
    </message>
    <message>
        <source>Stills and videos (%1 *.mp4 *.mkv *.mov *.avi *.webm)</source>
        <translation>Stillbilleder og videoer (%1 *.mp4 *.mkv *.mov *.avi *.webm)</translation>
    </message>
    <message>
        <source>Pictures (%1)</source>
        <translation>Billeder (%1)</translation>
    </message>
    <message>
        <source>HDR maps (*.exr *.hdr)</source>
        <translation>HDR-kort (*.exr *.hdr)</translation>
    </message>
    <message>
        <source>Models (*.glb *.gltf *.obj *.fbx *.ply *.stl *.x)</source>
        <translation>Modeller (*.glb *.gltf *.obj *.fbx *.ply *.stl *.x)</translation>
    </message>
    <message>
        <source>PNG picture (*.png)</source>
        <translation>PNG-billede (*.png)</translation>
    </message>
    <message>
        <source>OpenEXR, linear (*.exr)</source>
        <translation>OpenEXR, lineær (*.exr)</translation>
    </message>
    <message>
        <source>H.264 video (*.mp4)</source>
        <translation>H.264-video (*.mp4)</translation>
    </message>
    <message>
        <source>Lossless video (*.mkv)</source>
        <translation>Tabsfri video (*.mkv)</translation>
    </message>
    <message>
        <source>Folder</source>
        <translation>Mappe</translation>
    </message>
    <message>
        <source>New folder:</source>
        <translation>Ny mappe:</translation>
    </message>
</context>
<context>
    <name>FileText</name>
    <message>
        <source>The stored pixels do not fill the display window.</source>
        <translation>De gemte pixel udfylder ikke visningsvinduet.</translation>
    </message>
    <message>
        <source>The rest is black.</source>
        <translation>Resten er sort.</translation>
    </message>
    <message>
        <source>The file has no flat picture with R, G and B channels or a Y channel.</source>
        <translation>Filen har intet fladt billede med R-, G- og B-kanaler eller en Y-kanal.</translation>
    </message>
    <message>
        <source>Export it as an RGB picture.</source>
        <translation>Eksporter den som et RGB-billede.</translation>
    </message>
    <message>
        <source>The file holds several pictures.</source>
        <translation>Filen indeholder flere billeder.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is used.</source>
        <translation>&quot;%1&quot; bruges.</translation>
    </message>
    <message>
        <source>The file cannot be read (%1).</source>
        <translation>Filen kan ikke læses (%1).</translation>
    </message>
    <message>
        <source>Check its permissions and its drive.</source>
        <translation>Kontroller dens rettigheder og drev.</translation>
    </message>
    <message>
        <source>The file does not exist.</source>
        <translation>Filen findes ikke.</translation>
    </message>
    <message>
        <source>Check its name and folder; capital letters count.</source>
        <translation>Kontroller navn og mappe; der skelnes mellem store og små bogstaver.</translation>
    </message>
    <message>
        <source>This is a folder or a device, not a file.</source>
        <translation>Dette er en mappe eller en enhed, ikke en fil.</translation>
    </message>
    <message>
        <source>Name a file.</source>
        <translation>Angiv en fil.</translation>
    </message>
    <message>
        <source>The file is empty.</source>
        <translation>Filen er tom.</translation>
    </message>
    <message>
        <source>Copy or export it again.</source>
        <translation>Kopier eller eksporter den igen.</translation>
    </message>
    <message>
        <source>The file is cut off or damaged.</source>
        <translation>Filen er afkortet eller beskadiget.</translation>
    </message>
    <message>
        <source>The file is cut off or damaged (%1).</source>
        <translation>Filen er afkortet eller beskadiget (%1).</translation>
    </message>
    <message>
        <source>it has no pixels</source>
        <translation>den har ingen pixel</translation>
    </message>
    <message>
        <source>The picture is too large: %1 x %2 pixels.</source>
        <translation>Billedet er for stort: %1 x %2 pixel.</translation>
    </message>
    <message>
        <source>Scale it to at most 134 megapixels and 32768 pixels a side.</source>
        <translation>Skaler det til højst 134 megapixel og 32768 pixel på hver led.</translation>
    </message>
    <message>
        <source>The folder cannot be made (%1).</source>
        <translation>Mappen kan ikke oprettes (%1).</translation>
    </message>
    <message>
        <source>Choose a place where you may write.</source>
        <translation>Vælg et sted, hvor du har skriveadgang.</translation>
    </message>
    <message>
        <source>The file cannot be written (%1).</source>
        <translation>Filen kan ikke skrives (%1).</translation>
    </message>
    <message>
        <source>Choose a place where you may write and that has room.</source>
        <translation>Vælg et sted, hvor du har skriveadgang, og hvor der er plads.</translation>
    </message>
    <message>
        <source>the clip &quot;%1&quot; has a value that is not finite</source>
        <translation>klippet &quot;%1&quot; har en værdi, der ikke er endelig</translation>
    </message>
    <message>
        <source>The clip &quot;%1&quot; has splines, which are played as straight lines.</source>
        <translation>Klippet &quot;%1&quot; har splines, som afspilles som rette linjer.</translation>
    </message>
    <message>
        <source>Export it sampled, with a key in every frame.</source>
        <translation>Eksporter det samplet, med en keyframe i hver frame.</translation>
    </message>
    <message>
        <source>a node is missing, or has two parents</source>
        <translation>en node mangler eller har to forældre</translation>
    </message>
    <message>
        <source>The file is cut off, or is not a glTF 2 model.</source>
        <translation>Filen er afkortet eller er ikke en glTF 2-model.</translation>
    </message>
    <message>
        <source>The model&apos;s meshes are compressed with %1.</source>
        <translation>Modellens meshes er komprimeret med %1.</translation>
    </message>
    <message>
        <source>Export it without compression.</source>
        <translation>Eksporter den uden komprimering.</translation>
    </message>
    <message>
        <source>The texture &quot;%1&quot; cannot be used: %2</source>
        <translation>Teksturen &quot;%1&quot; kan ikke bruges: %2</translation>
    </message>
    <message>
        <source>The model is drawn without it.</source>
        <translation>Modellen tegnes uden den.</translation>
    </message>
    <message>
        <source>This is not a PLY file.</source>
        <translation>Dette er ikke en PLY-fil.</translation>
    </message>
    <message>
        <source>Check that it is the right file.</source>
        <translation>Kontroller, at det er den rigtige fil.</translation>
    </message>
    <message>
        <source>The model&apos;s parts are nested more than %1 deep.</source>
        <translation>Modellens dele er indlejret i mere end %1 niveauer.</translation>
    </message>
    <message>
        <source>Flatten its hierarchy, and export it again.</source>
        <translation>Gør hierarkiet fladere, og eksporter den igen.</translation>
    </message>
    <message>
        <source>The last line has no end, so the file may be cut off.</source>
        <translation>Den sidste linje er ikke afsluttet, så filen kan være afkortet.</translation>
    </message>
    <message>
        <source>Check that the model is whole.</source>
        <translation>Kontroller, at modellen er hel.</translation>
    </message>
    <message>
        <source>This is not a model of a known kind.</source>
        <translation>Dette er ikke en model af en kendt type.</translation>
    </message>
    <message>
        <source>Use a .gltf, .glb, .obj, .fbx, .ply, .stl or .x file.</source>
        <translation>Brug en fil af typen .gltf, .glb, .obj, .fbx, .ply, .stl eller .x.</translation>
    </message>
    <message>
        <source>The model needs the file &quot;%1&quot;, which is missing.</source>
        <translation>Modellen kræver filen &quot;%1&quot;, som mangler.</translation>
    </message>
    <message>
        <source>Put it beside the model.</source>
        <translation>Læg den ved siden af modellen.</translation>
    </message>
    <message>
        <source>The model is empty, cut off or not what its name says (%1).</source>
        <translation>Modellen er tom, afkortet eller ikke det, navnet angiver (%1).</translation>
    </message>
    <message>
        <source>The material file &quot;%1&quot; is missing.</source>
        <translation>Materialefilen &quot;%1&quot; mangler.</translation>
    </message>
    <message>
        <source>The model is plain grey.</source>
        <translation>Modellen er ensfarvet grå.</translation>
    </message>
    <message>
        <source>The picture has no channel &quot;%1&quot;.</source>
        <translation>Billedet har ikke kanalen &quot;%1&quot;.</translation>
    </message>
    <message>
        <source>Render it again with its layers.</source>
        <translation>Render det igen med dets lag.</translation>
    </message>
    <message>
        <source>The model has %1 triangles.</source>
        <translation>Modellen har %1 trekanter.</translation>
    </message>
    <message>
        <source>Simplify it to at most %1.</source>
        <translation>Forenkl den til højst %1.</translation>
    </message>
    <message>
        <source>The model is empty: it has no triangles.</source>
        <translation>Modellen er tom: Den har ingen trekanter.</translation>
    </message>
    <message>
        <source>Export its surfaces; points and lines cannot be drawn.</source>
        <translation>Eksporter dens flader; punkter og linjer kan ikke tegnes.</translation>
    </message>
    <message>
        <source>a vertex lies more than a million kilometres away</source>
        <translation>et hjørnepunkt ligger mere end en million kilometer væk</translation>
    </message>
    <message>
        <source>Triangles with a corner that is NaN or infinite: %1.</source>
        <translation>Trekanter med et hjørne, der er NaN eller uendeligt: %1.</translation>
    </message>
    <message>
        <source>They are left out.</source>
        <translation>De udelades.</translation>
    </message>
    <message>
        <source>This is not a picture of a known kind.</source>
        <translation>Dette er ikke et billede af en kendt type.</translation>
    </message>
    <message>
        <source>Use PNG, JPEG or OpenEXR.</source>
        <translation>Brug PNG, JPEG eller OpenEXR.</translation>
    </message>
    <message>
        <source>Pixels that are NaN or infinite: %1.</source>
        <translation>Pixel, der er NaN eller uendelige: %1.</translation>
    </message>
    <message>
        <source>They were set to black and white.</source>
        <translation>De blev sat til sort og hvid.</translation>
    </message>
    <message>
        <source>The picture is in colour, but the video is said to be a Bayer mosaic.</source>
        <translation>Billedet er i farver, men videoen er angivet som en Bayer-mosaik.</translation>
    </message>
    <message>
        <source>Remove &quot;bayer&quot; from the video, or use the camera&apos;s raw frames.</source>
        <translation>Fjern &quot;bayer&quot; fra videoen, eller brug kameraets rå frames.</translation>
    </message>
    <message>
        <source>This picture cannot be written in the format that the name asks for.</source>
        <translation>Billedet kan ikke skrives i det format, navnet angiver.</translation>
    </message>
    <message>
        <source>End the name with %1.</source>
        <translation>Lad navnet ende på %1.</translation>
    </message>
    <message>
        <source>Most of the probe&apos;s pixels are NaN or infinite.</source>
        <translation>De fleste af probens pixel er NaN eller uendelige.</translation>
    </message>
    <message>
        <source>Export it again, with 32-bit floats.</source>
        <translation>Eksporter den igen med 32-bit flydende tal.</translation>
    </message>
    <message>
        <source>They were filled in from their neighbours.</source>
        <translation>De blev udfyldt ud fra deres naboer.</translation>
    </message>
    <message>
        <source>Pixels with negative values: %1.</source>
        <translation>Pixel med negative værdier: %1.</translation>
    </message>
    <message>
        <source>Those values were set to zero.</source>
        <translation>De værdier blev sat til nul.</translation>
    </message>
    <message>
        <source>a cube map must be six times as high as it is wide</source>
        <translation>et kubekort skal være seks gange så højt, som det er bredt</translation>
    </message>
    <message>
        <source>The picture is %1 x %2 pixels, so it is not a map of every direction.</source>
        <translation>Billedet er %1 x %2 pixel, så det er ikke et kort over alle retninger.</translation>
    </message>
    <message>
        <source>Use a lat-long map, which is twice as wide as it is high, or an OpenEXR cube map.</source>
        <translation>Brug et lat-long-kort, som er dobbelt så bredt som højt, eller et OpenEXR-kubekort.</translation>
    </message>
    <message>
        <source>This is not an OpenEXR or Radiance HDR picture.</source>
        <translation>Dette er ikke et HDR-billede i OpenEXR- eller Radiance-format.</translation>
    </message>
    <message>
        <source>A probe needs the full range of the light: use an .exr or .hdr file.</source>
        <translation>En probe skal rumme lysets fulde omfang: Brug en .exr- eller .hdr-fil.</translation>
    </message>
    <message>
        <source>The probe is black all over, so it gives no light.</source>
        <translation>Proben er helt sort, så den giver intet lys.</translation>
    </message>
    <message>
        <source>Check its exposure, and export it again.</source>
        <translation>Kontroller eksponeringen, og eksporter den igen.</translation>
    </message>
    <message>
        <source>This RAW file is damaged, or from a camera that is not known.</source>
        <translation>RAW-filen er beskadiget eller fra et ukendt kamera.</translation>
    </message>
    <message>
        <source>Copy it again, or convert it to DNG.</source>
        <translation>Kopier den igen, eller konverter den til DNG.</translation>
    </message>
    <message>
        <source>This is not a text file.</source>
        <translation>Dette er ikke en tekstfil.</translation>
    </message>
    <message>
        <source>The text is larger than 64 MB.</source>
        <translation>Teksten er større end 64 MB.</translation>
    </message>
    <message>
        <source>Line %1 has a character in an unknown encoding.</source>
        <translation>Linje %1 har et tegn i en ukendt tegnkodning.</translation>
    </message>
    <message>
        <source>Save the file as UTF-8.</source>
        <translation>Gem filen som UTF-8.</translation>
    </message>
    <message>
        <source>The picture is tagged as turned, and is used as the sensor took it.</source>
        <translation>Billedet er mærket som drejet, men bruges, som sensoren tog det.</translation>
    </message>
    <message>
        <source>To use it upright, swap the camera&apos;s width and height.</source>
        <translation>Byt om på kameraets bredde og højde for at bruge det retvendt.</translation>
    </message>
    <message>
        <source>To use it upright, save it upright from a picture editor.</source>
        <translation>Gem det retvendt fra et billedprogram for at bruge det retvendt.</translation>
    </message>
    <message>
        <source>The file is cut off, or is not a picture or video of a known kind.</source>
        <translation>Filen er afkortet eller er ikke et billede eller en video af en kendt type.</translation>
    </message>
    <message>
        <source>Use a whole PNG, JPEG, OpenEXR, MP4, MOV, MKV or AVI file.</source>
        <translation>Brug en hel PNG-, JPEG-, OpenEXR-, MP4-, MOV-, MKV- eller AVI-fil.</translation>
    </message>
    <message>
        <source>Counting the video&apos;s frames</source>
        <translation>Tæller videoens frames</translation>
    </message>
    <message>
        <source>The file has no video in it.</source>
        <translation>Filen indeholder ingen video.</translation>
    </message>
    <message>
        <source>it has no whole frame</source>
        <translation>den har ingen hel frame</translation>
    </message>
    <message>
        <source>The video is cut off or damaged.</source>
        <translation>Videoen er afkortet eller beskadiget.</translation>
    </message>
    <message>
        <source>Its first %1 frames are used.</source>
        <translation>De første %1 frames bruges.</translation>
    </message>
    <message>
        <source>The video&apos;s frames are unevenly spaced in time.</source>
        <translation>Videoens frames er ujævnt fordelt i tid.</translation>
    </message>
    <message>
        <source>They are played evenly, %1 to the second.</source>
        <translation>De afspilles jævnt, %1 i sekundet.</translation>
    </message>
    <message>
        <source>The video&apos;s pixel format is not supported.</source>
        <translation>Videoens pixelformat understøttes ikke.</translation>
    </message>
    <message>
        <source>Convert it to H.264 or FFV1.</source>
        <translation>Konverter den til H.264 eller FFV1.</translation>
    </message>
    <message>
        <source>The video&apos;s codec (%1) cannot be decoded.</source>
        <translation>Videoens codec (%1) kan ikke afkodes.</translation>
    </message>
    <message>
        <source>frame %1 cannot be decoded</source>
        <translation>frame %1 kan ikke afkodes</translation>
    </message>
    <message>
        <source>Video cannot be written in the format that the name asks for.</source>
        <translation>Video kan ikke skrives i det format, navnet angiver.</translation>
    </message>
    <message>
        <source>End the name with .mp4 or .mkv.</source>
        <translation>Lad navnet ende på .mp4 eller .mkv.</translation>
    </message>
    <message>
        <source>This machine&apos;s FFmpeg has no encoder for the format.</source>
        <translation>Denne maskines FFmpeg har ingen encoder til formatet.</translation>
    </message>
    <message>
        <source>Install a full FFmpeg, or choose another format.</source>
        <translation>Installer en komplet FFmpeg, eller vælg et andet format.</translation>
    </message>
    <message>
        <source>The model lies so far from its origin that its corners are rounded to steps of %L1.</source>
        <translation>Modellen ligger så langt fra sit nulpunkt, at dens hjørner afrundes i trin på %L1.</translation>
    </message>
    <message>
        <source>Export it about a point of the site, not in map coordinates.</source>
        <translation>Eksporter den omkring et punkt på stedet, ikke i kortkoordinater.</translation>
    </message>
    <message>
        <source>The disk is nearly full, which ended the recording.</source>
        <translation>Disken er næsten fuld, så optagelsen er afsluttet.</translation>
    </message>
    <message>
        <source>What came before is kept. Make room, or record to another disk.</source>
        <translation>Det hidtil optagne er gemt. Frigør plads, eller optag på en anden disk.</translation>
    </message>
</context>
<context>
    <name>FindingTable</name>
    <message>
        <source>Findings</source>
        <translation>Resultater</translation>
    </message>
    <message>
        <source>Good</source>
        <translation>I orden</translation>
    </message>
    <message>
        <source>Warning</source>
        <translation>Advarsel</translation>
    </message>
    <message>
        <source>Failed</source>
        <translation>Fejl</translation>
    </message>
</context>
<context>
    <name>HdrText</name>
    <message>
        <source>Not in use, for another size or another view than the rest: %1.</source>
        <translation>Ikke i brug, fordi størrelse eller udsnit afviger fra resten: %1.</translation>
    </message>
    <message>
        <source>Tick them, or move them to their direction, if they belong.</source>
        <translation>Sæt flueben ved dem, eller flyt dem til deres retning, hvis de hører med.</translation>
    </message>
    <message>
        <source>The lens was calibrated for %1 x %2 pixels, but the photographs have %3 x %4.</source>
        <translation>Objektivet blev kalibreret til %1 x %2 pixel, men fotoene har %3 x %4.</translation>
    </message>
    <message>
        <source>Use the calibration of this camera, or choose a projection.</source>
        <translation>Brug dette kameras kalibrering, eller vælg en projektion.</translation>
    </message>
    <message>
        <source>No image circle was found.</source>
        <translation>Der blev ikke fundet nogen billedcirkel.</translation>
    </message>
    <message>
        <source>Set it with the wizard&apos;s handles or with --circle, or choose another kind of picture.</source>
        <translation>Angiv den med guidens håndtag eller med --circle, eller vælg en anden billedtype.</translation>
    </message>
    <message>
        <source>Check the circle and the projection, or shoot three directions 120° apart.</source>
        <translation>Kontroller cirklen og projektionen, eller fotografer tre retninger med 120° imellem.</translation>
    </message>
    <message>
        <source>No overlap with the first direction was found, so it was taken to be exactly opposite, and a seam may show.</source>
        <translation>Der blev ikke fundet overlap med den første retning, så den antages at være stik modsat, og en samling kan blive synlig.</translation>
    </message>
    <message>
        <source>No overlap with another direction was found, so it was left out.</source>
        <translation>Der blev ikke fundet overlap med en anden retning, så den blev udeladt.</translation>
    </message>
    <message>
        <source>A whole map needs no second one, so it was left out.</source>
        <translation>Et helt kort behøver ikke et til, så det blev udeladt.</translation>
    </message>
    <message>
        <source>Give only the map that is wanted.</source>
        <translation>Angiv kun det ønskede kort.</translation>
    </message>
    <message>
        <source>Finding the overlaps</source>
        <translation>Finder overlap</translation>
    </message>
    <message>
        <source>Blending the directions</source>
        <translation>Blander retningerne</translation>
    </message>
    <message>
        <source>The image circle lies outside the picture.</source>
        <translation>Billedcirklen ligger uden for billedet.</translation>
    </message>
    <message>
        <source>Set it again, or let it be found.</source>
        <translation>Angiv den igen, eller lad programmet finde den.</translation>
    </message>
    <message>
        <source>Field of view: %1°</source>
        <translation>Synsfelt: %1°</translation>
    </message>
    <message>
        <source>Vignetting: %1% at the rim (%2, %3)</source>
        <translation>Vignettering: %1% ved randen (%2, %3)</translation>
    </message>
    <message>
        <source>Direction %1: %2° from the first</source>
        <translation>Retning %1: %2° fra den første</translation>
    </message>
    <message>
        <source>Overlaps differ by %1 stops</source>
        <translation>Overlappene afviger med %1 stop</translation>
    </message>
    <message>
        <source>The probe covers %1% of the sphere.</source>
        <translation>Proben dækker %1% af sfæren.</translation>
    </message>
    <message>
        <source>The rest was filled in from its surroundings, so any lamp there is missing. Add the directions that were not seen.</source>
        <translation>Resten blev udfyldt ud fra omgivelserne, så eventuelle lamper dér mangler. Tilføj de retninger, der ikke blev set.</translation>
    </message>
    <message>
        <source>The directions disagree where they overlap, so a seam may show. Check the projection, and turn the camera about its lens.</source>
        <translation>Retningerne stemmer ikke, hvor de overlapper, så en samling kan blive synlig. Kontroller projektionen, og drej kameraet om objektivet.</translation>
    </message>
    <message>
        <source>No photograph is in use.</source>
        <translation>Ingen fotos er i brug.</translation>
    </message>
    <message>
        <source>Add a folder of photographs.</source>
        <translation>Tilføj en mappe med fotos.</translation>
    </message>
    <message>
        <source>No clipped lamp shines on the grey card from above, so it was not used.</source>
        <translation>Ingen klippet lampe lyser på gråkortet ovenfra, så det blev ikke brugt.</translation>
    </message>
    <message>
        <source>Remove the card, or level the probe first.</source>
        <translation>Fjern gråkortet, eller niveller proben først.</translation>
    </message>
    <message>
        <source>The grey card is clipped, or darker than the probe&apos;s light allows, so it was not used.</source>
        <translation>Gråkortet er klippet eller mørkere, end probens lys tillader, så det blev ikke brugt.</translation>
    </message>
    <message>
        <source>Mark a card that lies face up in the lamp&apos;s light, and check its reflectance.</source>
        <translation>Marker et gråkort, der ligger med forsiden opad i lampens lys, og kontroller dets reflektans.</translation>
    </message>
    <message>
        <source>Estimating the lens</source>
        <translation>Anslår objektivet</translation>
    </message>
    <message>
        <source>The picture is %1 x %2 pixels, which is no lat-long or cube map.</source>
        <translation>Billedet er %1 x %2 pixel og er derfor hverken et lat-long-kort eller et kubekort.</translation>
    </message>
    <message>
        <source>Use a map of 2:1, a cross of 4:3 or 3:4, or a strip of six faces.</source>
        <translation>Brug et kort i 2:1, et kors i 4:3 eller 3:4 eller en stribe med seks sider.</translation>
    </message>
    <message>
        <source>Its size is %1 x %2 pixels, but that of the others is %3 x %4.</source>
        <translation>Størrelsen er %1 x %2 pixel, men de andres er %3 x %4.</translation>
    </message>
    <message>
        <source>It was left out. Use the files as the camera saved them.</source>
        <translation>Det blev udeladt. Brug filerne, som kameraet gemte dem.</translation>
    </message>
    <message>
        <source>Reading the photographs</source>
        <translation>Læser fotoene</translation>
    </message>
    <message>
        <source>A bracket has no photograph in use.</source>
        <translation>En serie har ingen fotos i brug.</translation>
    </message>
    <message>
        <source>Tick some of its photographs, or remove it.</source>
        <translation>Sæt flueben ved nogle af dens fotos, eller fjern den.</translation>
    </message>
    <message>
        <source>It was left out.</source>
        <translation>Det blev udeladt.</translation>
    </message>
    <message>
        <source>Sorting the photographs</source>
        <translation>Sorterer fotoene</translation>
    </message>
    <message>
        <source>There is no photograph here that can be read.</source>
        <translation>Her er ingen fotos, der kan læses.</translation>
    </message>
    <message>
        <source>Choose a folder of JPEG, PNG, TIFF or RAW files.</source>
        <translation>Vælg en mappe med JPEG-, PNG-, TIFF- eller RAW-filer.</translation>
    </message>
    <message>
        <source>The filtered bracket&apos;s size differs from that of the plain one.</source>
        <translation>Serien med filter har en anden størrelse end serien uden.</translation>
    </message>
    <message>
        <source>Shoot both with the same camera and picture size.</source>
        <translation>Tag begge med samme kamera og billedstørrelse.</translation>
    </message>
    <message>
        <source>The filtered bracket has too little in common with the plain one to measure the filter by.</source>
        <translation>Serien med filter har for lidt til fælles med serien uden til, at filteret kan måles.</translation>
    </message>
    <message>
        <source>Give the filter&apos;s strength in stops, or add longer exposures from the same place.</source>
        <translation>Angiv filterets styrke i stop, eller tilføj længere eksponeringer fra samme sted.</translation>
    </message>
    <message>
        <source>Clipped lamps that the filtered bracket does not show: %1.</source>
        <translation>Klippede lamper, som serien med filter ikke viser: %1.</translation>
    </message>
    <message>
        <source>Shoot it from the same place without moving the camera, and check the filter&apos;s strength.</source>
        <translation>Tag den fra samme sted uden at flytte kameraet, og kontroller filterets styrke.</translation>
    </message>
    <message>
        <source>Shoot a bracket in manual mode, with times about 2 stops apart.</source>
        <translation>Tag en serie i manuel tilstand med cirka 2 stop mellem tiderne.</translation>
    </message>
    <message>
        <source>There is only one exposure, which cannot hold the range of a scene&apos;s light.</source>
        <translation>Der er kun én eksponering, og den kan ikke rumme hele omfanget af en scenes lys.</translation>
    </message>
    <message>
        <source>The exposures are all equal, so they were only averaged.</source>
        <translation>Eksponeringerne er alle ens, så der blev kun taget et gennemsnit.</translation>
    </message>
    <message>
        <source>The photographs&apos; exposure times are missing.</source>
        <translation>Fotoenes eksponeringstider mangler.</translation>
    </message>
    <message>
        <source>List them in exposures.csv, with the columns file and seconds, or type them into the wizard&apos;s table. With the camera&apos;s response given, they are not needed.</source>
        <translation>Angiv dem i exposures.csv med kolonnerne file og seconds, eller skriv dem i guidens tabel. Hvis kameraets responskurve er angivet, behøves de ikke.</translation>
    </message>
    <message>
        <source>The camera&apos;s response cannot be recovered from these photographs and their times, so it was taken as sRGB.</source>
        <translation>Kameraets responskurve kan ikke udledes af disse fotos og deres tider, så den antages at være sRGB.</translation>
    </message>
    <message>
        <source>Check the times, keep the exposures at most 3 stops apart, or load a response.</source>
        <translation>Kontroller tiderne, hold højst 3 stop mellem eksponeringerne, eller indlæs en responskurve.</translation>
    </message>
    <message>
        <source>Its exposure time is missing, and was measured from the pictures.</source>
        <translation>Eksponeringstiden mangler og blev målt ud fra billederne.</translation>
    </message>
    <message>
        <source>To be sure of it, give it in exposures.csv or in the wizard&apos;s table.</source>
        <translation>Angiv den i exposures.csv eller i guidens tabel for at være sikker.</translation>
    </message>
    <message>
        <source>Its exposure is %1 stops from what its settings say, and was corrected.</source>
        <translation>Eksponeringen afviger %1 stop fra det, indstillingerne siger, og blev korrigeret.</translation>
    </message>
    <message>
        <source>Check its time, aperture and ISO, and that the light did not change.</source>
        <translation>Kontroller tid, blænde og ISO, og at lyset ikke ændrede sig.</translation>
    </message>
    <message>
        <source>Its exposure is equal to that of %1, so the two were averaged.</source>
        <translation>Eksponeringen er den samme som for %1, så gennemsnittet af de to blev brugt.</translation>
    </message>
    <message>
        <source>Leave it out if it was taken by mistake.</source>
        <translation>Udelad det, hvis det blev taget ved en fejl.</translation>
    </message>
    <message>
        <source>Aligning the exposures</source>
        <translation>Retter eksponeringerne ind</translation>
    </message>
    <message>
        <source>Recovering the camera&apos;s response</source>
        <translation>Udleder kameraets responskurve</translation>
    </message>
    <message>
        <source>Removing ghosts</source>
        <translation>Fjerner spøgelser</translation>
    </message>
    <message>
        <source>Merging the exposures</source>
        <translation>Fletter eksponeringerne</translation>
    </message>
    <message>
        <source>The photographs are black.</source>
        <translation>Fotoene er sorte.</translation>
    </message>
    <message>
        <source>Take the lens cap off, and add longer exposures.</source>
        <translation>Tag objektivdækslet af, og tilføj længere eksponeringer.</translation>
    </message>
    <message>
        <source>One picture was read.</source>
        <translation>Ét billede blev læst.</translation>
    </message>
    <message>
        <source>%1 exposures, corrected by up to %2 stops and aligned by up to %3 px. Ghosts were removed in %4% of the picture.</source>
        <translation>%1 eksponeringer, korrigeret med op til %2 stop og rettet ind med op til %3 px. Spøgelser blev fjernet i %4% af billedet.</translation>
    </message>
    <message>
        <source>and %1 more</source>
        <translation>og %1 mere</translation>
    </message>
    <message>
        <source>Light is clipped in even the shortest exposure, at pixel %1, so shadows will be too weak.</source>
        <translation>Lyset er klippet selv i den korteste eksponering, ved pixel %1, så skyggerne bliver for svage.</translation>
    </message>
    <message>
        <source>Add shorter exposures, or restore it from a filtered bracket or a grey card.</source>
        <translation>Tilføj kortere eksponeringer, eller genskab det ud fra en serie med filter eller et gråkort.</translation>
    </message>
    <message>
        <source>This is not a response: its light must rise from level 0 to white.</source>
        <translation>Dette er ikke en responskurve: Lyset skal stige fra niveau 0 til hvid.</translation>
    </message>
    <message>
        <source>Use a response that was saved from a merge, or let the merge recover one.</source>
        <translation>Brug en responskurve gemt fra en fletning, eller lad fletningen udlede en.</translation>
    </message>
    <message>
        <source>Line %1 gives &quot;%2&quot; for %3.</source>
        <translation>Linje %1 angiver &quot;%2&quot; for %3.</translation>
    </message>
    <message>
        <source>Give a number above zero, such as 0.004 or 1/250 for a time.</source>
        <translation>Angiv et tal over nul, fx 0.004 eller 1/250 for en tid.</translation>
    </message>
    <message>
        <source>Line %1 names &quot;%2&quot;, which is not there.</source>
        <translation>Linje %1 nævner &quot;%2&quot;, som ikke findes.</translation>
    </message>
    <message>
        <source>The line was left out: check its spelling.</source>
        <translation>Linjen blev udeladt: Kontroller stavningen.</translation>
    </message>
    <message>
        <source>Line %1 gives &quot;%2&quot; a second, different exposure.</source>
        <translation>Linje %1 giver &quot;%2&quot; endnu en eksponering, som afviger fra den første.</translation>
    </message>
    <message>
        <source>Remove the line that is wrong.</source>
        <translation>Fjern den forkerte linje.</translation>
    </message>
    <message>
        <source>The video and the probe share too few even, well-exposed surfaces to match the exposure by.</source>
        <translation>Videoen og proben har for få ensartede, veleksponerede flader til fælles til, at eksponeringen kan matches.</translation>
    </message>
    <message>
        <source>Aim the camera at a lit wall or floor that the probe shows.</source>
        <translation>Ret kameraet mod en belyst væg eller et belyst gulv, som proben viser.</translation>
    </message>
    <message>
        <source>Exposure and white balance agree within %1 stops on %2 patches.</source>
        <translation>Eksponering og hvidbalance stemmer inden for %1 stop på %2 felter.</translation>
    </message>
    <message>
        <source>Check the probe&apos;s heading, the video&apos;s response, and that the light has not changed.</source>
        <translation>Kontroller probens kurs, videoens responskurve, og at lyset ikke har ændret sig.</translation>
    </message>
    <message>
        <source>No fixpoint has been clicked in the probe.</source>
        <translation>Der er ikke klikket på noget fikspunkt i proben.</translation>
    </message>
    <message>
        <source>The fixpoints fit the probe within %1°.</source>
        <translation>Fikspunkterne passer til proben inden for %1°.</translation>
    </message>
    <message>
        <source>They give only the heading. Click one well away from them to level the probe.</source>
        <translation>De giver kun kursen. Klik på et i god afstand fra dem for at nivellere proben.</translation>
    </message>
    <message>
        <source>Click a third, so that a mistake would show.</source>
        <translation>Klik på et tredje, så en fejl kan opdages.</translation>
    </message>
    <message>
        <source>%1 fits worst. Click it again, and check where the probe stood.</source>
        <translation>%1 passer dårligst. Klik på det igen, og kontroller, hvor proben stod.</translation>
    </message>
    <message>
        <source>Matching the probe to the video</source>
        <translation>Matcher proben til videoen</translation>
    </message>
    <message>
        <source>Check where the probe stood and that the camera is calibrated. Aim at more detail, or click fixpoints.</source>
        <translation>Kontroller, hvor proben stod, og at kameraet er kalibreret. Sigt mod flere detaljer, eller klik på fikspunkter.</translation>
    </message>
    <message>
        <source>The video and the probe see too little in common.</source>
        <translation>Videoen og proben viser for lidt af det samme.</translation>
    </message>
    <message>
        <source>No heading makes the probe agree with the video.</source>
        <translation>Ingen kurs får proben til at stemme med videoen.</translation>
    </message>
    <message>
        <source>The probe&apos;s detail agrees %1% with the video&apos;s.</source>
        <translation>Probens detaljer stemmer %1% med videoens.</translation>
    </message>
    <message>
        <source>Another heading fits nearly as well. Check the site&apos;s edges on the probe.</source>
        <translation>En anden kurs passer næsten lige så godt. Kontroller locationens kanter på proben.</translation>
    </message>
    <message>
        <source>With no real model, everything was taken to be far away. Add the site&apos;s model.</source>
        <translation>Uden en virkelig model blev alt antaget at være langt væk. Tilføj locationens model.</translation>
    </message>
    <message>
        <source>The head does not come to rest.</source>
        <translation>Hovedet falder ikke til ro.</translation>
    </message>
    <message>
        <source>Lock it, and check the tracker in the Devices panel.</source>
        <translation>Lås det, og kontroller trackeren i panelet Enheder.</translation>
    </message>
    <message>
        <source>The camera&apos;s exposure cannot be set, so there is only one exposure of each view.</source>
        <translation>Kameraets eksponering kan ikke indstilles, så der er kun én eksponering af hvert udsnit.</translation>
    </message>
    <message>
        <source>Lamps will be clipped: restore them from a grey card, or use a stills camera.</source>
        <translation>Lamper bliver klippet: Genskab dem ud fra et gråkort, eller brug et stillkamera.</translation>
    </message>
    <message>
        <source>The head moved during the bracket.</source>
        <translation>Hovedet bevægede sig under serien.</translation>
    </message>
    <message>
        <source>Hold it still, and add the view again.</source>
        <translation>Hold det stille, og tilføj udsnittet igen.</translation>
    </message>
    <message>
        <source>Bracketing the view</source>
        <translation>Tager en serie af udsnittet</translation>
    </message>
    <message>
        <source>This head cannot be turned from here.</source>
        <translation>Dette hoved kan ikke drejes herfra.</translation>
    </message>
    <message>
        <source>Turn it by hand, and add one view after another.</source>
        <translation>Drej det med hånden, og tilføj ét udsnit ad gangen.</translation>
    </message>
    <message>
        <source>Bracketing view %1 of %2</source>
        <translation>Tager en serie af udsnit %1 af %2</translation>
    </message>
    <message>
        <source>The project has no video to match.</source>
        <translation>Projektet har ingen video at matche.</translation>
    </message>
    <message>
        <source>Choose the video first, or click fixpoints and set the exposure by hand.</source>
        <translation>Vælg videoen først, eller klik på fikspunkter, og indstil eksponeringen manuelt.</translation>
    </message>
    <message>
        <source>The tracker does not say where the camera looks.</source>
        <translation>Trackeren oplyser ikke, hvor kameraet peger hen.</translation>
    </message>
    <message>
        <source>Check it in the Devices panel.</source>
        <translation>Kontroller det i panelet Enheder.</translation>
    </message>
    <message>
        <source>The camera sends no frames.</source>
        <translation>Kameraet sender ingen frames.</translation>
    </message>
    <message>
        <source>The camera&apos;s pictures are not of the size of the project&apos;s lens.</source>
        <translation>Kameraets billeder har ikke den størrelse, projektets objektiv er til.</translation>
    </message>
    <message>
        <source>Calibrate the lens first.</source>
        <translation>Kalibrer objektivet først.</translation>
    </message>
    <message>
        <source>The unit &quot;%1&quot; of the times is unknown.</source>
        <translation>Tidernes enhed &quot;%1&quot; er ukendt.</translation>
    </message>
    <message>
        <source>Give them in s, ms or us.</source>
        <translation>Angiv dem i s, ms eller us.</translation>
    </message>
</context>
<context>
    <name>Importer</name>
    <message>
        <source>Import %1</source>
        <translation>Importer %1</translation>
    </message>
    <message>
        <source>It is copied into the project when you save.</source>
        <translation>Den kopieres ind i projektet, når du gemmer.</translation>
    </message>
    <message>
        <source>It is copied into the project.</source>
        <translation>Den kopieres ind i projektet.</translation>
    </message>
    <message>
        <source>Add %1</source>
        <translation>Tilføj %1</translation>
    </message>
</context>
<context>
    <name>LensDialogs</name>
    <message>
        <source>Import a Lens</source>
        <translation>Importer et objektiv</translation>
    </message>
    <message>
        <source>Which is it?</source>
        <translation>Hvilken type er det?</translation>
    </message>
    <message>
        <source>&amp;Pinhole</source>
        <translation>&amp;Pinhole</translation>
    </message>
    <message>
        <source>&amp;Fish-eye</source>
        <translation>&amp;Fiskeøje</translation>
    </message>
    <message>
        <source>OpenCV and ROS calibrations</source>
        <translation>OpenCV- og ROS-kalibreringer</translation>
    </message>
    <message>
        <source>Export the Lens</source>
        <translation>Eksporter objektivet</translation>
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
        <translation>Gem pladen</translation>
    </message>
    <message>
        <source>PDF</source>
        <translation>PDF</translation>
    </message>
    <message>
        <source>Saved as %1. Print it at 100% on %2 paper, and glue it to something flat and stiff.</source>
        <translation>Gemt som %1. Udskriv den i 100% på %2-papir, og lim den på noget plant og stift.</translation>
    </message>
</context>
<context>
    <name>LensText</name>
    <message>
        <source>&quot;%1&quot; does not describe a board.</source>
        <translation>&quot;%1&quot; beskriver ikke en kalibreringsplade.</translation>
    </message>
    <message>
        <source>Write it like chessboard:9x6:0.025, charuco:5x7:0.04:0.02:DICT_6X6_250, circles:7x5:0.03 or acircles:4x11:0.02.</source>
        <translation>Skriv den som chessboard:9x6:0.025, charuco:5x7:0.04:0.02:DICT_6X6_250, circles:7x5:0.03 eller acircles:4x11:0.02.</translation>
    </message>
    <message>
        <source>A board of %1 × %2 cannot be used.</source>
        <translation>En plade på %1 × %2 kan ikke bruges.</translation>
    </message>
    <message>
        <source>Give from %1 to 50 each way.</source>
        <translation>Angiv fra %1 til 50 på hver led.</translation>
    </message>
    <message>
        <source>The board&apos;s spacing is given as %1 metres.</source>
        <translation>Afstanden på pladen er angivet som %1 meter.</translation>
    </message>
    <message>
        <source>Give it in metres, from 0.0005 to 1: 25 mm is 0.025.</source>
        <translation>Angiv den i meter, fra 0.0005 til 1: 25 mm er 0.025.</translation>
    </message>
    <message>
        <source>Staggered circles in an even number of rows look the same upside down.</source>
        <translation>Forskudte cirkler i et lige antal rækker ser ens ud på hovedet.</translation>
    </message>
    <message>
        <source>Give an odd number of rows.</source>
        <translation>Angiv et ulige antal rækker.</translation>
    </message>
    <message>
        <source>The markers do not suit the squares.</source>
        <translation>Markørerne passer ikke til felterne.</translation>
    </message>
    <message>
        <source>Make a marker&apos;s side from 30% to 90% of a square&apos;s.</source>
        <translation>Lad en markørs side være fra 30% til 90% af et felts.</translation>
    </message>
    <message>
        <source>There is no dictionary of markers called &quot;%1&quot;.</source>
        <translation>Der er ingen markørordbog med navnet &quot;%1&quot;.</translation>
    </message>
    <message>
        <source>Choose one of %1.</source>
        <translation>Vælg mellem %1.</translation>
    </message>
    <message>
        <source>The board needs %1 markers, which is more than %2 has.</source>
        <translation>Pladen kræver %1 markører, hvilket er flere, end %2 har.</translation>
    </message>
    <message>
        <source>Choose a larger dictionary, or fewer squares.</source>
        <translation>Vælg en større ordbog eller færre felter.</translation>
    </message>
    <message>
        <source>Print at 100%: the rule is 100 mm.</source>
        <translation>Udskriv i 100%: Linealen er 100 mm.</translation>
    </message>
    <message>
        <source>The board is %1 × %2 mm, and does not fit on %3 paper.</source>
        <translation>Pladen er %1 × %2 mm og kan ikke være på %3-papir.</translation>
    </message>
    <message>
        <source>Choose larger paper, or a smaller spacing.</source>
        <translation>Vælg større papir eller en mindre afstand.</translation>
    </message>
    <message>
        <source>Hold the board in the top left corner.</source>
        <translation>Hold pladen i øverste venstre hjørne.</translation>
    </message>
    <message>
        <source>Hold the board at the top edge.</source>
        <translation>Hold pladen ved den øverste kant.</translation>
    </message>
    <message>
        <source>Hold the board in the top right corner.</source>
        <translation>Hold pladen i øverste højre hjørne.</translation>
    </message>
    <message>
        <source>Hold the board at the left edge.</source>
        <translation>Hold pladen ved venstre kant.</translation>
    </message>
    <message>
        <source>Hold the board at the right edge.</source>
        <translation>Hold pladen ved højre kant.</translation>
    </message>
    <message>
        <source>Hold the board in the bottom left corner.</source>
        <translation>Hold pladen i nederste venstre hjørne.</translation>
    </message>
    <message>
        <source>Hold the board at the bottom edge.</source>
        <translation>Hold pladen ved den nederste kant.</translation>
    </message>
    <message>
        <source>Hold the board in the bottom right corner.</source>
        <translation>Hold pladen i nederste højre hjørne.</translation>
    </message>
    <message>
        <source>Hold the board in the middle, with its left edge tilted away.</source>
        <translation>Hold pladen i midten med venstre kant vippet væk.</translation>
    </message>
    <message>
        <source>Hold the board in the middle, with its right edge tilted away.</source>
        <translation>Hold pladen i midten med højre kant vippet væk.</translation>
    </message>
    <message>
        <source>Hold the board in the middle, with its top tilted away.</source>
        <translation>Hold pladen i midten med overkanten vippet væk.</translation>
    </message>
    <message>
        <source>Hold the board in the middle, with its bottom tilted away.</source>
        <translation>Hold pladen i midten med underkanten vippet væk.</translation>
    </message>
    <message>
        <source>Hold the board square on, and so near that it fills the picture.</source>
        <translation>Hold pladen lige mod kameraet og så tæt på, at den fylder billedet.</translation>
    </message>
    <message>
        <source>It misses by %1 px, far more than the others: the board moved or bent, or the lens was set differently.</source>
        <translation>Det afviger %1 px, langt mere end de andre: Pladen bevægede sig eller bøjede, eller objektivet var indstillet anderledes.</translation>
    </message>
    <message>
        <source>The board %1 was found in none of the pictures.</source>
        <translation>Pladen %1 blev ikke fundet i nogen af billederne.</translation>
    </message>
    <message>
        <source>Count the inner corners, where four squares meet, and keep the whole board in view.</source>
        <translation>Tæl de indre hjørner, hvor fire felter mødes, og hold hele pladen i billedet.</translation>
    </message>
    <message>
        <source>Check its columns and rows, and a ChArUco board&apos;s dictionary and size of marker.</source>
        <translation>Kontroller dens kolonner og rækker og, for en ChArUco-plade, ordbog og markørstørrelse.</translation>
    </message>
    <message>
        <source>Views that can be used: %1. No lens can be found from so few.</source>
        <translation>Brugbare skud: %1. Et objektiv kan ikke bestemmes ud fra så få.</translation>
    </message>
    <message>
        <source>Take ten or more, with the board tilted and in different parts of the picture.</source>
        <translation>Tag mindst ti, med pladen vippet og i forskellige dele af billedet.</translation>
    </message>
    <message>
        <source>These views do not lead to any real lens.</source>
        <translation>Disse skud svarer ikke til noget virkeligt objektiv.</translation>
    </message>
    <message>
        <source>Check the board and the kind of lens, and add views in which the board is near, tilted by about 30 degrees, and reaches the corners of the picture.</source>
        <translation>Kontroller pladen og objektivtypen, og tilføj skud, hvor pladen er tæt på, vippet cirka 30 grader og når ud i billedets hjørner.</translation>
    </message>
    <message>
        <source>Solving for the lens</source>
        <translation>Beregner objektivet</translation>
    </message>
    <message>
        <source>Line %1 cannot be read: %2.</source>
        <translation>Linje %1 kan ikke læses: %2.</translation>
    </message>
    <message>
        <source>Mend that line, or export the calibration again.</source>
        <translation>Ret linjen, eller eksporter kalibreringen igen.</translation>
    </message>
    <message>
        <source>There is no &quot;camera_matrix&quot; in it.</source>
        <translation>Filen indeholder ingen &quot;camera_matrix&quot;.</translation>
    </message>
    <message>
        <source>Choose a camera calibration written by OpenCV, ROS or Penumbra.</source>
        <translation>Vælg en kamerakalibrering skrevet af OpenCV, ROS eller Penumbra.</translation>
    </message>
    <message>
        <source>&quot;camera_matrix&quot; is not a camera matrix.</source>
        <translation>&quot;camera_matrix&quot; er ikke en kameramatrix.</translation>
    </message>
    <message>
        <source>Give nine numbers with decimal points: fx, 0, cx, 0, fy, cy, 0, 0, 1.</source>
        <translation>Angiv ni tal med decimalpunktum: fx, 0, cx, 0, fy, cy, 0, 0, 1.</translation>
    </message>
    <message>
        <source>&quot;camera_matrix&quot; does not suit the size of the pictures.</source>
        <translation>&quot;camera_matrix&quot; passer ikke til billedernes størrelse.</translation>
    </message>
    <message>
        <source>Give the focal length and the principal point in pixels.</source>
        <translation>Angiv brændvidden og hovedpunktet i pixel.</translation>
    </message>
    <message>
        <source>The camera matrix has a skew.</source>
        <translation>Kameramatricen har en skævhed (skew).</translation>
    </message>
    <message>
        <source>It was left out, which moves points by up to %1 px.</source>
        <translation>Den blev udeladt, hvilket flytter punkter op til %1 px.</translation>
    </message>
    <message>
        <source>It gives &quot;%1&quot; twice, with different values.</source>
        <translation>Filen angiver &quot;%1&quot; to gange med forskellige værdier.</translation>
    </message>
    <message>
        <source>Keep one camera in the file.</source>
        <translation>Behold kun ét kamera i filen.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; has %2 numbers, where its rows and columns call for %3.</source>
        <translation>&quot;%1&quot; har %2 tal, men rækker og kolonner kræver %3.</translation>
    </message>
    <message>
        <source>Write numbers with a decimal point, and part them with commas.</source>
        <translation>Skriv tal med decimalpunktum, og adskil dem med kommaer.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; in &quot;%2&quot; is not a number.</source>
        <translation>&quot;%1&quot; i &quot;%2&quot; er ikke et tal.</translation>
    </message>
    <message>
        <source>Write numbers with a decimal point, and with no unit.</source>
        <translation>Skriv tal med decimalpunktum og uden enhed.</translation>
    </message>
    <message>
        <source>It does not give the size of the pictures.</source>
        <translation>Filen angiver ikke billedernes størrelse.</translation>
    </message>
    <message>
        <source>%1 × %2 was assumed: check that the lens was calibrated at that size.</source>
        <translation>%1 × %2 blev antaget: Kontroller, at objektivet blev kalibreret i den størrelse.</translation>
    </message>
    <message>
        <source>It does not give a usable size of the pictures.</source>
        <translation>Filen angiver ikke en brugbar billedstørrelse.</translation>
    </message>
    <message>
        <source>Give &quot;image_width&quot; and &quot;image_height&quot; in pixels, from 2 to 16384.</source>
        <translation>Angiv &quot;image_width&quot; og &quot;image_height&quot; i pixel, fra 2 til 16384.</translation>
    </message>
    <message>
        <source>Its model of distortion, &quot;%1&quot;, is not known.</source>
        <translation>Forvrængningsmodellen &quot;%1&quot; er ukendt.</translation>
    </message>
    <message>
        <source>Use plumb_bob, rational_polynomial or equidistant, or calibrate again.</source>
        <translation>Brug plumb_bob, rational_polynomial eller equidistant, eller kalibrer igen.</translation>
    </message>
    <message>
        <source>Its four coefficients of distortion may be a pinhole&apos;s or a fish-eye&apos;s.</source>
        <translation>De fire forvrængningskoefficienter kan høre til både pinhole og fiskeøje.</translation>
    </message>
    <message>
        <source>Add &quot;distortion_model: plumb_bob&quot; for a pinhole, or &quot;distortion_model: equidistant&quot; for a fish-eye.</source>
        <translation>Tilføj &quot;distortion_model: plumb_bob&quot; for pinhole eller &quot;distortion_model: equidistant&quot; for fiskeøje.</translation>
    </message>
    <message>
        <source>The number of &quot;distortion_coefficients&quot; is %1.</source>
        <translation>Antallet af &quot;distortion_coefficients&quot; er %1.</translation>
    </message>
    <message>
        <source>Give 4, 5, 8, 12 or 14 for a pinhole and 4 for a fish-eye, with decimal points.</source>
        <translation>Angiv 4, 5, 8, 12 eller 14 for pinhole og 4 for fiskeøje, med decimalpunktum.</translation>
    </message>
    <message>
        <source>A coefficient of distortion is too large for any real lens.</source>
        <translation>En forvrængningskoefficient er for stor til noget virkeligt objektiv.</translation>
    </message>
    <message>
        <source>Check the decimal points, or calibrate again.</source>
        <translation>Kontroller decimalpunktummerne, eller kalibrer igen.</translation>
    </message>
    <message>
        <source>It has more than five coefficients of distortion. The nearest lens of ours differs from it by %1 px RMS, and %2 px at worst.</source>
        <translation>Der er mere end fem forvrængningskoefficienter. Programmets nærmeste objektiv afviger med %1 px RMS og højst %2 px.</translation>
    </message>
    <message>
        <source>Calibrate the lens again, as a pinhole or as a fish-eye.</source>
        <translation>Kalibrer objektivet igen, som pinhole eller som fiskeøje.</translation>
    </message>
    <message>
        <source>That lens is used instead.</source>
        <translation>Det objektiv bruges i stedet.</translation>
    </message>
    <message>
        <source>taken as flat</source>
        <translation>antaget plan</translation>
    </message>
    <message>
        <source>bowed by %1 mm; fitted</source>
        <translation>buet %1 mm; tilpasset</translation>
    </message>
    <message>
        <source>warped by %1 mm; fitted</source>
        <translation>vredet %1 mm; tilpasset</translation>
    </message>
    <message>
        <source>uneven by %1 mm; fitted point by point</source>
        <translation>ujævn med %1 mm; tilpasset punkt for punkt</translation>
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
        <translation>fiskeøje, %1 × %2</translation>
    </message>
    <message>
        <source>pinhole, %1 × %2</source>
        <translation>pinhole, %1 × %2</translation>
    </message>
    <message>
        <source>Focal length</source>
        <translation>Brændvidde</translation>
    </message>
    <message>
        <source>Principal point</source>
        <translation>Hovedpunkt</translation>
    </message>
    <message>
        <source>Distortion</source>
        <translation>Forvrængning</translation>
    </message>
    <message>
        <source>Field of view</source>
        <translation>Synsfelt</translation>
    </message>
    <message>
        <source>over 100 px</source>
        <translation>over 100 px</translation>
    </message>
    <message>
        <source>%1 views are too few. Take ten or more.</source>
        <translation>%1 skud er for få. Tag mindst ti.</translation>
    </message>
    <message>
        <source>The views suit a fish-eye lens far better. Solve for that instead.</source>
        <translation>Skuddene passer langt bedre til et fiskeøjeobjektiv. Beregn det i stedet.</translation>
    </message>
    <message>
        <source>The views suit a pinhole lens far better. Solve for that instead.</source>
        <translation>Skuddene passer langt bedre til et pinhole-objektiv. Beregn det i stedet.</translation>
    </message>
    <message>
        <source>The board&apos;s points miss by %1 px. Mount the board on something stiff, hold it still, and lock the focus, the zoom and any stabiliser.</source>
        <translation>Pladens punkter afviger %1 px. Monter pladen på noget stift, hold den stille, og lås fokus, zoom og eventuel stabilisator.</translation>
    </message>
    <message>
        <source>%1 views disagree with the others. Check that all were taken with one camera at one zoom and focus.</source>
        <translation>%1 skud stemmer ikke med de andre. Kontroller, at alle er taget med samme kamera, zoom og fokus.</translation>
    </message>
    <message>
        <source>The board&apos;s tilt differs by only %1° between views. Add views with it tilted by about 30° to either side, up and down.</source>
        <translation>Pladens hældning varierer kun %1° mellem skuddene. Tilføj skud, hvor den er vippet cirka 30° til hver side, op og ned.</translation>
    </message>
    <message>
        <source>The focal length is uncertain by %1%. Add views in which the board is near and tilted.</source>
        <translation>Brændvidden har en usikkerhed på %1%. Tilføj skud, hvor pladen er tæt på og vippet.</translation>
    </message>
    <message>
        <source>The board covered only %1% of the picture. Add views in the other parts.</source>
        <translation>Pladen dækkede kun %1% af billedet. Tilføj skud i de øvrige dele.</translation>
    </message>
    <message>
        <source>The outer parts of the picture are uncertain by %1. Add views that reach right into its corners.</source>
        <translation>Billedets yderområder har en usikkerhed på %1. Tilføj skud, der når helt ud i hjørnerne.</translation>
    </message>
    <message>
        <source>The distortion folds back at the very edge of the picture, where nothing can then be placed. Add views that reach there.</source>
        <translation>Forvrængningen folder tilbage yderst i billedet, hvor intet så kan placeres. Tilføj skud, der når derud.</translation>
    </message>
    <message>
        <source>The lens is well calibrated: uncertain by %1 in half of the picture, and by less than %2 in nearly all of it.</source>
        <translation>Objektivet er godt kalibreret: Usikkerheden er %1 i halvdelen af billedet og under %2 i næsten det hele.</translation>
    </message>
    <message>
        <source>Do not trust this lens.</source>
        <translation>Stol ikke på dette objektiv.</translation>
    </message>
    <message>
        <source>This lens can be used, but could be better.</source>
        <translation>Objektivet kan bruges, men kunne være bedre.</translation>
    </message>
    <message>
        <source>The small residual shows only that it fits these views.</source>
        <translation>Det lille residual viser kun, at det passer til disse skud.</translation>
    </message>
    <message>
        <source>Residual</source>
        <translation>Residual</translation>
    </message>
    <message>
        <source>%1 px RMS</source>
        <translation>%1 px RMS</translation>
    </message>
    <message>
        <source>Views</source>
        <translation>Skud</translation>
    </message>
    <message>
        <source>%1 of %2 used; stray points left out: %3</source>
        <translation>%1 af %2 brugt; afvigende punkter udeladt: %3</translation>
    </message>
    <message>
        <source>Coverage</source>
        <translation>Dækning</translation>
    </message>
    <message>
        <source>%1% of the picture</source>
        <translation>%1% af billedet</translation>
    </message>
    <message>
        <source>Board</source>
        <translation>Plade</translation>
    </message>
    <message>
        <source>Uncertainty</source>
        <translation>Usikkerhed</translation>
    </message>
    <message>
        <source>%1 typical, %2 in the outer parts</source>
        <translation>%1 typisk, %2 i yderområderne</translation>
    </message>
    <message>
        <source>Looking for the board in the video</source>
        <translation>Leder efter pladen i videoen</translation>
    </message>
    <message>
        <source>%1, frame %2</source>
        <translation>%1, frame %2</translation>
    </message>
    <message>
        <source>The board %1 was not found in the video.</source>
        <translation>Pladen %1 blev ikke fundet i videoen.</translation>
    </message>
    <message>
        <source>Check how the board is counted, and move it slowly.</source>
        <translation>Kontroller, hvordan pladen er talt op, og bevæg den langsomt.</translation>
    </message>
    <message>
        <source>The folder holds no photographs.</source>
        <translation>Mappen indeholder ingen fotos.</translation>
    </message>
    <message>
        <source>Name another, or a video.</source>
        <translation>Angiv en anden mappe eller en video.</translation>
    </message>
    <message>
        <source>Looking for the board</source>
        <translation>Leder efter pladen</translation>
    </message>
    <message>
        <source>The board was not found.</source>
        <translation>Pladen blev ikke fundet.</translation>
    </message>
    <message>
        <source>The whole board was not found.</source>
        <translation>Pladen blev ikke fundet i sin helhed.</translation>
    </message>
    <message>
        <source>It was saved turned on its side: it is %1 × %2, and the others are %3 × %4.</source>
        <translation>Det blev gemt drejet om på siden: Det er %1 × %2, og de andre er %3 × %4.</translation>
    </message>
    <message>
        <source>It is %1 × %2, and the others are %3 × %4.</source>
        <translation>Det er %1 × %2, og de andre er %3 × %4.</translation>
    </message>
    <message>
        <source>Too little of the board is seen.</source>
        <translation>For lidt af pladen kan ses.</translation>
    </message>
    <message>
        <source>It is blurred by %1 px, far more than the others.</source>
        <translation>Det er sløret med %1 px, langt mere end de andre.</translation>
    </message>
    <message>
        <source>The board is where it was in %1.</source>
        <translation>Pladen er samme sted som i %1.</translation>
    </message>
</context>
<context>
    <name>ModelRows</name>
    <message>
        <source>What 1 in the file stands for. glTF and FBX files are in metres already.</source>
        <translation>Hvad 1 i filen svarer til. glTF- og FBX-filer er allerede i meter.</translation>
    </message>
    <message>
        <source>Unit</source>
        <translation>Enhed</translation>
    </message>
    <message>
        <source>Own unit</source>
        <translation>Egen enhed</translation>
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
        <translation>Skjuler objekter bagved</translation>
    </message>
    <message>
        <source>Otherwise they show through, as through glass</source>
        <translation>Ellers ses de igennem den som gennem glas</translation>
    </message>
    <message>
        <source>Casts shadows</source>
        <translation>Kaster skygger</translation>
    </message>
    <message>
        <source>Otherwise it blocks no light, though the probe still lies on it</source>
        <translation>Ellers spærrer den ikke for lys, men proben ligger stadig på den</translation>
    </message>
    <message>
        <source>Receives shadows</source>
        <translation>Modtager skygger</translation>
    </message>
    <message>
        <source>Otherwise it stays as it was filmed</source>
        <translation>Ellers forbliver den, som den blev filmet</translation>
    </message>
</context>
<context>
    <name>MotionLane</name>
    <message>
        <source>Clip</source>
        <translation>Klip</translation>
    </message>
    <message>
        <source>Spin</source>
        <translation>Spin</translation>
    </message>
    <message>
        <source>Orbit</source>
        <translation>Kredsløb</translation>
    </message>
    <message>
        <source>Bob</source>
        <translation>Gyngen</translation>
    </message>
    <message>
        <source>Pulse</source>
        <translation>Puls</translation>
    </message>
    <message>
        <source>Linear</source>
        <translation>Lineær</translation>
    </message>
    <message>
        <source>Ease in</source>
        <translation>Blød start</translation>
    </message>
    <message>
        <source>Ease out</source>
        <translation>Blød slutning</translation>
    </message>
    <message>
        <source>Ease in and out</source>
        <translation>Blød start og slutning</translation>
    </message>
    <message>
        <source>Hold</source>
        <translation>Hold</translation>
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
        <translation>Tilføj %1</translation>
    </message>
    <message>
        <source>Add a Real Model</source>
        <translation>Tilføj en virkelig model</translation>
    </message>
    <message>
        <source>Add a Virtual Object</source>
        <translation>Tilføj et virtuelt objekt</translation>
    </message>
    <message>
        <source>Add a Level Floor</source>
        <translation>Tilføj et vandret gulv</translation>
    </message>
    <message>
        <source>Duplicate</source>
        <translation>Dupliker</translation>
    </message>
    <message>
        <source>%1 copy</source>
        <translation>%1 kopi</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Fjern</translation>
    </message>
</context>
<context>
    <name>Pages</name>
    <message>
        <source>%1, at %2 s</source>
        <translation>%1, ved %2 s</translation>
    </message>
    <message>
        <source>Keyframes</source>
        <translation>Keyframes</translation>
    </message>
    <message>
        <source>Add a Key</source>
        <translation>Tilføj keyframe</translation>
    </message>
    <message>
        <source>A second after the last. Keys replace the placement</source>
        <translation>Et sekund efter den sidste. Keyframes erstatter placeringen</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Fjern</translation>
    </message>
    <message>
        <source>Remove a Key</source>
        <translation>Fjern keyframe</translation>
    </message>
    <message>
        <source>Key</source>
        <translation>Keyframe</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Tid</translation>
    </message>
    <message>
        <source>Between the keys before and after it</source>
        <translation>Mellem den forrige og den næste keyframe</translation>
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
        <translation>Tempoet fra denne keyframe til den næste</translation>
    </message>
    <message>
        <source>This key sets the position</source>
        <translation>Keyframen styrer positionen</translation>
    </message>
    <message>
        <source>Position</source>
        <translation>Position</translation>
    </message>
    <message>
        <source>This key sets the rotation</source>
        <translation>Keyframen styrer rotationen</translation>
    </message>
    <message>
        <source>Rotation</source>
        <translation>Rotation</translation>
    </message>
    <message>
        <source>This key sets the scale</source>
        <translation>Keyframen styrer skalaen</translation>
    </message>
    <message>
        <source>Scale</source>
        <translation>Skala</translation>
    </message>
    <message>
        <source>Start again after the last key</source>
        <translation>Start forfra efter sidste keyframe</translation>
    </message>
    <message>
        <source>Matt paint</source>
        <translation>Mat maling</translation>
    </message>
    <message>
        <source>Glossy plastic</source>
        <translation>Blank plast</translation>
    </message>
    <message>
        <source>Brushed steel</source>
        <translation>Børstet stål</translation>
    </message>
    <message>
        <source>Chrome</source>
        <translation>Krom</translation>
    </message>
    <message>
        <source>Gold</source>
        <translation>Guld</translation>
    </message>
    <message>
        <source>Bronze</source>
        <translation>Bronze</translation>
    </message>
    <message>
        <source>Mirror</source>
        <translation>Spejl</translation>
    </message>
    <message>
        <source>Lamp</source>
        <translation>Lampe</translation>
    </message>
    <message>
        <source>The model&apos;s own</source>
        <translation>Modellens eget</translation>
    </message>
    <message>
        <source>Material</source>
        <translation>Materiale</translation>
    </message>
    <message>
        <source>Preset</source>
        <translation>Forudindstilling</translation>
    </message>
    <message>
        <source>Custom</source>
        <translation>Tilpasset</translation>
    </message>
    <message>
        <source>Replace the model&apos;s own</source>
        <translation>Erstat modellens eget</translation>
    </message>
    <message>
        <source>Colour</source>
        <translation>Farve</translation>
    </message>
    <message>
        <source>Its albedo: the share of the light that it gives back</source>
        <translation>Dets albedo: den andel af lyset, det kaster tilbage</translation>
    </message>
    <message>
        <source>Metallic</source>
        <translation>Metallisk</translation>
    </message>
    <message>
        <source>Roughness</source>
        <translation>Ruhed</translation>
    </message>
    <message>
        <source>The strength of a mirror term, added to the rest</source>
        <translation>Styrken af en spejling, der lægges oven i resten</translation>
    </message>
    <message>
        <source>Glow</source>
        <translation>Glød</translation>
    </message>
    <message>
        <source>Light of its own; 1 is the video&apos;s white</source>
        <translation>Eget lys; 1 er videoens hvid</translation>
    </message>
    <message>
        <source>Emission</source>
        <translation>Emission</translation>
    </message>
    <message>
        <source>The glow&apos;s red, green and blue</source>
        <translation>Glødens rød, grøn og blå</translation>
    </message>
    <message>
        <source>Real site</source>
        <translation>Virkelig location</translation>
    </message>
    <message>
        <source>Models of the real surfaces catch the virtual shadows and hide virtual objects. Only their shape is used. A floor is enough to start with.</source>
        <translation>Modeller af de virkelige flader fanger de virtuelle skygger og skjuler virtuelle objekter. Kun deres form bruges. Et gulv er nok til at begynde med.</translation>
    </message>
    <message>
        <source>Add a Level Floor</source>
        <translation>Tilføj et vandret gulv</translation>
    </message>
    <message>
        <source>20 by 20 metres, at Z = 0</source>
        <translation>20 gange 20 meter, ved Z = 0</translation>
    </message>
    <message>
        <source>Add a Real Model…</source>
        <translation>Tilføj en virkelig model…</translation>
    </message>
    <message>
        <source>Virtual objects</source>
        <translation>Virtuelle objekter</translation>
    </message>
    <message>
        <source>Add a model in glTF, OBJ, FBX, PLY, STL or DirectX format. You can also drop its file on this window.</source>
        <translation>Tilføj en model i glTF-, OBJ-, FBX-, PLY-, STL- eller DirectX-format. Du kan også slippe filen i dette vindue.</translation>
    </message>
    <message>
        <source>Add a Virtual Object…</source>
        <translation>Tilføj et virtuelt objekt…</translation>
    </message>
    <message>
        <source>Real model</source>
        <translation>Virkelig model</translation>
    </message>
    <message>
        <source>Only its shape is used. The Phantoms view shows how well it fits the video.</source>
        <translation>Kun dens form bruges. Visningen Fantomer viser, hvor godt den passer til videoen.</translation>
    </message>
    <message>
        <source>Virtual object</source>
        <translation>Virtuelt objekt</translation>
    </message>
    <message>
        <source>It has keys, so a change here sets the key at the playhead.</source>
        <translation>Det har keyframes, så en ændring her sætter keyframen ved afspilningsmarkøren.</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Navn</translation>
    </message>
    <message>
        <source>Model</source>
        <translation>Model</translation>
    </message>
    <message>
        <source>Choose a Model</source>
        <translation>Vælg en model</translation>
    </message>
    <message>
        <source>Up axis</source>
        <translation>Op-akse</translation>
    </message>
    <message>
        <source>For formats that do not say which way is up</source>
        <translation>Til formater, der ikke angiver, hvad der er op</translation>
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
        <translation>Placering</translation>
    </message>
    <message>
        <source>X east, Y north and Z up, in metres</source>
        <translation>X mod øst, Y mod nord og Z op, i meter</translation>
    </message>
    <message>
        <source>Degrees about X, then Y, then Z</source>
        <translation>Grader om X, så Y, så Z</translation>
    </message>
    <message>
        <source>Along the model&apos;s X, Y and Z</source>
        <translation>Langs modellens X, Y og Z</translation>
    </message>
    <message>
        <source>Size</source>
        <translation>Størrelse</translation>
    </message>
    <message>
        <source>Scales all three axes together</source>
        <translation>Skalerer alle tre akser samtidig</translation>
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
        <translation>En retning i verden: X, Y og Z</translation>
    </message>
    <message>
        <source>Motion</source>
        <translation>Bevægelse</translation>
    </message>
    <message>
        <source>Clip</source>
        <translation>Klip</translation>
    </message>
    <message>
        <source>Speed</source>
        <translation>Hastighed</translation>
    </message>
    <message>
        <source>Below 0 it plays backwards</source>
        <translation>Under 0 afspilles det baglæns</translation>
    </message>
    <message>
        <source>At its end</source>
        <translation>Når det slutter</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>Stop</translation>
    </message>
    <message>
        <source>Start again</source>
        <translation>Start forfra</translation>
    </message>
    <message>
        <source>Spin</source>
        <translation>Spin</translation>
    </message>
    <message>
        <source>Turns it about its own origin</source>
        <translation>Drejer det om dets eget nulpunkt</translation>
    </message>
    <message>
        <source>Axis</source>
        <translation>Akse</translation>
    </message>
    <message>
        <source>Orbit</source>
        <translation>Kredsløb</translation>
    </message>
    <message>
        <source>Carries it round a centre</source>
        <translation>Fører det rundt om et centrum</translation>
    </message>
    <message>
        <source>Centre</source>
        <translation>Centrum</translation>
    </message>
    <message>
        <source>Facing</source>
        <translation>Orientering</translation>
    </message>
    <message>
        <source>Stays the same</source>
        <translation>Forbliver den samme</translation>
    </message>
    <message>
        <source>Turns with the orbit</source>
        <translation>Drejer med kredsløbet</translation>
    </message>
    <message>
        <source>Bob</source>
        <translation>Gyngen</translation>
    </message>
    <message>
        <source>Moves it to and fro along an axis</source>
        <translation>Flytter det frem og tilbage langs en akse</translation>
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
        <translation>Puls</translation>
    </message>
    <message>
        <source>Grows and shrinks it</source>
        <translation>Gør det skiftevis større og mindre</translation>
    </message>
    <message>
        <source>As a share of its size</source>
        <translation>Som andel af dets størrelse</translation>
    </message>
    <message>
        <source>°</source>
        <translation>°</translation>
    </message>
    <message>
        <source>Pan-tilt head</source>
        <translation>Pan/tilt-hoved</translation>
    </message>
    <message>
        <source>While the tracker reports, these values place the camera, and not its position above.</source>
        <translation>Mens trackeren sender, placeres kameraet efter disse værdier og ikke efter positionen ovenfor.</translation>
    </message>
    <message>
        <source>Axes cross at</source>
        <translation>Akser mødes i</translation>
    </message>
    <message>
        <source>X, Y and Z in metres</source>
        <translation>X, Y og Z i meter</translation>
    </message>
    <message>
        <source>Lean</source>
        <translation>Hældning</translation>
    </message>
    <message>
        <source>Of the base, about X and then Y</source>
        <translation>Fodens hældning, om X og så Y</translation>
    </message>
    <message>
        <source>Zeros</source>
        <translation>Nulpunkter</translation>
    </message>
    <message>
        <source>The pan and the tilt at which the encoders read 0</source>
        <translation>Den pan og tilt, hvor enkoderne viser 0</translation>
    </message>
    <message>
        <source>Lens offset</source>
        <translation>Objektivoffset</translation>
    </message>
    <message>
        <source>From the axes: right, down and ahead, in metres</source>
        <translation>Fra akserne: til højre, ned og frem, i meter</translation>
    </message>
    <message>
        <source>Yaw and roll</source>
        <translation>Yaw og roll</translation>
    </message>
    <message>
        <source>Of the camera on its plate</source>
        <translation>For kameraet på dets monteringsplade</translation>
    </message>
    <message>
        <source>Forget the Head</source>
        <translation>Glem hovedet</translation>
    </message>
    <message>
        <source>Radial</source>
        <translation>Radial</translation>
    </message>
    <message>
        <source>OpenCV&apos;s distortion coefficients k1, k2 and k3</source>
        <translation>OpenCV&apos;s forvrængningskoefficienter k1, k2 og k3</translation>
    </message>
    <message>
        <source>Tangential</source>
        <translation>Tangential</translation>
    </message>
    <message>
        <source>OpenCV&apos;s distortion coefficients p1 and p2</source>
        <translation>OpenCV&apos;s forvrængningskoefficienter p1 og p2</translation>
    </message>
    <message>
        <source>OpenCV&apos;s fish-eye coefficients</source>
        <translation>OpenCV&apos;s fiskeøjekoefficienter</translation>
    </message>
    <message>
        <source>k1 and k2</source>
        <translation>k1 og k2</translation>
    </message>
    <message>
        <source>k3 and k4</source>
        <translation>k3 og k4</translation>
    </message>
    <message>
        <source>Installation</source>
        <translation>Installation</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>Type</translation>
    </message>
    <message>
        <source>It decides which steps the project needs</source>
        <translation>Den afgør, hvilke trin projektet kræver</translation>
    </message>
    <message>
        <source>Not stated</source>
        <translation>Ikke angivet</translation>
    </message>
    <message>
        <source>Camera on a pan-tilt head</source>
        <translation>Kamera på pan/tilt-hoved</translation>
    </message>
    <message>
        <source>Fixed camera</source>
        <translation>Fast kamera</translation>
    </message>
    <message>
        <source>Recorded footage</source>
        <translation>Optaget videomateriale</translation>
    </message>
    <message>
        <source>Light</source>
        <translation>Lys</translation>
    </message>
    <message>
        <source>Outdoors, the sun and the sky are followed from frame to frame</source>
        <translation>Udendørs følges solen og himlen fra frame til frame</translation>
    </message>
    <message>
        <source>Indoors, unchanging</source>
        <translation>Indendørs, konstant</translation>
    </message>
    <message>
        <source>Outdoors, daylight</source>
        <translation>Udendørs, dagslys</translation>
    </message>
    <message>
        <source>Camera</source>
        <translation>Kamera</translation>
    </message>
    <message>
        <source>In metres: X east, Y north, Z up. Dragging the picture pans and tilts.</source>
        <translation>I meter: X mod øst, Y mod nord, Z op. Træk i billedet for at panorere og tilte.</translation>
    </message>
    <message>
        <source>X, Y and Z of the lens&apos;s centre</source>
        <translation>X, Y og Z for objektivets centrum</translation>
    </message>
    <message>
        <source>Looks at</source>
        <translation>Peger mod</translation>
    </message>
    <message>
        <source>A point on the optical axis</source>
        <translation>Et punkt på den optiske akse</translation>
    </message>
    <message>
        <source>Roll</source>
        <translation>Roll</translation>
    </message>
    <message>
        <source>Clockwise, as seen from behind</source>
        <translation>Med uret, set bagfra</translation>
    </message>
    <message>
        <source>Calibrate from Fixpoints…</source>
        <translation>Kalibrer med fikspunkter…</translation>
    </message>
    <message>
        <source>Lens</source>
        <translation>Objektiv</translation>
    </message>
    <message>
        <source>Calibrate with a Board…</source>
        <translation>Kalibrer med en plade…</translation>
    </message>
    <message>
        <source>A change clears the distortion</source>
        <translation>En ændring nulstiller forvrængningen</translation>
    </message>
    <message>
        <source>Pinhole</source>
        <translation>Pinhole</translation>
    </message>
    <message>
        <source>Fish-eye</source>
        <translation>Fiskeøje</translation>
    </message>
    <message>
        <source>Picture size</source>
        <translation>Billedstørrelse</translation>
    </message>
    <message>
        <source>Width and height in pixels; the field of view is kept</source>
        <translation>Bredde og højde i pixel; synsfeltet bevares</translation>
    </message>
    <message>
        <source>Field of view</source>
        <translation>Synsfelt</translation>
    </message>
    <message>
        <source>Across the picture; it sets the focal length</source>
        <translation>På tværs af billedet; det bestemmer brændvidden</translation>
    </message>
    <message>
        <source>Focal length</source>
        <translation>Brændvidde</translation>
    </message>
    <message>
        <source>fx and fy, in pixels</source>
        <translation>fx og fy, i pixel</translation>
    </message>
    <message>
        <source>The principal point cx and cy, in pixels</source>
        <translation>Hovedpunktets cx og cy, i pixel</translation>
    </message>
    <message>
        <source>Sweep</source>
        <translation>Sweep</translation>
    </message>
    <message>
        <source>Pan and tilt</source>
        <translation>Pan og tilt</translation>
    </message>
    <message>
        <source>How far the camera swings either way by itself</source>
        <translation>Hvor langt kameraet selv svinger til hver side</translation>
    </message>
    <message>
        <source>Recorded video does not swing with a sweep, so the objects slide across it.</source>
        <translation>Optaget video svinger ikke med i et sweep, så objekterne glider hen over den.</translation>
    </message>
    <message>
        <source>Light probe</source>
        <translation>Lysprobe</translation>
    </message>
    <message>
        <source>A lat-long HDR map of the site, taken with no virtual object present and in the video&apos;s units.</source>
        <translation>Et lat-long-HDR-kort over locationen, taget uden virtuelle objekter og i videoens enheder.</translation>
    </message>
    <message>
        <source>Make One from Photographs…</source>
        <translation>Lav en ud fra fotos…</translation>
    </message>
    <message>
        <source>Map</source>
        <translation>Kort</translation>
    </message>
    <message>
        <source>Choose a Light Probe</source>
        <translation>Vælg en lysprobe</translation>
    </message>
    <message>
        <source>Taken at</source>
        <translation>Taget ved</translation>
    </message>
    <message>
        <source>Until there is one, a uniform grey sky lights the scene.</source>
        <translation>Indtil der er en, belyses scenen af en ensartet grå himmel.</translation>
    </message>
    <message>
        <source>The Lighting panel shows how it is cut into lights.</source>
        <translation>Panelet Belysning viser, hvordan den opdeles i lys.</translation>
    </message>
    <message>
        <source>Finish</source>
        <translation>Finish</translation>
    </message>
    <message>
        <source>Exposure</source>
        <translation>Eksponering</translation>
    </message>
    <message>
        <source>Brightens or darkens the whole picture, in stops</source>
        <translation>Gør hele billedet lysere eller mørkere, i stop</translation>
    </message>
    <message>
        <source> EV</source>
        <translation> EV</translation>
    </message>
    <message>
        <source>Noise</source>
        <translation>Støj</translation>
    </message>
    <message>
        <source>Camera noise on virtual pixels only, in 8-bit levels</source>
        <translation>Kamerastøj, kun på virtuelle pixel, i 8-bit-niveauer</translation>
    </message>
    <message>
        <source>Rectify the video</source>
        <translation>Ret videoen op</translation>
    </message>
    <message>
        <source>Straightens the video, instead of bending the virtual layer to the lens</source>
        <translation>Retter videoen op i stedet for at bøje det virtuelle lag efter objektivet</translation>
    </message>
    <message>
        <source>Camera response</source>
        <translation>Kameraets responskurve</translation>
    </message>
    <message>
        <source>It is undone on the way in and applied on the way out.</source>
        <translation>Den ophæves på vej ind og anvendes på vej ud.</translation>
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
        <translation>Lineær</translation>
    </message>
    <message>
        <source>Gamma</source>
        <translation>Gamma</translation>
    </message>
    <message>
        <source>Exponential</source>
        <translation>Eksponentiel</translation>
    </message>
    <message>
        <source>Parameter</source>
        <translation>Parameter</translation>
    </message>
    <message>
        <source>The gamma, or g in 1 - exp(-g L)</source>
        <translation>Gammaværdien, eller g i 1 - exp(-g L)</translation>
    </message>
    <message>
        <source>Pipeline</source>
        <translation>Pipeline</translation>
    </message>
    <message>
        <source>Classic (2007)</source>
        <translation>Klassisk (2007)</translation>
    </message>
    <message>
        <source>Madsen and Laursen&apos;s steps, all run in every frame. It is slower and is there for comparison.</source>
        <translation>Madsen og Laursens trin, som alle køres i hver frame. Den er langsommere og er med til sammenligning.</translation>
    </message>
    <message>
        <source>The video comes from the camera in the Devices panel.</source>
        <translation>Videoen kommer fra kameraet i panelet Enheder.</translation>
    </message>
    <message>
        <source>A simulated pan-tilt rig films %1. Drag the picture to turn its head.</source>
        <translation>En simuleret pan/tilt-rig filmer %1. Træk i billedet for at dreje hovedet.</translation>
    </message>
    <message numerus="yes">
        <source>%n picture(s), starting with %1.</source>
        <translation>
            <numerusform>%n billede, begyndende med %1.</numerusform>
            <numerusform>%n billeder, begyndende med %1.</numerusform>
        </translation>
    </message>
    <message>
        <source>Choose the footage of the real place. The camera takes on its picture size.</source>
        <translation>Vælg videomaterialet af det virkelige sted. Kameraet overtager dets billedstørrelse.</translation>
    </message>
    <message>
        <source>The footage is %1.</source>
        <translation>Videomaterialet er %1.</translation>
    </message>
    <message>
        <source>Video</source>
        <translation>Video</translation>
    </message>
    <message>
        <source>Connect a Camera and a Tracker…</source>
        <translation>Tilslut kamera og tracker…</translation>
    </message>
    <message>
        <source>Choose a Still or a Video…</source>
        <translation>Vælg stillbillede eller video…</translation>
    </message>
    <message>
        <source>Choose a Still or a Video</source>
        <translation>Vælg stillbillede eller video</translation>
    </message>
    <message>
        <source>Choose an Image Sequence…</source>
        <translation>Vælg en billedsekvens…</translation>
    </message>
    <message>
        <source>Select all of its pictures</source>
        <translation>Marker alle dens billeder</translation>
    </message>
    <message>
        <source>Choose an Image Sequence</source>
        <translation>Vælg en billedsekvens</translation>
    </message>
    <message>
        <source>Film a Model with the Simulated Rig…</source>
        <translation>Film en model med simuleret rig…</translation>
    </message>
    <message>
        <source>The model needs colours, and glowing surfaces as its lamps</source>
        <translation>Modellen skal have farver og glødende flader som lamper</translation>
    </message>
    <message>
        <source>Choose a Site to Film</source>
        <translation>Vælg en location at filme</translation>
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
        <translation>En rå mosaik har navn efter de 2×2 pixel øverst til venstre</translation>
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
        <translation>Billedfrekvens</translation>
    </message>
    <message>
        <source>A video file brings its own</source>
        <translation>En videofil har sin egen</translation>
    </message>
    <message>
        <source> fps</source>
        <translation> fps</translation>
    </message>
    <message>
        <source>Sensor noise</source>
        <translation>Sensorstøj</translation>
    </message>
    <message>
        <source>Of the simulated camera, in 8-bit levels</source>
        <translation>For det simulerede kamera, i 8-bit-niveauer</translation>
    </message>
    <message>
        <source>Showcase with projectors</source>
        <translation>Montre med projektorer</translation>
    </message>
    <message>
        <source>0 is polished, and 1 is matte</source>
        <translation>0 er poleret, og 1 er mat</translation>
    </message>
</context>
<context>
    <name>PickTool</name>
    <message>
        <source>%1. Shift stands it on what is under the pointer, Ctrl snaps, Esc cancels.</source>
        <translation>%1. Shift stiller det på det, der er under markøren, Ctrl snapper, Esc annullerer.</translation>
    </message>
</context>
<context>
    <name>PlanePage</name>
    <message>
        <source>Shadowing plane</source>
        <translation>Skyggeplan</translation>
    </message>
    <message>
        <source>No plane is selected.</source>
        <translation>Intet plan er valgt.</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Navn</translation>
    </message>
    <message>
        <source>Centre</source>
        <translation>Centrum</translation>
    </message>
    <message>
        <source>X east, Y north and Z up, in metres</source>
        <translation>X mod øst, Y mod nord og Z op, i meter</translation>
    </message>
    <message>
        <source>Rotation</source>
        <translation>Rotation</translation>
    </message>
    <message>
        <source>Degrees about X, then Y, then Z; at 0 it faces up</source>
        <translation>Grader om X, så Y, så Z; ved 0 vender det opad</translation>
    </message>
    <message>
        <source>Size</source>
        <translation>Størrelse</translation>
    </message>
    <message>
        <source>Width and length, in metres</source>
        <translation>Bredde og længde, i meter</translation>
    </message>
</context>
<context>
    <name>PlaneText</name>
    <message>
        <source>Baking shadowing plane %1 of %2</source>
        <translation>Bager skyggeplan %1 af %2</translation>
    </message>
    <message>
        <source>Shadowing planes serve objects without an animation, and there is none.</source>
        <translation>Skyggeplaner er til objekter uden animation, og dem er der ingen af.</translation>
    </message>
    <message>
        <source>Shadow maps are used.</source>
        <translation>Der bruges skyggekort.</translation>
    </message>
    <message>
        <source>The shadowing planes are out of date: something has moved since the bake.</source>
        <translation>Skyggeplanerne er forældede: Noget er flyttet siden bagningen.</translation>
    </message>
    <message>
        <source>Shadow maps are used until you bake again: Calibrate &gt; Shadowing Planes.</source>
        <translation>Der bruges skyggekort, indtil du bager igen: Kalibrer &gt; Skyggeplaner.</translation>
    </message>
    <message>
        <source>No flat real surface takes the objects&apos; shadows, so no plane was placed.</source>
        <translation>Ingen jævn, virkelig flade modtager objekternes skygger, så der blev ikke placeret noget plan.</translation>
    </message>
    <message>
        <source>The shadowing planes miss %1% of the shadows.</source>
        <translation>Skyggeplanerne går glip af %1% af skyggerne.</translation>
    </message>
    <message>
        <source>Add or widen planes in Calibrate &gt; Shadowing Planes, or use shadow maps.</source>
        <translation>Tilføj eller udvid planer under Kalibrer &gt; Skyggeplaner, eller brug skyggekort.</translation>
    </message>
    <message>
        <source>Much of the light comes from wide lamps nearby, which shadowing planes take as distant.</source>
        <translation>Meget af lyset kommer fra brede lamper tæt på, som skyggeplaner regner for fjerne.</translation>
    </message>
    <message>
        <source>Shadow maps put their shadows in the right place.</source>
        <translation>Skyggekort placerer deres skygger rigtigt.</translation>
    </message>
    <message>
        <source>Ledge</source>
        <translation>Afsats</translation>
    </message>
    <message>
        <source>Ground</source>
        <translation>Terræn</translation>
    </message>
    <message>
        <source>Slope</source>
        <translation>Skråning</translation>
    </message>
    <message>
        <source>Wall</source>
        <translation>Væg</translation>
    </message>
    <message>
        <source>Beneath an object</source>
        <translation>Under et objekt</translation>
    </message>
    <message>
        <source>Add a building, or take the animation from one.</source>
        <translation>Tilføj en bygning, eller fjern animationen fra en.</translation>
    </message>
    <message>
        <source>There is no real surface for the shadows to fall on.</source>
        <translation>Der er ingen virkelig flade, som skyggerne kan falde på.</translation>
    </message>
    <message>
        <source>Add a model of the site, or block in its ground.</source>
        <translation>Tilføj en model af locationen, eller optegn dens terræn.</translation>
    </message>
    <message>
        <source>Finding where the shadows fall</source>
        <translation>Finder ud af, hvor skyggerne falder</translation>
    </message>
    <message>
        <source>There is no plane.</source>
        <translation>Der er intet plan.</translation>
    </message>
    <message>
        <source>Press Propose or Add.</source>
        <translation>Tryk på Foreslå eller Tilføj.</translation>
    </message>
    <message>
        <source>The planes catch %L1% of the shadows.</source>
        <translation>Planerne fanger %L1% af skyggerne.</translation>
    </message>
    <message>
        <source>The planes catch no shadow.</source>
        <translation>Planerne fanger ingen skygge.</translation>
    </message>
    <message>
        <source>Red dots mark where shadows are missed. Add puts a plane where most are.</source>
        <translation>Røde prikker viser, hvor skygger ikke fanges. Tilføj sætter et plan, hvor der er flest.</translation>
    </message>
    <message>
        <source>A plane that catches nothing must be laid on a real surface, with its Z pointing out of it.</source>
        <translation>Et plan, der intet fanger, skal lægges på en virkelig flade, så dets Z peger ud af fladen.</translation>
    </message>
</context>
<context>
    <name>ProjectStep</name>
    <message>
        <source>Daylight</source>
        <translation>Dagslys</translation>
    </message>
    <message>
        <source>Give place and times</source>
        <translation>Angiv sted og tider</translation>
    </message>
    <message>
        <source>Give the probe&apos;s time</source>
        <translation>Angiv probens tidspunkt</translation>
    </message>
    <message>
        <source>Check place and times</source>
        <translation>Kontroller sted og tider</translation>
    </message>
    <message>
        <source>North is in doubt</source>
        <translation>Nord er usikkert</translation>
    </message>
    <message>
        <source>Calibrate the sky camera</source>
        <translation>Kalibrer himmelkameraet</translation>
    </message>
    <message>
        <source>Follows sun and cloud</source>
        <translation>Følger sol og skyer</translation>
    </message>
    <message>
        <source>Simulated camera</source>
        <translation>Simuleret kamera</translation>
    </message>
    <message>
        <source>Connected camera</source>
        <translation>Tilsluttet kamera</translation>
    </message>
    <message>
        <source>Simulated pan-tilt rig</source>
        <translation>Simuleret pan/tilt-rig</translation>
    </message>
    <message numerus="yes">
        <source>Sequence of %n picture(s)</source>
        <translation>
            <numerusform>Sekvens på %n billede</numerusform>
            <numerusform>Sekvens på %n billeder</numerusform>
        </translation>
    </message>
    <message>
        <source>Choose a still or a video</source>
        <translation>Vælg stillbillede eller video</translation>
    </message>
    <message>
        <source>classic</source>
        <translation>klassisk</translation>
    </message>
    <message>
        <source>rectified</source>
        <translation>rettet op</translation>
    </message>
    <message>
        <source>%1 EV</source>
        <translation>%1 EV</translation>
    </message>
    <message>
        <source>noise %1</source>
        <translation>støj %1</translation>
    </message>
    <message>
        <source>As filmed</source>
        <translation>Som filmet</translation>
    </message>
    <message>
        <source>%1, %L2 px</source>
        <translation>%1, %L2 px</translation>
    </message>
    <message>
        <source>done</source>
        <translation>udført</translation>
    </message>
    <message>
        <source>doubtful</source>
        <translation>tvivlsom</translation>
    </message>
    <message>
        <source>bad</source>
        <translation>dårlig</translation>
    </message>
    <message>
        <source>to do</source>
        <translation>mangler</translation>
    </message>
    <message>
        <source>given</source>
        <translation>angivet</translation>
    </message>
    <message>
        <source>No wizard has checked it.</source>
        <translation>Ingen guide har kontrolleret den.</translation>
    </message>
    <message>
        <source>changed</source>
        <translation>ændret</translation>
    </message>
    <message>
        <source>It is no longer what the wizard found.</source>
        <translation>Den svarer ikke længere til det, guiden fandt.</translation>
    </message>
    <message>
        <source>out of date</source>
        <translation>forældet</translation>
    </message>
    <message>
        <source>The lens has changed since.</source>
        <translation>Objektivet er ændret siden.</translation>
    </message>
    <message>
        <source>Video</source>
        <translation>Video</translation>
    </message>
    <message>
        <source>Camera and tracker</source>
        <translation>Kamera og tracker</translation>
    </message>
    <message>
        <source>Live camera</source>
        <translation>Livekamera</translation>
    </message>
    <message>
        <source>Connect the camera</source>
        <translation>Tilslut kameraet</translation>
    </message>
    <message>
        <source>Connect the tracker</source>
        <translation>Tilslut trackeren</translation>
    </message>
    <message>
        <source>Lens</source>
        <translation>Objektiv</translation>
    </message>
    <message>
        <source>Place</source>
        <translation>Placering</translation>
    </message>
    <message>
        <source>Pan-tilt</source>
        <translation>Pan/tilt</translation>
    </message>
    <message>
        <source>Capture</source>
        <translation>Optagelse</translation>
    </message>
    <message>
        <source>The head has been calibrated since.</source>
        <translation>Hovedet er blevet kalibreret siden.</translation>
    </message>
    <message>
        <source>Camera</source>
        <translation>Kamera</translation>
    </message>
    <message>
        <source>Calibration</source>
        <translation>Kalibrering</translation>
    </message>
    <message>
        <source>%1 × %2, %3° wide</source>
        <translation>%1 × %2, %3° bredt</translation>
    </message>
    <message>
        <source>Set its lens and place</source>
        <translation>Angiv objektiv og placering</translation>
    </message>
    <message>
        <source>Light probe</source>
        <translation>Lysprobe</translation>
    </message>
    <message>
        <source>Choose an HDR map</source>
        <translation>Vælg et HDR-kort</translation>
    </message>
    <message>
        <source>Real site</source>
        <translation>Virkelig location</translation>
    </message>
    <message numerus="yes">
        <source>%n model(s)</source>
        <translation>
            <numerusform>%n model</numerusform>
            <numerusform>%n modeller</numerusform>
        </translation>
    </message>
    <message>
        <source>Add what catches shadows</source>
        <translation>Tilføj det, der fanger skygger</translation>
    </message>
    <message>
        <source>Virtual objects</source>
        <translation>Virtuelle objekter</translation>
    </message>
    <message numerus="yes">
        <source>%n object(s)</source>
        <translation>
            <numerusform>%n objekt</numerusform>
            <numerusform>%n objekter</numerusform>
        </translation>
    </message>
    <message>
        <source>Add a model</source>
        <translation>Tilføj en model</translation>
    </message>
    <message>
        <source>Finish</source>
        <translation>Finish</translation>
    </message>
    <message>
        <source>Shadowing planes</source>
        <translation>Skyggeplaner</translation>
    </message>
    <message>
        <source>Optional, for a building</source>
        <translation>Valgfrit, til en bygning</translation>
    </message>
    <message>
        <source>Something moved: bake again</source>
        <translation>Noget er flyttet: Bag igen</translation>
    </message>
    <message numerus="yes">
        <source>%n plane(s)</source>
        <translation>
            <numerusform>%n plan</numerusform>
            <numerusform>%n planer</numerusform>
        </translation>
    </message>
    <message>
        <source>Placed by the program</source>
        <translation>Placeret af programmet</translation>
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
        <translation>Geometri</translation>
    </message>
    <message>
        <source>Reflectance</source>
        <translation>Reflektans</translation>
    </message>
    <message>
        <source>Nothing has been captured.</source>
        <translation>Intet er optaget.</translation>
    </message>
    <message numerus="yes">
        <source>%n capture(s)</source>
        <translation>
            <numerusform>%n optagelse</numerusform>
            <numerusform>%n optagelser</numerusform>
        </translation>
    </message>
    <message>
        <source>It was measured on the simulated rig.</source>
        <translation>Den blev målt på den simulerede rig.</translation>
    </message>
</context>
<context>
    <name>ProjectText</name>
    <message>
        <source>This is not a model, a light probe, footage or a project.</source>
        <translation>Dette er ikke en model, en lysprobe, videomateriale eller et projekt.</translation>
    </message>
    <message>
        <source>Models are glTF, FBX, OBJ, PLY, STL or DirectX files; probes are OpenEXR or Radiance files.</source>
        <translation>Modeller er glTF-, FBX-, OBJ-, PLY-, STL- eller DirectX-filer; prober er OpenEXR- eller Radiance-filer.</translation>
    </message>
    <message>
        <source>A project has one video, but there is other footage with this one.</source>
        <translation>Et projekt har én video, men der fulgte andet videomateriale med denne.</translation>
    </message>
    <message>
        <source>Drop it alone.</source>
        <translation>Slip den alene.</translation>
    </message>
    <message>
        <source>There is no project, model or footage in this folder.</source>
        <translation>Mappen indeholder hverken projekt, model eller videomateriale.</translation>
    </message>
    <message>
        <source>Drop the files themselves.</source>
        <translation>Slip selve filerne.</translation>
    </message>
    <message>
        <source>Reading %1</source>
        <translation>Læser %1</translation>
    </message>
    <message>
        <source>Metres</source>
        <translation>Meter</translation>
    </message>
    <message>
        <source>Centimetres</source>
        <translation>Centimeter</translation>
    </message>
    <message>
        <source>Millimetres</source>
        <translation>Millimeter</translation>
    </message>
    <message>
        <source>Inches</source>
        <translation>Tommer</translation>
    </message>
    <message>
        <source>Feet</source>
        <translation>Fod</translation>
    </message>
    <message>
        <source>There are %1 shadowing planes.</source>
        <translation>Der er %1 skyggeplaner.</translation>
    </message>
    <message>
        <source>Use at most %1.</source>
        <translation>Brug højst %1.</translation>
    </message>
    <message>
        <source>This folder is not a project: it has no %1.</source>
        <translation>Mappen er ikke et projekt: Den har ingen %1.</translation>
    </message>
    <message>
        <source>Open a project&apos;s folder, or name a scene file.</source>
        <translation>Åbn en projektmappe, eller angiv en scenefil.</translation>
    </message>
    <message>
        <source>Another Penumbra has this project open.</source>
        <translation>En anden Penumbra har dette projekt åbent.</translation>
    </message>
    <message>
        <source>Close it there, or save into another folder.</source>
        <translation>Luk det dér, eller gem i en anden mappe.</translation>
    </message>
    <message>
        <source>Another Penumbra had this project open first.</source>
        <translation>En anden Penumbra åbnede dette projekt først.</translation>
    </message>
    <message>
        <source>It cannot be saved here until that one closes it; use Save As.</source>
        <translation>Det kan ikke gemmes her, før den anden lukker det; brug Gem som.</translation>
    </message>
    <message>
        <source>The project is recovered without its unfinished wizard.</source>
        <translation>Projektet gendannes uden den uafsluttede guide.</translation>
    </message>
    <message>
        <source>The key &quot;%1&quot; stands twice in one object.</source>
        <translation>Nøglen &quot;%1&quot; står to gange i samme objekt.</translation>
    </message>
    <message>
        <source>Remove one of them.</source>
        <translation>Fjern den ene.</translation>
    </message>
    <message>
        <source>The text ends before its JSON is complete.</source>
        <translation>Teksten slutter, før dens JSON er komplet.</translation>
    </message>
    <message>
        <source>Close every bracket and quotation mark, or copy the file again.</source>
        <translation>Luk alle parenteser og anførselstegn, eller kopier filen igen.</translation>
    </message>
    <message>
        <source>Line %1 is not valid JSON, near &apos;%2&apos;.</source>
        <translation>Linje %1 er ikke gyldig JSON, nær &apos;%2&apos;.</translation>
    </message>
    <message>
        <source>Write paths with / or with doubled backslashes.</source>
        <translation>Skriv stier med / eller med dobbelte omvendte skråstreger.</translation>
    </message>
    <message>
        <source>Use straight double quotation marks, a point in numbers, and a comma between items but none after the last.</source>
        <translation>Brug lige, dobbelte anførselstegn, punktum i tal og komma mellem elementer, men ikke efter det sidste.</translation>
    </message>
    <message>
        <source>The JSON is nested more than %1 deep, or has an object of over %2 keys.</source>
        <translation>JSON-teksten er indlejret i mere end %1 niveauer eller har et objekt med over %2 nøgler.</translation>
    </message>
    <message>
        <source>Check that it is the right file.</source>
        <translation>Kontroller, at det er den rigtige fil.</translation>
    </message>
    <message>
        <source>The key &quot;%1&quot; is missing.</source>
        <translation>Nøglen &quot;%1&quot; mangler.</translation>
    </message>
    <message>
        <source>Its default is used.</source>
        <translation>Standardværdien bruges.</translation>
    </message>
    <message>
        <source>This version has no use for &quot;%1&quot;.</source>
        <translation>Denne version bruger ikke &quot;%1&quot;.</translation>
    </message>
    <message>
        <source>It is ignored.</source>
        <translation>Den ignoreres.</translation>
    </message>
    <message>
        <source>an object in { }</source>
        <translation>et objekt i { }</translation>
    </message>
    <message>
        <source>&quot;%1&quot; cannot be %2.</source>
        <translation>&quot;%1&quot; kan ikke være %2.</translation>
    </message>
    <message>
        <source>Give %1.</source>
        <translation>Angiv %1.</translation>
    </message>
    <message>
        <source>The key &quot;%1&quot; is unknown.</source>
        <translation>Nøglen &quot;%1&quot; er ukendt.</translation>
    </message>
    <message>
        <source>The keys here are: %1.</source>
        <translation>Nøglerne her er: %1.</translation>
    </message>
    <message>
        <source>Did you mean &quot;%1&quot;?</source>
        <translation>Mente du &quot;%1&quot;?</translation>
    </message>
    <message>
        <source>Add it.</source>
        <translation>Tilføj den.</translation>
    </message>
    <message>
        <source>one of: %1</source>
        <translation>en af: %1</translation>
    </message>
    <message>
        <source>a number, without quotation marks</source>
        <translation>et tal uden anførselstegn</translation>
    </message>
    <message>
        <source>a whole number of up to nine digits</source>
        <translation>et helt tal på op til ni cifre</translation>
    </message>
    <message>
        <source>true or false</source>
        <translation>true eller false</translation>
    </message>
    <message>
        <source>text in quotation marks</source>
        <translation>tekst i anførselstegn</translation>
    </message>
    <message>
        <source>the name of a file</source>
        <translation>navnet på en fil</translation>
    </message>
    <message>
        <source>a path with / or with doubled backslashes</source>
        <translation>en sti med / eller med dobbelte omvendte skråstreger</translation>
    </message>
    <message>
        <source>a path relative to the scene file, without a drive letter</source>
        <translation>en sti relativ til scenefilen, uden drevbogstav</translation>
    </message>
    <message>
        <source>a list of %1 numbers</source>
        <translation>en liste med %1 tal</translation>
    </message>
    <message>
        <source>a number or a list of 3 numbers</source>
        <translation>et tal eller en liste med 3 tal</translation>
    </message>
    <message>
        <source>a list in [ ]</source>
        <translation>en liste i [ ]</translation>
    </message>
    <message>
        <source>This is JSON, but not a scene file.</source>
        <translation>Dette er JSON, men ikke en scenefil.</translation>
    </message>
    <message>
        <source>Open a scene file or a project&apos;s folder.</source>
        <translation>Åbn en scenefil eller en projektmappe.</translation>
    </message>
    <message>
        <source>The scene file has format %1, and this version reads format %2.</source>
        <translation>Scenefilen har format %1, og denne version læser format %2.</translation>
    </message>
    <message>
        <source>Open it with a newer Penumbra.</source>
        <translation>Åbn den med en nyere Penumbra.</translation>
    </message>
    <message>
        <source>Correct the key &quot;format&quot;.</source>
        <translation>Ret nøglen &quot;format&quot;.</translation>
    </message>
    <message>
        <source>A name in the project is not valid Unicode.</source>
        <translation>Et navn i projektet er ikke gyldig Unicode.</translation>
    </message>
    <message>
        <source>Type it again.</source>
        <translation>Skriv det igen.</translation>
    </message>
    <message>
        <source>There is no cue called &apos;%1&apos;.</source>
        <translation>Der er intet cue med navnet &apos;%1&apos;.</translation>
    </message>
    <message>
        <source>Add one in the workstation&apos;s Cues panel.</source>
        <translation>Tilføj et i panelet Cues i arbejdsstationen.</translation>
    </message>
    <message>
        <source>Choose one of: %1.</source>
        <translation>Vælg mellem: %1.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; shows &quot;%2&quot;, which is no virtual object.</source>
        <translation>&quot;%1&quot; viser &quot;%2&quot;, som ikke er et virtuelt objekt.</translation>
    </message>
    <message>
        <source>Add the object, or take it out of the cue.</source>
        <translation>Tilføj objektet, eller tag det ud af cuet.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; lists &quot;%2&quot; twice.</source>
        <translation>&quot;%1&quot; nævner &quot;%2&quot; to gange.</translation>
    </message>
    <message>
        <source>Remove one.</source>
        <translation>Fjern det ene.</translation>
    </message>
    <message>
        <source>&quot;show.osc.address&quot; cannot be &quot;%1&quot;.</source>
        <translation>&quot;show.osc.address&quot; kan ikke være &quot;%1&quot;.</translation>
    </message>
    <message>
        <source>Give 127.0.0.1, another IP address of this computer, or 0.0.0.0 for all of them.</source>
        <translation>Angiv 127.0.0.1, en anden af denne computers IP-adresser eller 0.0.0.0 for dem alle.</translation>
    </message>
    <message>
        <source>Cue %1 has no name.</source>
        <translation>Cue %1 har intet navn.</translation>
    </message>
    <message>
        <source>Two cues are called &quot;%1&quot;.</source>
        <translation>To cues hedder &quot;%1&quot;.</translation>
    </message>
    <message>
        <source>Give every cue a name of its own.</source>
        <translation>Giv hvert cue sit eget navn.</translation>
    </message>
    <message>
        <source>It is saved as it is.</source>
        <translation>Det gemmes, som det er.</translation>
    </message>
    <message>
        <source>The project refers to it, but has no copy.</source>
        <translation>Projektet henviser til filen, men har ingen kopi.</translation>
    </message>
    <message>
        <source>A link leads from here out of the project&apos;s folder.</source>
        <translation>Et link fører herfra ud af projektmappen.</translation>
    </message>
    <message>
        <source>Remove the link, or save into another folder.</source>
        <translation>Fjern linket, eller gem i en anden mappe.</translation>
    </message>
    <message>
        <source>Copying %1</source>
        <translation>Kopierer %1</translation>
    </message>
    <message>
        <source>The project has format %1, and this version reads up to format %2.</source>
        <translation>Projektet har format %1, og denne version læser op til format %2.</translation>
    </message>
    <message>
        <source>Open it with a newer Penumbra. It has not been changed.</source>
        <translation>Åbn det med en nyere Penumbra. Det er ikke blevet ændret.</translation>
    </message>
    <message>
        <source>line %1</source>
        <translation>linje %1</translation>
    </message>
    <message>
        <source>a list is not as long as it says</source>
        <translation>en liste har ikke den angivne længde</translation>
    </message>
    <message>
        <source>The file is damaged, or is not a Penumbra project.</source>
        <translation>Filen er beskadiget eller er ikke et Penumbra-projekt.</translation>
    </message>
    <message>
        <source>Restore it from a copy.</source>
        <translation>Gendan den fra en kopi.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; has no model.</source>
        <translation>&quot;%1&quot; har ingen model.</translation>
    </message>
    <message>
        <source>Name a file.</source>
        <translation>Angiv en fil.</translation>
    </message>
    <message>
        <source>There are more shadow lights (%1) than lights (%2).</source>
        <translation>Der er flere skyggelys (%1) end lys (%2).</translation>
    </message>
    <message>
        <source>All %1 lights cast shadows.</source>
        <translation>Alle %1 lys kaster skygger.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not in order of time.</source>
        <translation>&quot;%1&quot; er ikke i tidsrækkefølge.</translation>
    </message>
    <message>
        <source>It was sorted.</source>
        <translation>Listen blev sorteret.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; has no length, so it points nowhere.</source>
        <translation>&quot;%1&quot; har ingen længde og peger derfor ingen steder hen.</translation>
    </message>
    <message>
        <source>Give a direction, such as [0, 0, 1].</source>
        <translation>Angiv en retning, fx [0, 0, 1].</translation>
    </message>
    <message>
        <source>Give a point in front of the camera.</source>
        <translation>Angiv et punkt foran kameraet.</translation>
    </message>
    <message>
        <source>The video has more than one source.</source>
        <translation>Videoen har mere end én kilde.</translation>
    </message>
    <message>
        <source>Keep one of &quot;file&quot;, &quot;frames&quot;, &quot;simulated_site&quot; and &quot;device&quot;.</source>
        <translation>Behold kun én af &quot;file&quot;, &quot;frames&quot;, &quot;simulated_site&quot; og &quot;device&quot;.</translation>
    </message>
    <message>
        <source>Only VISCA is sent over the link &quot;sony_ip&quot;.</source>
        <translation>Kun VISCA sendes over forbindelsen &quot;sony_ip&quot;.</translation>
    </message>
    <message>
        <source>Give &quot;udp&quot;, &quot;tcp&quot; or &quot;serial&quot;.</source>
        <translation>Angiv &quot;udp&quot;, &quot;tcp&quot; eller &quot;serial&quot;.</translation>
    </message>
    <message>
        <source>The sky camera has more than one source.</source>
        <translation>Himmelkameraet har mere end én kilde.</translation>
    </message>
    <message>
        <source>Keep one of &quot;file&quot;, &quot;device&quot; and &quot;simulated&quot;.</source>
        <translation>Behold kun én af &quot;file&quot;, &quot;device&quot; og &quot;simulated&quot;.</translation>
    </message>
    <message>
        <source>The simulated rig&apos;s camera cannot be the sky camera.</source>
        <translation>Den simulerede rigs kamera kan ikke være himmelkamera.</translation>
    </message>
    <message>
        <source>Give &quot;simulated&quot;: true instead of a device.</source>
        <translation>Angiv &quot;simulated&quot;: true i stedet for en enhed.</translation>
    </message>
    <message>
        <source>A fish-eye lens has four coefficients of distortion, not five.</source>
        <translation>Et fiskeøjeobjektiv har fire forvrængningskoefficienter, ikke fem.</translation>
    </message>
    <message>
        <source>Give k1, k2, k3, k4 and 0.</source>
        <translation>Angiv k1, k2, k3, k4 og 0.</translation>
    </message>
    <message>
        <source>The simulated camera has nothing to film.</source>
        <translation>Det simulerede kamera har intet at filme.</translation>
    </message>
    <message>
        <source>Add &quot;video.device.simulation&quot;.</source>
        <translation>Tilføj &quot;video.device.simulation&quot;.</translation>
    </message>
    <message>
        <source>The simulated camera&apos;s lens cannot stand off the axes of its head.</source>
        <translation>Det simulerede kameras objektiv kan ikke være forskudt fra hovedets akser.</translation>
    </message>
    <message>
        <source>Remove &quot;%1&quot;.</source>
        <translation>Fjern &quot;%1&quot;.</translation>
    </message>
    <message>
        <source>&quot;site.latitude&quot; cannot be %1: no place lies there.</source>
        <translation>&quot;site.latitude&quot; kan ikke være %1: Der ligger intet sted dér.</translation>
    </message>
    <message>
        <source>Give degrees from -90 (south) to 90 (north), and see that latitude and longitude are not swapped.</source>
        <translation>Angiv grader fra -90 (syd) til 90 (nord), og kontroller, at bredde- og længdegrad ikke er byttet om.</translation>
    </message>
    <message>
        <source>Outdoor lighting needs the site&apos;s place, to know where the sun is.</source>
        <translation>Udendørs belysning kræver locationens beliggenhed for at vide, hvor solen står.</translation>
    </message>
    <message>
        <source>Give it in Calibrate &gt; Daylight, or add &quot;site&quot; with &quot;latitude&quot; and &quot;longitude&quot; to the scene file.</source>
        <translation>Angiv den under Kalibrer &gt; Dagslys, eller føj &quot;site&quot; med &quot;latitude&quot; og &quot;longitude&quot; til scenefilen.</translation>
    </message>
    <message>
        <source>Outdoor lighting needs the time at which the probe was taken.</source>
        <translation>Udendørs belysning kræver det tidspunkt, hvor proben blev taget.</translation>
    </message>
    <message>
        <source>Give it in Calibrate &gt; Daylight, or add &quot;time&quot; to &quot;environment&quot; in the scene file.</source>
        <translation>Angiv det under Kalibrer &gt; Dagslys, eller føj &quot;time&quot; til &quot;environment&quot; i scenefilen.</translation>
    </message>
    <message>
        <source>The time &quot;%1&quot; (%2) has no offset, so its time zone is unknown.</source>
        <translation>Tidspunktet &quot;%1&quot; (%2) har ingen UTC-forskel, så tidszonen er ukendt.</translation>
    </message>
    <message>
        <source>Add that of the clock, with summer time, as in %1+02:00.</source>
        <translation>Tilføj urets UTC-forskel, inklusive sommertid, som i %1+02:00.</translation>
    </message>
    <message>
        <source>The time &quot;%1&quot; (%2) is not ISO 8601 with an offset.</source>
        <translation>Tidspunktet &quot;%1&quot; (%2) er ikke ISO 8601 med UTC-forskel.</translation>
    </message>
    <message>
        <source>Write it as in 2025-06-10T08:30:00+02:00.</source>
        <translation>Skriv det som 2025-06-10T08:30:00+02:00.</translation>
    </message>
    <message>
        <source>Give a value from %1 to %2.</source>
        <translation>Angiv en værdi fra %1 til %2.</translation>
    </message>
    <message>
        <source>%1 is used.</source>
        <translation>%1 bruges.</translation>
    </message>
    <message>
        <source>Projector %1</source>
        <translation>Projektor %1</translation>
    </message>
    <message>
        <source>Observer %1</source>
        <translation>Betragter %1</translation>
    </message>
    <message>
        <source>Light %1</source>
        <translation>Lys %1</translation>
    </message>
    <message>
        <source>Add one in the workstation, or add &quot;%1&quot; to the scene file.</source>
        <translation>Tilføj det manglende i arbejdsstationen, eller føj &quot;%1&quot; til scenefilen.</translation>
    </message>
    <message>
        <source>The showcase has no real object.</source>
        <translation>Montren har intet virkeligt objekt.</translation>
    </message>
    <message>
        <source>The showcase has no projector.</source>
        <translation>Montren har ingen projektor.</translation>
    </message>
    <message>
        <source>The showcase has no observer.</source>
        <translation>Montren har ingen betragter.</translation>
    </message>
    <message>
        <source>The showcase has no virtual light.</source>
        <translation>Montren har intet virtuelt lys.</translation>
    </message>
    <message>
        <source>%1 cannot see the screen in the mirror, since they are on opposite sides of it.</source>
        <translation>%1 kan ikke se skærmen i spejlet, da de er på hver sin side af det.</translation>
    </message>
    <message>
        <source>Check the corners of the screen and of the mirror.</source>
        <translation>Kontroller skærmens og spejlets hjørner.</translation>
    </message>
    <message>
        <source>%1 sees the back of the screen in the mirror.</source>
        <translation>%1 ser skærmens bagside i spejlet.</translation>
    </message>
    <message>
        <source>Name the screen&apos;s corners as they are when you face the screen itself.</source>
        <translation>Angiv skærmens hjørner, som de ligger, når du ser direkte på selve skærmen.</translation>
    </message>
    <message>
        <source>The sides of the screen of %1 meet at %2 degrees.</source>
        <translation>Siderne på skærmen til %1 mødes i en vinkel på %2 grader.</translation>
    </message>
    <message>
        <source>Measure its corners again.</source>
        <translation>Mål dens hjørner igen.</translation>
    </message>
    <message>
        <source>&quot;%1.look_at&quot; is the camera&apos;s own position.</source>
        <translation>&quot;%1.look_at&quot; er kameraets egen position.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; has %2 entries.</source>
        <translation>&quot;%1&quot; har %2 elementer.</translation>
    </message>
    <message>
        <source>Keep %1 at most.</source>
        <translation>Behold højst %1.</translation>
    </message>
    <message>
        <source>Two observers&apos; trackers listen on port %1.</source>
        <translation>To betragteres trackere lytter på port %1.</translation>
    </message>
    <message>
        <source>Give each a port of its own.</source>
        <translation>Giv dem hver sin port.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is %2, and there is no such projector.</source>
        <translation>&quot;%1&quot; er %2, og den projektor findes ikke.</translation>
    </message>
    <message>
        <source>Add the projector to &quot;projectors&quot;.</source>
        <translation>Føj projektoren til &quot;projectors&quot;.</translation>
    </message>
    <message>
        <source>Projectors count from 0: give a value from 0 to %1.</source>
        <translation>Projektorer tælles fra 0: Angiv en værdi fra 0 til %1.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; lists no photograph.</source>
        <translation>&quot;%1&quot; indeholder ingen fotos.</translation>
    </message>
    <message>
        <source>Give at least one under full white and one under full black.</source>
        <translation>Angiv mindst ét under helt hvidt og ét under helt sort.</translation>
    </message>
    <message>
        <source>The corners of &quot;%1&quot; lie on one line.</source>
        <translation>Hjørnerne i &quot;%1&quot; ligger på én linje.</translation>
    </message>
    <message>
        <source>Give three corners of a rectangle.</source>
        <translation>Angiv tre hjørner af et rektangel.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; gives no position.</source>
        <translation>&quot;%1&quot; giver ingen position.</translation>
    </message>
    <message>
        <source>Give the protocol &quot;freed&quot;.</source>
        <translation>Angiv protokollen &quot;freed&quot;.</translation>
    </message>
    <message>
        <source>Give four corners of a flat shape, anticlockwise as seen from the side that the light shines on.</source>
        <translation>Angiv fire hjørner af en plan figur, mod uret set fra den side, lyset skinner mod.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is crossed, bent or has no area.</source>
        <translation>&quot;%1&quot; krydser sig selv, er bøjet eller har intet areal.</translation>
    </message>
    <message>
        <source>This is no name for a scene file.</source>
        <translation>Dette navn kan ikke bruges til en scenefil.</translation>
    </message>
    <message>
        <source>End it with .json.</source>
        <translation>Lad det ende på .json.</translation>
    </message>
</context>
<context>
    <name>ProjectThings</name>
    <message>
        <source>Light %1, ambient</source>
        <translation>Lys %1, omgivende</translation>
    </message>
    <message>
        <source>Light %1, with a shadow map</source>
        <translation>Lys %1, med skyggekort</translation>
    </message>
    <message>
        <source>A drag carries its whole motion. Pause to set a key.</source>
        <translation>Et træk flytter hele bevægelsen. Sæt på pause for at sætte en keyframe.</translation>
    </message>
    <message>
        <source>A drag sets its key at %L1 s.</source>
        <translation>Et træk sætter keyframen ved %L1 s.</translation>
    </message>
    <message>
        <source>Plane %1</source>
        <translation>Plan %1</translation>
    </message>
    <message>
        <source>Camera</source>
        <translation>Kamera</translation>
    </message>
    <message>
        <source>The head&apos;s calibration gives its place.</source>
        <translation>Hovedets kalibrering bestemmer dets placering.</translation>
    </message>
    <message>
        <source>Moving it overrides its calibration.</source>
        <translation>Flytning tilsidesætter kalibreringen.</translation>
    </message>
    <message>
        <source>Probe</source>
        <translation>Probe</translation>
    </message>
</context>
<context>
    <name>ProjectorText</name>
    <message>
        <source>The camera cannot see the projection: it faces no real surface that the projector lights.</source>
        <translation>Kameraet kan ikke se projektionen: Det vender ikke mod nogen virkelig flade, som projektoren belyser.</translation>
    </message>
    <message>
        <source>Aim both at the real parts, and check their calibrations.</source>
        <translation>Ret begge mod de virkelige dele, og kontroller deres kalibreringer.</translation>
    </message>
    <message>
        <source>The capture is overexposed: %1% of what is lit is clipped, and cannot be measured.</source>
        <translation>Optagelsen er overeksponeret: %1% af det belyste er klippet og kan ikke måles.</translation>
    </message>
    <message>
        <source>Shorten the exposure, and capture again.</source>
        <translation>Forkort eksponeringen, og optag igen.</translation>
    </message>
    <message>
        <source>The camera sees no projection: white is hardly brighter than black.</source>
        <translation>Kameraet ser ingen projektion: Hvidt er næsten ikke lysere end sort.</translation>
    </message>
    <message>
        <source>Check that the projector is on and uncovered, that white and black are not swapped, and that the surface is not black.</source>
        <translation>Kontroller, at projektoren er tændt og ikke tildækket, at hvidt og sort ikke er byttet om, og at fladen ikke er sort.</translation>
    </message>
    <message>
        <source>The capture is underexposed: the projector&apos;s white reaches only %1% of the camera&apos;s range.</source>
        <translation>Optagelsen er undereksponeret: Projektorens hvide når kun %1% af kameraets område.</translation>
    </message>
    <message>
        <source>Lengthen the exposure, and capture again.</source>
        <translation>Forlæng eksponeringen, og optag igen.</translation>
    </message>
    <message>
        <source>%1% of what was measured is a black surface, on which no projector can paint light.</source>
        <translation>%1% af det målte er en sort flade, som ingen projektor kan male lys på.</translation>
    </message>
    <message>
        <source>Give it a lighter, matte finish. If it is not black, check the calibrations and the model.</source>
        <translation>Giv den en lysere, mat overflade. Hvis den ikke er sort, så kontroller kalibreringerne og modellen.</translation>
    </message>
    <message>
        <source>%1% of what was measured gives back more light than it gets, and is taken as white.</source>
        <translation>%1% af det målte kaster mere lys tilbage, end det modtager, og regnes for hvidt.</translation>
    </message>
    <message>
        <source>Measure the projector&apos;s intensity with a card at this exposure, and check that the surface is matte.</source>
        <translation>Mål projektorens intensitet med et gråkort ved denne eksponering, og kontroller, at fladen er mat.</translation>
    </message>
    <message>
        <source>Where they overlap, this capture differs by %1% from that of %2.</source>
        <translation>Hvor de overlapper, afviger denne optagelse %1% fra optagelsen i %2.</translation>
    </message>
    <message>
        <source>Lock the camera&apos;s exposure, and check the object&apos;s pose and the projectors&apos; intensities.</source>
        <translation>Lås kameraets eksponering, og kontroller objektets stilling og projektorernes intensitet.</translation>
    </message>
    <message>
        <source>The photographs differ in size.</source>
        <translation>Fotoene har forskellig størrelse.</translation>
    </message>
    <message>
        <source>Take them all with one camera, and do not crop them.</source>
        <translation>Tag dem alle med samme kamera, og beskær dem ikke.</translation>
    </message>
    <message>
        <source>Reading Gray codes</source>
        <translation>Aflæser Gray-koder</translation>
    </message>
    <message>
        <source>The camera cannot see the projection: white is no brighter than black.</source>
        <translation>Kameraet kan ikke se projektionen: Hvidt er ikke lysere end sort.</translation>
    </message>
    <message>
        <source>Check that the projector is on and aimed where the camera looks, and that the exposure is neither too short nor too long.</source>
        <translation>Kontroller, at projektoren er tændt og rettet derhen, hvor kameraet ser, og at eksponeringen hverken er for kort eller for lang.</translation>
    </message>
    <message>
        <source>The stripes cannot be read.</source>
        <translation>Striberne kan ikke aflæses.</translation>
    </message>
    <message>
        <source>Focus the projector and the camera, shorten the exposure, and check the projector&apos;s delay.</source>
        <translation>Stil skarpt med projektoren og kameraet, forkort eksponeringen, og kontroller projektorens forsinkelse.</translation>
    </message>
    <message>
        <source>There is no such folder.</source>
        <translation>Mappen findes ikke.</translation>
    </message>
    <message>
        <source>Name a folder with a photograph of each pattern.</source>
        <translation>Angiv en mappe med et foto af hvert mønster.</translation>
    </message>
    <message>
        <source>It holds %1 photographs, but a projector of %2 × %3 has %4 patterns.</source>
        <translation>Den rummer %1 fotos, men en projektor på %2 × %3 har %4 mønstre.</translation>
    </message>
    <message>
        <source>Check the projector&apos;s size, and keep one photograph of each pattern there.</source>
        <translation>Kontroller projektorens billedstørrelse, og hav ét foto af hvert mønster i mappen.</translation>
    </message>
    <message>
        <source>The board %1 is not found under white.</source>
        <translation>Pladen %1 blev ikke fundet under hvidt lys.</translation>
    </message>
    <message>
        <source>Count its inner corners, and keep all of it in the camera&apos;s view.</source>
        <translation>Tæl dens indre hjørner, og hold hele pladen i kameraets synsfelt.</translation>
    </message>
    <message>
        <source>Less than half of the board has readable stripes on it.</source>
        <translation>Under halvdelen af pladen har striber, der kan aflæses.</translation>
    </message>
    <message>
        <source>Hold it still, in the projector&apos;s light and focus.</source>
        <translation>Hold den stille, i projektorens lys og fokus.</translation>
    </message>
    <message>
        <source>The photographs are not of the calibrated camera&apos;s size.</source>
        <translation>Fotoene har ikke det kalibrerede kameras billedstørrelse.</translation>
    </message>
    <message>
        <source>Calibrate the camera at the size that it is used at.</source>
        <translation>Kalibrer kameraet ved den størrelse, det bruges med.</translation>
    </message>
    <message>
        <source>Hardly any stripes are seen on the real parts&apos; model.</source>
        <translation>Der ses næsten ingen striber på modellen af de virkelige dele.</translation>
    </message>
    <message>
        <source>Aim the projector at the real parts, and check the camera&apos;s calibration.</source>
        <translation>Ret projektoren mod de virkelige dele, og kontroller kameraets kalibrering.</translation>
    </message>
    <message>
        <source>Too few poses of the board: %1 of at least %2.</source>
        <translation>For få stillinger af pladen: %1 af mindst %2.</translation>
    </message>
    <message>
        <source>Take five or more, with the board tilted in different ways.</source>
        <translation>Optag fem eller flere, med pladen vippet på forskellige måder.</translation>
    </message>
    <message>
        <source>This pose is of another board.</source>
        <translation>Denne stilling er optaget med en anden plade.</translation>
    </message>
    <message>
        <source>Remove the poses, and take them again.</source>
        <translation>Fjern stillingerne, og optag dem igen.</translation>
    </message>
    <message>
        <source>Pose %1 was left out. %2</source>
        <translation>Stilling %1 blev udeladt. %2</translation>
    </message>
    <message>
        <source>The poses do not agree. Keep the board flat and still, move neither device, and switch off any keystone correction.</source>
        <translation>Stillingerne stemmer ikke overens. Hold pladen plan og stille, flyt ingen af enhederne, og slå al keystone-korrektion fra.</translation>
    </message>
    <message>
        <source>The lenses are uncertain. Add poses, tilted by about 30 degrees in different ways.</source>
        <translation>Objektiverne er usikkert bestemt. Tilføj stillinger, vippet cirka 30 grader i forskellige retninger.</translation>
    </message>
    <message>
        <source>%1 poses fit to %2 px RMS, and the focal lengths are known to %3%.</source>
        <translation>%1 stillinger passer med %2 px RMS, og brændvidderne kendes inden for %3%.</translation>
    </message>
    <message>
        <source>Solving for the pair</source>
        <translation>Beregner parret</translation>
    </message>
    <message>
        <source>These fiducials do not lead to any real lens.</source>
        <translation>Disse paspunkter fører ikke til noget virkeligt objektiv.</translation>
    </message>
    <message>
        <source>Check that each mark is on the right fiducial and that the picture is not mirrored, and add fiducials at other depths.</source>
        <translation>Kontroller, at hver markering sidder på det rette paspunkt, og at billedet ikke er spejlvendt, og tilføj paspunkter i andre dybder.</translation>
    </message>
    <message>
        <source>Focal length %1 px, principal point (%2, %3)
Position (%4, %5, %6) m</source>
        <translation>Brændvidde %1 px, hovedpunkt (%2; %3)
Position (%4; %5; %6) m</translation>
    </message>
    <message>
        <source>Too few fiducials are marked: %1 of at least %2.</source>
        <translation>For få paspunkter er markeret: %1 af mindst %2.</translation>
    </message>
    <message>
        <source>Mark more, spread over the picture and at different depths.</source>
        <translation>Marker flere, spredt over billedet og i forskellige dybder.</translation>
    </message>
    <message>
        <source>The fiducials lie on one line.</source>
        <translation>Paspunkterne ligger på én linje.</translation>
    </message>
    <message>
        <source>Add some far from it.</source>
        <translation>Tilføj nogle langt fra den.</translation>
    </message>
    <message>
        <source>The fiducials lie in one plane, which does not tell the lens from the distance.</source>
        <translation>Paspunkterne ligger i ét plan, så objektiv og afstand ikke kan skilles ad.</translation>
    </message>
    <message>
        <source>Add some well off that plane, or find the lens with a board first.</source>
        <translation>Tilføj nogle et godt stykke fra det plan, eller bestem først objektivet med en plade.</translation>
    </message>
    <message>
        <source>%1 misses by %2 px and was left out. Mark it again, or check its place.</source>
        <translation>%1 afviger %2 px og blev udeladt. Marker det igen, eller kontroller dets placering.</translation>
    </message>
    <message>
        <source>Many points fit badly and were left out. Check that the model is like the real parts.</source>
        <translation>Mange punkter passer dårligt og blev udeladt. Kontroller, at modellen svarer til de virkelige dele.</translation>
    </message>
    <message>
        <source>The points do not agree. Check the marks and the model&apos;s measures, and switch off any keystone correction.</source>
        <translation>Punkterne stemmer ikke overens. Kontroller markeringerne og modellens mål, og slå al keystone-korrektion fra.</translation>
    </message>
    <message>
        <source>The points leave the lens and the distance uncertain. Add some at other depths, and near the picture&apos;s edges.</source>
        <translation>Punkterne bestemmer ikke objektivet og afstanden sikkert. Tilføj nogle i andre dybder og nær billedets kanter.</translation>
    </message>
    <message>
        <source>%1 points fit to %2 px RMS, and the position is known to %3% of the distance.</source>
        <translation>%1 punkter passer med %2 px RMS, og positionen kendes inden for %3% af afstanden.</translation>
    </message>
    <message>
        <source>The result is good.</source>
        <translation>Resultatet er godt.</translation>
    </message>
    <message>
        <source>The result is doubtful.</source>
        <translation>Resultatet er tvivlsomt.</translation>
    </message>
    <message>
        <source>The result cannot be trusted.</source>
        <translation>Resultatet er ikke pålideligt.</translation>
    </message>
    <message>
        <source>Capture %1 lacks its projector, or its white or black photographs.</source>
        <translation>Optagelse %1 mangler sin projektor eller sine hvide eller sorte fotos.</translation>
    </message>
    <message>
        <source>Give it all three, or remove it.</source>
        <translation>Giv den alle tre, eller fjern den.</translation>
    </message>
    <message>
        <source>Capture %1 has %2 by %2 pieces, but %3 white photographs.</source>
        <translation>Optagelse %1 har %2 gange %2 felter, men %3 hvide fotos.</translation>
    </message>
    <message>
        <source>List the same number for each piece, piece after piece.</source>
        <translation>Angiv samme antal for hvert felt, felt efter felt.</translation>
    </message>
    <message>
        <source>Reading the captures</source>
        <translation>Indlæser optagelserne</translation>
    </message>
    <message>
        <source>Removing scattered light</source>
        <translation>Fjerner spredt lys</translation>
    </message>
    <message>
        <source>It has %1 × %2 pixels, but its capture&apos;s camera has %3 × %4.</source>
        <translation>Det har %1 × %2 pixels, men optagelsens kamera har %3 × %4.</translation>
    </message>
    <message>
        <source>Use the photograph as it was taken, or calibrate the camera at this size.</source>
        <translation>Brug fotoet, som det blev taget, eller kalibrer kameraet ved denne størrelse.</translation>
    </message>
    <message>
        <source>The projector&apos;s white does not brighten the card.</source>
        <translation>Projektorens hvide gør ikke gråkortet lysere.</translation>
    </message>
    <message>
        <source>Lay the card where the projector lights it, and measure again.</source>
        <translation>Læg gråkortet, hvor projektoren belyser det, og mål igen.</translation>
    </message>
    <message>
        <source>No projector has such a black level. Keep the room&apos;s light steady, and measure again.</source>
        <translation>Ingen projektor har sådan et sortniveau. Hold rummets lys konstant, og mål igen.</translation>
    </message>
    <message>
        <source>The black level is as stated. Cover the lens to measure it.</source>
        <translation>Sortniveauet er som angivet. Dæk objektivet til for at måle det.</translation>
    </message>
    <message>
        <source>The response is no plain curve. Switch off the projector&apos;s dynamic contrast and white boost, and lock the camera&apos;s exposure.</source>
        <translation>Responskurven er ikke en enkel kurve. Slå projektorens dynamiske kontrast og hvidforstærkning fra, og lås kameraets eksponering.</translation>
    </message>
    <message>
        <source>The response is sRGB&apos;s, to %1 levels RMS.</source>
        <translation>Responskurven er sRGB, inden for %1 niveauer RMS.</translation>
    </message>
    <message>
        <source>The response is a gamma of %1, to %2 levels RMS.</source>
        <translation>Responskurven er en gamma på %1, inden for %2 niveauer RMS.</translation>
    </message>
    <message>
        <source>Check that the projector is on, uncovered and on the chosen output, and that both are aimed at the real parts.</source>
        <translation>Kontroller, at projektoren er tændt, ikke er tildækket og sidder i den valgte udgang, og at begge er rettet mod de virkelige dele.</translation>
    </message>
    <message>
        <source>The camera is not calibrated.</source>
        <translation>Kameraet er ikke kalibreret.</translation>
    </message>
    <message>
        <source>Mark its fiducials first.</source>
        <translation>Marker først dets paspunkter.</translation>
    </message>
    <message>
        <source>The camera&apos;s picture changed its size.</source>
        <translation>Kameraets billede skiftede størrelse.</translation>
    </message>
    <message>
        <source>Try again.</source>
        <translation>Prøv igen.</translation>
    </message>
    <message>
        <source>Finding the exposure</source>
        <translation>Finder eksponeringen</translation>
    </message>
    <message>
        <source>Measuring the delay</source>
        <translation>Måler forsinkelsen</translation>
    </message>
    <message>
        <source>The picture is overexposed, and the exposure cannot be shortened from here.</source>
        <translation>Billedet er overeksponeret, og eksponeringen kan ikke forkortes herfra.</translation>
    </message>
    <message>
        <source>The picture is underexposed, and the exposure cannot be lengthened from here.</source>
        <translation>Billedet er undereksponeret, og eksponeringen kan ikke forlænges herfra.</translation>
    </message>
    <message>
        <source>Use the camera&apos;s iris, or lock another exposure in the Devices panel.</source>
        <translation>Brug kameraets blænde, eller lås en anden eksponering i panelet Enheder.</translation>
    </message>
    <message>
        <source>The card&apos;s rectangle leaves the picture.</source>
        <translation>Gråkortets rektangel går ud over billedet.</translation>
    </message>
    <message>
        <source>Draw it again, within the card.</source>
        <translation>Tegn det igen, inden for gråkortet.</translation>
    </message>
    <message>
        <source>The card is overexposed.</source>
        <translation>Gråkortet er overeksponeret.</translation>
    </message>
    <message>
        <source>Shorten the exposure, or use a darker card.</source>
        <translation>Forkort eksponeringen, eller brug et mørkere gråkort.</translation>
    </message>
    <message>
        <source>The rectangle is not all on one flat, well lit surface of the model.</source>
        <translation>Rektanglet ligger ikke helt på én plan, godt belyst flade af modellen.</translation>
    </message>
    <message>
        <source>Lay the card flat on such a surface, and draw the rectangle within it.</source>
        <translation>Læg gråkortet fladt på sådan en flade, og tegn rektanglet inden for det.</translation>
    </message>
    <message>
        <source>Reading the card</source>
        <translation>Aflæser gråkortet</translation>
    </message>
    <message>
        <source>The card is underexposed, or the projector does not light it.</source>
        <translation>Gråkortet er undereksponeret, eller projektoren belyser det ikke.</translation>
    </message>
    <message>
        <source>Uncover the projector, lengthen the exposure, or use a lighter card.</source>
        <translation>Fjern projektorens tildækning, forlæng eksponeringen, eller brug et lysere gråkort.</translation>
    </message>
    <message>
        <source>The projector still lights the card.</source>
        <translation>Projektoren belyser stadig gråkortet.</translation>
    </message>
    <message>
        <source>Cover its lens wholly, and measure again.</source>
        <translation>Dæk dens objektiv helt til, og mål igen.</translation>
    </message>
    <message>
        <source>Photographing</source>
        <translation>Fotograferer</translation>
    </message>
    <message>
        <source>The projector&apos;s pictures come later than its delay says, or the room&apos;s light changed.</source>
        <translation>Projektorens billeder kommer senere, end dens forsinkelse angiver, eller rummets lys har ændret sig.</translation>
    </message>
    <message>
        <source>Test the projector and the camera on the first page, and capture again.</source>
        <translation>Test projektoren og kameraet på første side, og optag igen.</translation>
    </message>
    <message>
        <source>This camera&apos;s exposure cannot be changed from here.</source>
        <translation>Dette kameras eksponering kan ikke ændres herfra.</translation>
    </message>
    <message>
        <source>Leave the exposure at 0 stops, and lock it in the Devices panel or on the camera.</source>
        <translation>Lad eksponeringen stå på 0 stop, og lås den i panelet Enheder eller på kameraet.</translation>
    </message>
    <message>
        <source>The camera does not offer this exposure.</source>
        <translation>Kameraet understøtter ikke denne eksponering.</translation>
    </message>
    <message>
        <source>Choose one nearer to 0 stops, and use the iris.</source>
        <translation>Vælg en tættere på 0 stop, og brug blænden.</translation>
    </message>
    <message>
        <source>Setting up the simulated rig</source>
        <translation>Sætter den simulerede rig op</translation>
    </message>
    <message>
        <source>The simulated projector has another size of picture.</source>
        <translation>Den simulerede projektor har en anden billedstørrelse.</translation>
    </message>
    <message>
        <source>Switch the simulated rig off and on again.</source>
        <translation>Slå den simulerede rig fra og til igen.</translation>
    </message>
    <message>
        <source>%1 points fit to %2 px RMS, as the camera places them.</source>
        <translation>%1 punkter passer inden for %2 px RMS, sådan som kameraet placerer dem.</translation>
    </message>
    <message>
        <source>With only %1 fiducials, a wrong one may go unnoticed. Add some more.</source>
        <translation>Med kun %1 paspunkter kan et forkert gå ubemærket hen. Tilføj flere.</translation>
    </message>
</context>
<context>
    <name>Readiness</name>
    <message>
        <source>%1: not calibrated; the project&apos;s values are used</source>
        <translation>%1: ikke kalibreret; projektets værdier bruges</translation>
    </message>
    <message>
        <source>Devices</source>
        <translation>Enheder</translation>
    </message>
    <message>
        <source>Calibrations</source>
        <translation>Kalibreringer</translation>
    </message>
    <message>
        <source>Assets</source>
        <translation>Ressourcer</translation>
    </message>
    <message>
        <source>Cues</source>
        <translation>Cues</translation>
    </message>
    <message>
        <source>Frame rate</source>
        <translation>Billedfrekvens</translation>
    </message>
    <message>
        <source>The show is ready.</source>
        <translation>Showet er klar.</translation>
    </message>
    <message>
        <source>The show can run, but see the warnings.</source>
        <translation>Showet kan køre, men se advarslerne.</translation>
    </message>
    <message>
        <source>The show is not ready.</source>
        <translation>Showet er ikke klar.</translation>
    </message>
    <message>
        <source>Outputs</source>
        <translation>Udgange</translation>
    </message>
    <message>
        <source>Only the workstation&apos;s check can see whether they are connected.</source>
        <translation>Kun arbejdsstationens kontrol kan se, om de er tilsluttet.</translation>
    </message>
</context>
<context>
    <name>Render</name>
    <message>
        <source>The model has no clips.</source>
        <translation>Modellen har ingen klip.</translation>
    </message>
    <message>
        <source>Export it with its animations, or choose no clip.</source>
        <translation>Eksporter den med dens animationer, eller vælg Intet klip.</translation>
    </message>
    <message>
        <source>The model has no clip &quot;%1&quot;.</source>
        <translation>Modellen har ikke klippet &quot;%1&quot;.</translation>
    </message>
    <message>
        <source>Choose one of %1.</source>
        <translation>Vælg mellem %1.</translation>
    </message>
    <message>
        <source>Outdoor lighting needs the site&apos;s place and the probe&apos;s time.</source>
        <translation>Udendørs belysning kræver locationens beliggenhed og probens tidspunkt.</translation>
    </message>
    <message>
        <source>Give them in the daylight wizard, or as &quot;site&quot; and &quot;environment.time&quot;.</source>
        <translation>Angiv dem i dagslysguiden eller som &quot;site&quot; og &quot;environment.time&quot;.</translation>
    </message>
    <message>
        <source>Taking the light out of the probe</source>
        <translation>Trækker lyset ud af proben</translation>
    </message>
    <message>
        <source>No real surface is trusted, so the light cannot follow the video.</source>
        <translation>Ingen virkelig flade er pålidelig, så lyset kan ikke følge videoen.</translation>
    </message>
    <message>
        <source>Model the ground, and paint diffuse surfaces in the daylight wizard.</source>
        <translation>Modeller terrænet, og mal diffuse flader i dagslysguiden.</translation>
    </message>
    <message>
        <source>Gathering the site&apos;s light</source>
        <translation>Indsamler locationens lys</translation>
    </message>
    <message>
        <source>This machine offers no OpenGL 4.5 context.</source>
        <translation>Denne maskine har ingen OpenGL 4.5-kontekst.</translation>
    </message>
    <message>
        <source>Install the graphics card&apos;s driver, or the packages libegl-mesa0 and libgl1-mesa-dri to draw on the CPU.</source>
        <translation>Installer grafikkortets driver, eller pakkerne libegl-mesa0 og libgl1-mesa-dri for at tegne med CPU&apos;en.</translation>
    </message>
    <message>
        <source>The graphics device has run out of memory.</source>
        <translation>Grafikenheden er løbet tør for hukommelse.</translation>
    </message>
    <message>
        <source>Use fewer shadow lights, smaller maps or smaller models.</source>
        <translation>Brug færre skyggelys, mindre kort eller mindre modeller.</translation>
    </message>
    <message>
        <source>The quality settings would take too much memory.</source>
        <translation>Kvalitetsindstillingerne ville kræve for meget hukommelse.</translation>
    </message>
    <message>
        <source>Only the strongest %1 lights cast shadows.</source>
        <translation>Kun de %1 stærkeste lys kaster skygger.</translation>
    </message>
    <message>
        <source>A layer scale of %L1 is used.</source>
        <translation>Der bruges en lagskala på %L1.</translation>
    </message>
    <message>
        <source>Soft light is computed once in %1 pixels each way.</source>
        <translation>Blødt lys beregnes én gang pr. %1 pixel på hver led.</translation>
    </message>
    <message>
        <source>Reading %1</source>
        <translation>Læser %1</translation>
    </message>
    <message>
        <source>Reading the light probe</source>
        <translation>Læser lysproben</translation>
    </message>
    <message>
        <source>The classic pipeline does not follow the daylight.</source>
        <translation>Den klassiske pipeline følger ikke dagslyset.</translation>
    </message>
    <message>
        <source>The objects keep the light of the probe.</source>
        <translation>Objekterne beholder probens lys.</translation>
    </message>
    <message>
        <source>Cutting the probe into lights</source>
        <translation>Opdeler proben i lys</translation>
    </message>
    <message>
        <source>its clip sends a vertex to no place</source>
        <translation>dens klip sender et hjørnepunkt til en ugyldig position</translation>
    </message>
    <message>
        <source>Preparing %1</source>
        <translation>Forbereder %1</translation>
    </message>
    <message>
        <source>Even when simplified, the model has more than %L1 vertices.</source>
        <translation>Selv efter forenkling har modellen mere end %L1 hjørnepunkter.</translation>
    </message>
    <message>
        <source>Join its parts, or reduce it in a modelling program.</source>
        <translation>Saml dens dele, eller reducer den i et modelleringsprogram.</translation>
    </message>
    <message>
        <source>Finding the site&apos;s shadows</source>
        <translation>Finder locationens skygger</translation>
    </message>
</context>
<context>
    <name>Report</name>
    <message>
        <source>Hand-over report, made by Penumbra %1 on %2</source>
        <translation>Afleveringsrapport, udarbejdet af Penumbra %1 den %2</translation>
    </message>
    <message>
        <source>The states are those that the project recorded. The verdicts and plots below come from solving again the observations that it keeps.</source>
        <translation>Tilstandene er dem, projektet har registreret. Vurderingerne og diagrammerne nedenfor stammer fra en ny beregning ud fra de gemte observationer.</translation>
    </message>
    <message>
        <source>Date</source>
        <translation>Dato</translation>
    </message>
    <message>
        <source>A report is a PDF document.</source>
        <translation>En rapport er et PDF-dokument.</translation>
    </message>
    <message>
        <source>End the name with .pdf.</source>
        <translation>Lad navnet ende på .pdf.</translation>
    </message>
    <message>
        <source>Page %1 of %2</source>
        <translation>Side %1 af %2</translation>
    </message>
    <message>
        <source>Residuals across the picture, %1 times their size</source>
        <translation>Residualer hen over billedet, forstørret %1 gange</translation>
    </message>
    <message>
        <source>Picture</source>
        <translation>Billede</translation>
    </message>
    <message>
        <source>Model</source>
        <translation>Model</translation>
    </message>
    <message>
        <source>Fish-eye</source>
        <translation>Fiskeøje</translation>
    </message>
    <message>
        <source>Pinhole</source>
        <translation>Pinhole</translation>
    </message>
    <message>
        <source>Focal length</source>
        <translation>Brændvidde</translation>
    </message>
    <message>
        <source>Principal point</source>
        <translation>Hovedpunkt</translation>
    </message>
    <message>
        <source>Distortion</source>
        <translation>Forvrængning</translation>
    </message>
    <message>
        <source>Board</source>
        <translation>Plade</translation>
    </message>
    <message>
        <source>Views used</source>
        <translation>Brugte skud</translation>
    </message>
    <message>
        <source>%1 of %2</source>
        <translation>%1 af %2</translation>
    </message>
    <message>
        <source>Error (RMS)</source>
        <translation>Fejl (RMS)</translation>
    </message>
    <message>
        <source>Typical uncertainty</source>
        <translation>Typisk usikkerhed</translation>
    </message>
    <message>
        <source>The error of each view; a cross is one that was left out</source>
        <translation>Fejlen for hvert skud; et kryds er et udeladt skud</translation>
    </message>
    <message>
        <source>How uncertain each part of the picture is, in pixels</source>
        <translation>Usikkerheden i hver del af billedet, i pixel</translation>
    </message>
    <message>
        <source>Position</source>
        <translation>Position</translation>
    </message>
    <message>
        <source>Lean</source>
        <translation>Hældning</translation>
    </message>
    <message>
        <source>Zeros of pan and tilt</source>
        <translation>Nulpunkter for pan og tilt</translation>
    </message>
    <message>
        <source>Camera on the head</source>
        <translation>Kameraet på hovedet</translation>
    </message>
    <message>
        <source>Delay of the video</source>
        <translation>Videoens forsinkelse</translation>
    </message>
    <message>
        <source>Fixpoints</source>
        <translation>Fikspunkter</translation>
    </message>
    <message>
        <source>Error, each left out (RMS)</source>
        <translation>Fejl, udeladt på skift (RMS)</translation>
    </message>
    <message>
        <source>Uncertainty of the position</source>
        <translation>Positionens usikkerhed</translation>
    </message>
    <message>
        <source>Each observation&apos;s miss with its fixpoint left out; a cross does not fit</source>
        <translation>Hver observations afvigelse, når dens fikspunkt udelades; et kryds passer ikke</translation>
    </message>
    <message>
        <source>Yes</source>
        <translation>Ja</translation>
    </message>
    <message>
        <source>No</source>
        <translation>Nej</translation>
    </message>
    <message>
        <source>Turned to the site</source>
        <translation>Drejet efter locationen</translation>
    </message>
    <message>
        <source>Matched to the video</source>
        <translation>Matchet til videoen</translation>
    </message>
    <message>
        <source>The miss of each fixpoint in the probe</source>
        <translation>Hvert fikspunkts afvigelse i proben</translation>
    </message>
    <message>
        <source>File</source>
        <translation>Fil</translation>
    </message>
    <message>
        <source>The probe</source>
        <translation>Proben</translation>
    </message>
    <message>
        <source>The probe, %1 stops darker</source>
        <translation>Proben, %1 stop mørkere</translation>
    </message>
    <message>
        <source>Latitude and longitude</source>
        <translation>Bredde- og længdegrad</translation>
    </message>
    <message>
        <source>North</source>
        <translation>Nord</translation>
    </message>
    <message>
        <source>The sky camera&apos;s miss of the sun at each sighting</source>
        <translation>Himmelkameraets afvigelse fra solen ved hver pejling</translation>
    </message>
    <message>
        <source>cannot be checked</source>
        <translation>kan ikke kontrolleres</translation>
    </message>
    <message>
        <source>Intensity</source>
        <translation>Intensitet</translation>
    </message>
    <message>
        <source>Black level</source>
        <translation>Sortniveau</translation>
    </message>
    <message>
        <source>Covered of what the projectors light</source>
        <translation>Dækket af det, projektorerne belyser</translation>
    </message>
    <message>
        <source>The captured colours; what is striped is not covered</source>
        <translation>De optagne farver; det stribede er ikke dækket</translation>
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
        <translation>Der er %L1 observationer, og højst %L2 kan indgå i beregningen.</translation>
    </message>
    <message>
        <source>Keep a hundred or so that are well spread.</source>
        <translation>Behold omkring hundrede, der er godt spredt.</translation>
    </message>
    <message>
        <source>The fixpoint &quot;%1&quot; is more than 1,000 km from the origin.</source>
        <translation>Fikspunktet &quot;%1&quot; er mere end 1.000 km fra origo.</translation>
    </message>
    <message>
        <source>Give coordinates in metres from a point at the site, as the site model has them.</source>
        <translation>Angiv koordinater i meter fra et punkt på locationen, som i locationmodellen.</translation>
    </message>
    <message>
        <source>A number of %1 is absurdly large.</source>
        <translation>Et tal i %1 er urimeligt stort.</translation>
    </message>
    <message>
        <source>Correct it or remove it.</source>
        <translation>Ret det, eller fjern det.</translation>
    </message>
    <message>
        <source>Some readings have the tracker&apos;s position, and others have not.</source>
        <translation>Nogle aflæsninger har trackerens position, andre har ikke.</translation>
    </message>
    <message>
        <source>Give it for all of them or for none.</source>
        <translation>Angiv den for alle eller for ingen.</translation>
    </message>
    <message>
        <source>%1 clicks lie outside the lens&apos;s picture of %2 x %3 pixels.</source>
        <translation>%1 klik ligger uden for objektivets billede på %2 x %3 pixel.</translation>
    </message>
    <message>
        <source>Use a lens of the pictures&apos; size, and count u to the right and v down from the top left.</source>
        <translation>Brug et objektiv til billedernes størrelse, og tæl u mod højre og v nedad fra øverste venstre hjørne.</translation>
    </message>
    <message>
        <source>Some observations do not fit, and the rest are not enough.</source>
        <translation>Nogle observationer passer ikke, og resten er ikke nok.</translation>
    </message>
    <message>
        <source>These observations do not fix where the camera is.</source>
        <translation>Disse observationer fastlægger ikke, hvor kameraet er.</translation>
    </message>
    <message>
        <source>Check them, and add fixpoints that are further apart: to the left and right, high and low, near and distant.</source>
        <translation>Kontroller dem, og tilføj mere spredte fikspunkter: til venstre og højre, højt og lavt, nært og fjernt.</translation>
    </message>
    <message>
        <source>The lens comes out %L1 m from the head&apos;s axes and %L2 m from the fixpoints, which cannot be in metres.</source>
        <translation>Objektivet beregnes til at være %L1 m fra hovedets akser og %L2 m fra fikspunkterne, som derfor ikke kan være i meter.</translation>
    </message>
    <message>
        <source>Give them in metres, or name the unit in the table&apos;s headings, as in &quot;x (mm)&quot;.</source>
        <translation>Angiv dem i meter, eller skriv enheden i tabellens overskrifter, som i &quot;x (mm)&quot;.</translation>
    </message>
    <message>
        <source>The head was panned by less than 5 degrees, so its axes cannot be found.</source>
        <translation>Hovedet blev panoreret mindre end 5 grader, så dets akser kan ikke bestemmes.</translation>
    </message>
    <message>
        <source>Aim at fixpoints far to the left and right.</source>
        <translation>Sigt mod fikspunkter langt til venstre og højre.</translation>
    </message>
    <message>
        <source>Placing the camera</source>
        <translation>Placerer kameraet</translation>
    </message>
    <message>
        <source>Looking for the cause of a poor fit</source>
        <translation>Leder efter årsagen til den dårlige tilpasning</translation>
    </message>
    <message>
        <source>No place of the camera agrees with most of the observations.</source>
        <translation>Ingen placering af kameraet stemmer med de fleste af observationerne.</translation>
    </message>
    <message>
        <source>Check that each names the right fixpoint, that the lens is this camera&apos;s, and that the tracker counts degrees, to the right and upward.</source>
        <translation>Kontroller, at hver af dem nævner det rigtige fikspunkt, at objektivet er dette kameras, og at trackeren tæller i grader, mod højre og opad.</translation>
    </message>
    <message>
        <source>Checking the result</source>
        <translation>Kontrollerer resultatet</translation>
    </message>
    <message>
        <source>The picture is %1 × %2, which is not the shape of the lens&apos;s %3 × %4.</source>
        <translation>Billedet er %1 × %2 og har ikke samme format som objektivets %3 × %4.</translation>
    </message>
    <message>
        <source>Calibrate the lens for such pictures, or tick &quot;Find the focal length too&quot; on the first page.</source>
        <translation>Kalibrer objektivet til sådanne billeder, eller sæt flueben ved &quot;Find også brændvidden&quot; på første side.</translation>
    </message>
    <message>
        <source>The picture is mirrored, or the clicks&apos; u and v are mixed up.</source>
        <translation>Billedet er spejlvendt, eller klikkenes u og v er byttet om.</translation>
    </message>
    <message>
        <source>Turn off the camera&apos;s mirror. Count u to the right and v down, from the top left.</source>
        <translation>Slå kameraets spejlvending fra. Tæl u mod højre og v nedad fra øverste venstre hjørne.</translation>
    </message>
    <message>
        <source>The fixpoints are a mirror image of what the camera sees.</source>
        <translation>Fikspunkterne er et spejlbillede af det, kameraet ser.</translation>
    </message>
    <message>
        <source>Two coordinates are swapped, or one has the wrong sign. Surveyors often put north first; here x is east, y north and z up.</source>
        <translation>To koordinater er byttet om, eller en har forkert fortegn. Landmålere sætter ofte nord først; her er x øst, y nord og z op.</translation>
    </message>
    <message>
        <source>Or else the picture is mirrored, or v was counted upward.</source>
        <translation>Ellers er billedet spejlvendt, eller v er talt opad.</translation>
    </message>
    <message>
        <source>Reverse its sign in the tracker&apos;s settings, or in the tables.</source>
        <translation>Vend fortegnet i trackerens indstillinger eller i tabellerne.</translation>
    </message>
    <message>
        <source>The pan counts the wrong way: it must grow to the right.</source>
        <translation>Pan tæller den forkerte vej: Værdien skal vokse mod højre.</translation>
    </message>
    <message>
        <source>The tilt counts the wrong way: it must grow upward.</source>
        <translation>Tilt tæller den forkerte vej: Værdien skal vokse opad.</translation>
    </message>
    <message>
        <source>Pan and tilt are swapped.</source>
        <translation>Pan og tilt er byttet om.</translation>
    </message>
    <message>
        <source>Swap the encoders or the columns.</source>
        <translation>Byt om på enkoderne eller kolonnerne.</translation>
    </message>
    <message>
        <source>The roll counts the wrong way: it must grow clockwise.</source>
        <translation>Roll tæller den forkerte vej: Værdien skal vokse med uret.</translation>
    </message>
    <message>
        <source>The tracker&apos;s positions and the fixpoints are in different units.</source>
        <translation>Trackerens positioner og fikspunkterne er i forskellige enheder.</translation>
    </message>
    <message>
        <source>Give both in metres.</source>
        <translation>Angiv begge i meter.</translation>
    </message>
    <message>
        <source>Too few different fixpoints were seen: %1 of at least %2.</source>
        <translation>Der er set for få forskellige fikspunkter: %1 af mindst %2.</translation>
    </message>
    <message>
        <source>Add more, far apart and both near and distant. Ten or so are a good number.</source>
        <translation>Tilføj flere, langt fra hinanden og både nære og fjerne. Omkring ti er et godt antal.</translation>
    </message>
    <message>
        <source>The fixpoints lie on one line, and the camera could be anywhere round it.</source>
        <translation>Fikspunkterne ligger på én linje, og kameraet kan være hvor som helst omkring den.</translation>
    </message>
    <message>
        <source>Add two or more that are well off that line.</source>
        <translation>Tilføj mindst to i god afstand fra linjen.</translation>
    </message>
    <message>
        <source>The cross hair alone cannot tell how the camera is rolled on the head.</source>
        <translation>Trådkorset alene kan ikke afsløre kameraets roll på hovedet.</translation>
    </message>
    <message>
        <source>Click at least two fixpoints near the edges of a frozen frame.</source>
        <translation>Klik på mindst to fikspunkter nær kanterne af en frossen frame.</translation>
    </message>
    <message>
        <source>There are too few sightings and clicks: %1 of at least %2.</source>
        <translation>Der er for få pejlinger og klik: %1 af mindst %2.</translation>
    </message>
    <message>
        <source>Aim at more fixpoints, or click more in frozen frames.</source>
        <translation>Sigt mod flere fikspunkter, eller klik på flere i frosne frames.</translation>
    </message>
    <message>
        <source>The pan reading never changes, so the head&apos;s axes cannot be found.</source>
        <translation>Pan-aflæsningen ændrer sig aldrig, så hovedets akser kan ikke bestemmes.</translation>
    </message>
    <message>
        <source>Aim at fixpoints far to the left and right, and check that the tracker follows. A camera that never turns is calibrated as a fixed one.</source>
        <translation>Sigt mod fikspunkter langt til venstre og højre, og kontroller, at trackeren følger med. Et kamera, der aldrig drejer, kalibreres som et fast kamera.</translation>
    </message>
    <message>
        <source>The head pans %1 degrees for each one that it reports.</source>
        <translation>Hovedet panorerer %1 grader for hver grad, det melder.</translation>
    </message>
    <message>
        <source>The head tilts %1 degrees for each one that it reports.</source>
        <translation>Hovedet tilter %1 grader for hver grad, det melder.</translation>
    </message>
    <message>
        <source>The readings seem to be radians. Give degrees, or head the columns &quot;pan (rad)&quot; and &quot;tilt (rad)&quot;.</source>
        <translation>Aflæsningerne ser ud til at være i radianer. Angiv grader, eller kald kolonnerne &quot;pan (rad)&quot; og &quot;tilt (rad)&quot;.</translation>
    </message>
    <message>
        <source>Divide the tracker&apos;s counts per turn by that, and take the observations again.</source>
        <translation>Divider trackerens impulser pr. omgang med det tal, og tag observationerne igen.</translation>
    </message>
    <message>
        <source>The lens does not match the clicks, which call for %1 times its focal length.</source>
        <translation>Objektivet passer ikke til klikkene, som kræver %1 gange dets brændvidde.</translation>
    </message>
    <message>
        <source>Calibrate the lens again, at the zoom, focus and picture size that are in use.</source>
        <translation>Kalibrer objektivet igen med den zoom, det fokus og den billedstørrelse, der bruges.</translation>
    </message>
    <message>
        <source>The key &quot;%1&quot; is missing.</source>
        <translation>Nøglen &quot;%1&quot; mangler.</translation>
    </message>
    <message>
        <source>Correct it, or write the file again with calibrate-rig.</source>
        <translation>Ret det, eller skriv filen igen med calibrate-rig.</translation>
    </message>
    <message>
        <source>The value of &quot;%1&quot; is of the wrong kind.</source>
        <translation>Værdien af &quot;%1&quot; er af forkert type.</translation>
    </message>
    <message>
        <source>The key &quot;%1&quot; is unknown.</source>
        <translation>Nøglen &quot;%1&quot; er ukendt.</translation>
    </message>
    <message>
        <source>This is JSON, but not a rig&apos;s calibration.</source>
        <translation>Dette er JSON, men ikke en rigkalibrering.</translation>
    </message>
    <message>
        <source>Give a file that calibrate-rig or the wizard wrote.</source>
        <translation>Angiv en fil skrevet af calibrate-rig eller guiden.</translation>
    </message>
    <message>
        <source>The file&apos;s format is not 1, which is what this version reads.</source>
        <translation>Filens format er ikke 1, som er det, denne version læser.</translation>
    </message>
    <message>
        <source>Open it with a newer Penumbra.</source>
        <translation>Åbn den med en nyere Penumbra.</translation>
    </message>
    <message>
        <source>line %1</source>
        <translation>linje %1</translation>
    </message>
    <message>
        <source>The unit &quot;%1&quot; of the column &quot;%2&quot; is unknown.</source>
        <translation>Enheden &quot;%1&quot; i kolonnen &quot;%2&quot; er ukendt.</translation>
    </message>
    <message>
        <source>Use one of: %1.</source>
        <translation>Brug en af: %1.</translation>
    </message>
    <message>
        <source>The column &quot;%1&quot; names no unit, but its fellows do.</source>
        <translation>Kolonnen &quot;%1&quot; angiver ingen enhed, men det gør de tilhørende kolonner.</translation>
    </message>
    <message>
        <source>Name the unit in each of %1.</source>
        <translation>Angiv enheden i hver af %1.</translation>
    </message>
    <message>
        <source>Two different fixpoints are called &quot;%1&quot;.</source>
        <translation>To forskellige fikspunkter hedder &quot;%1&quot;.</translation>
    </message>
    <message>
        <source>Rename or remove one.</source>
        <translation>Omdøb eller fjern det ene.</translation>
    </message>
    <message>
        <source>The table has no rows.</source>
        <translation>Tabellen har ingen rækker.</translation>
    </message>
    <message>
        <source>Nothing is taken from it.</source>
        <translation>Der hentes intet fra den.</translation>
    </message>
    <message>
        <source>The clicks have different readings, so the camera is not a fixed one.</source>
        <translation>Klikkene har forskellige aflæsninger, så kameraet er ikke fast.</translation>
    </message>
    <message>
        <source>Keep the clicks of one picture, or calibrate it as a camera on a head.</source>
        <translation>Behold klikkene fra ét billede, eller kalibrer det som et kamera på et hoved.</translation>
    </message>
    <message>
        <source>An observation of &quot;%1&quot; stands twice.</source>
        <translation>En observation af &quot;%1&quot; står der to gange.</translation>
    </message>
    <message>
        <source>It counts once.</source>
        <translation>Den tæller én gang.</translation>
    </message>
    <message>
        <source>The calibration is good.</source>
        <translation>Kalibreringen er god.</translation>
    </message>
    <message>
        <source>The calibration is doubtful.</source>
        <translation>Kalibreringen er tvivlsom.</translation>
    </message>
    <message>
        <source>The calibration is not fit for use.</source>
        <translation>Kalibreringen er ikke brugbar.</translation>
    </message>
    <message>
        <source>A fixpoint that is left out is missed by %L1 px, and the overlay is uncertain by %L2 px.</source>
        <translation>Et udeladt fikspunkt rammes med en afvigelse på %L1 px, og overlayet har en usikkerhed på %L2 px.</translation>
    </message>
    <message>
        <source>It fits &quot;%1&quot;, which was probably taken for it.</source>
        <translation>Observationen passer til &quot;%1&quot;, som det nok blev forvekslet med.</translation>
    </message>
    <message>
        <source>Take it again, or remove it.</source>
        <translation>Tag observationen igen, eller fjern den.</translation>
    </message>
    <message>
        <source>No observation of that fixpoint fits: check its coordinates.</source>
        <translation>Ingen observation af det fikspunkt passer: Kontroller dets koordinater.</translation>
    </message>
    <message>
        <source>Check the fixpoint&apos;s coordinates, and that it is the one that was seen.</source>
        <translation>Kontroller fikspunktets koordinater, og at det er det, der blev set.</translation>
    </message>
    <message>
        <source>Only %1 of the %2 observations agree. Check whether the camera, its zoom or the encoders&apos; zeros moved between them.</source>
        <translation>Kun %1 af de %2 observationer stemmer overens. Kontroller, om kameraet, dets zoom eller enkodernes nulpunkter har flyttet sig undervejs.</translation>
    </message>
    <message>
        <source>it misses by %L1 px</source>
        <translation>afvigelsen er %L1 px</translation>
    </message>
    <message>
        <source>the fixpoint is out of view</source>
        <translation>fikspunktet er uden for billedet</translation>
    </message>
    <message>
        <source>Left out %1: %2.</source>
        <translation>Udelod %1: %2.</translation>
    </message>
    <message>
        <source>The observations disagree by %L1 px. Aim and click with the loupe, and check the fixpoints&apos; coordinates, the lens, and the head for play.</source>
        <translation>Observationerne afviger indbyrdes med %L1 px. Sigt og klik med luppen, og kontroller fikspunkternes koordinater, objektivet, og om hovedet har slør.</translation>
    </message>
    <message>
        <source>The result leans on single fixpoints, most of all on &quot;%1&quot;. Add others in that direction and at that distance.</source>
        <translation>Resultatet hviler på enkelte fikspunkter, især &quot;%1&quot;. Tilføj andre i samme retning og afstand.</translation>
    </message>
    <message>
        <source>To make the overlay more certain, click more fixpoints, out to the picture&apos;s corners and both near and distant.</source>
        <translation>Gør overlayet sikrere ved at klikke på flere fikspunkter, helt ud i billedets hjørner og både nære og fjerne.</translation>
    </message>
    <message>
        <source>With only %1 fixpoints, a wrong one may go unnoticed. Add some more.</source>
        <translation>Med kun %1 fikspunkter kan et forkert blive overset. Tilføj nogle flere.</translation>
    </message>
    <message>
        <source>The head was seen over only %L1 degrees of pan and %L2 of tilt, and is unchecked beyond. Aim at fixpoints all over the range that will be used.</source>
        <translation>Hovedet er kun observeret over %L1 graders pan og %L2 graders tilt og er ikke kontrolleret derudover. Sigt mod fikspunkter i hele det område, der skal bruges.</translation>
    </message>
    <message>
        <source>The fixpoints lie in one plane, where mirrored coordinates fit as well. Check that the camera comes out on the right side, or add one off the plane.</source>
        <translation>Fikspunkterne ligger i ét plan, hvor spejlede koordinater passer lige så godt. Kontroller, at kameraet havner på den rigtige side, eller tilføj et uden for planet.</translation>
    </message>
    <message>
        <source>The fixpoints come out %L1 m from the camera. If they are not, give them in metres, or name the unit in the table&apos;s headings, as in &quot;x (mm)&quot;.</source>
        <translation>Fikspunkterne beregnes til at være %L1 m fra kameraet. Hvis de ikke er det, så angiv dem i meter, eller skriv enheden i tabellens overskrifter, som i &quot;x (mm)&quot;.</translation>
    </message>
    <message>
        <source>The head comes out leaning by %L1 degrees. If it stands upright, the fixpoints&apos; z does not point up.</source>
        <translation>Hovedet beregnes til at hælde %L1 grader. Hvis det står lodret, peger fikspunkternes z ikke opad.</translation>
    </message>
    <message>
        <source>The picture comes out upside down. If it is not, the fixpoints&apos; coordinates are mirrored or their z does not point up.</source>
        <translation>Billedet beregnes til at stå på hovedet. Hvis det ikke gør det, er fikspunkternes koordinater spejlet, eller deres z peger ikke opad.</translation>
    </message>
    <message>
        <source>The head comes out hanging upside down. If it stands, pan and tilt both count the wrong way, which the result makes up for.</source>
        <translation>Hovedet beregnes til at hænge omvendt. Hvis det står op, tæller både pan og tilt den forkerte vej, hvilket resultatet kompenserer for.</translation>
    </message>
    <message>
        <source>The camera comes out turned on its side. If it is not, the fixpoints&apos; z does not point up.</source>
        <translation>Kameraet beregnes til at ligge på siden. Hvis det ikke gør det, peger fikspunkternes z ikke opad.</translation>
    </message>
    <message>
        <source>Most fixpoints are far outside the site model, or hidden by it. Check that both have the same origin, axes and unit.</source>
        <translation>De fleste fikspunkter er langt uden for locationmodellen eller skjult af den. Kontroller, at begge har samme origo, akser og enhed.</translation>
    </message>
    <message>
        <source>the sighting of &quot;%1&quot;</source>
        <translation>pejlingen af &quot;%1&quot;</translation>
    </message>
    <message>
        <source>the click on &quot;%1&quot; in frame %2</source>
        <translation>klikket på &quot;%1&quot; i frame %2</translation>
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
        <translation>Pan</translation>
    </message>
    <message>
        <source>Pan at reading 0</source>
        <translation>Pan ved aflæsning 0</translation>
    </message>
    <message>
        <source>Tilt</source>
        <translation>Tilt</translation>
    </message>
    <message>
        <source>Tilt at reading 0</source>
        <translation>Tilt ved aflæsning 0</translation>
    </message>
    <message>
        <source>Camera&apos;s roll</source>
        <translation>Kameraets roll</translation>
    </message>
    <message>
        <source>Camera&apos;s yaw</source>
        <translation>Kameraets yaw</translation>
    </message>
    <message>
        <source>Lens right, down, ahead</source>
        <translation>Objektiv højre, ned, frem</translation>
    </message>
    <message>
        <source>%L1, %L2, %L3 ± %L4 mm</source>
        <translation>%L1; %L2; %L3 ± %L4 mm</translation>
    </message>
    <message>
        <source>Lean about X</source>
        <translation>Hældning om X</translation>
    </message>
    <message>
        <source>Lean about Y</source>
        <translation>Hældning om Y</translation>
    </message>
    <message>
        <source>Focal length</source>
        <translation>Brændvidde</translation>
    </message>
    <message>
        <source>%L1 ± %L2 px</source>
        <translation>%L1 ± %L2 px</translation>
    </message>
    <message>
        <source>Residual</source>
        <translation>Residual</translation>
    </message>
    <message>
        <source>%L1 px RMS</source>
        <translation>%L1 px RMS</translation>
    </message>
    <message>
        <source>The video is %L1 ± %L2 ms behind the tracker.</source>
        <translation>Videoen er %L1 ± %L2 ms bagud i forhold til trackeren.</translation>
    </message>
    <message>
        <source>That is not very certain. Measure again, swinging faster and turning back more often.</source>
        <translation>Det er ikke særlig sikkert. Mål igen, sving hurtigere, og vend oftere.</translation>
    </message>
    <message>
        <source>From frame to frame it varies by %L1 ms, so the overlay will shake in a fast pan. Look for a busy network or computer.</source>
        <translation>Det varierer %L1 ms fra frame til frame, så overlayet vil ryste i en hurtig panorering. Undersøg, om netværket eller computeren er belastet.</translation>
    </message>
    <message>
        <source>Only %1 frames came.</source>
        <translation>Der kom kun %1 frames.</translation>
    </message>
    <message>
        <source>Check that the camera is running, and measure for longer.</source>
        <translation>Kontroller, at kameraet kører, og mål i længere tid.</translation>
    </message>
    <message>
        <source>Following the picture</source>
        <translation>Følger billedet</translation>
    </message>
    <message>
        <source>The picture&apos;s motion could not be followed.</source>
        <translation>Billedets bevægelse kunne ikke følges.</translation>
    </message>
    <message>
        <source>Face something with sharp detail, and pan more slowly or shorten the exposure.</source>
        <translation>Peg mod noget med skarpe detaljer, og panorer langsommere, eller forkort eksponeringen.</translation>
    </message>
    <message>
        <source>The speed of the pan changed too little to show the delay.</source>
        <translation>Panoreringens hastighed ændrede sig for lidt til at vise forsinkelsen.</translation>
    </message>
    <message>
        <source>Swing the camera left and right, turning back about once a second.</source>
        <translation>Sving kameraet til venstre og højre, og vend cirka en gang i sekundet.</translation>
    </message>
    <message>
        <source>The picture does not move as the tracker says, at any delay from %1 to %2 ms.</source>
        <translation>Billedet bevæger sig ikke, som trackeren siger, ved nogen forsinkelse fra %1 til %2 ms.</translation>
    </message>
    <message>
        <source>Check the tracker&apos;s connection, sign and counts per turn, and that little else moves in the picture.</source>
        <translation>Kontroller trackerens forbindelse, fortegn og impulser pr. omgang, og at ikke meget andet bevæger sig i billedet.</translation>
    </message>
    <message>
        <source>The camera&apos;s place is uncertain by %L1 m, so the overlay holds only at the fixpoints&apos; distance. Add some that are much nearer or further.</source>
        <translation>Kameraets position er usikker med %L1 m, så overlejringen passer kun i fikspunkternes afstand. Tilføj nogle, der er meget nærmere eller fjernere.</translation>
    </message>
</context>
<context>
    <name>SessionText</name>
    <message>
        <source>The last frame is a single picture.</source>
        <translation>Den sidste frame er et enkelt billede.</translation>
    </message>
    <message>
        <source>End its name in .png or .exr.</source>
        <translation>Lad navnet ende på .png eller .exr.</translation>
    </message>
    <message>
        <source>Timing frame %1 of %2</source>
        <translation>Tager tid på frame %1 af %2</translation>
    </message>
    <message>
        <source>The video has no time, so the sun stands where it did in the probe.</source>
        <translation>Videoen har intet tidspunkt, så solen står, hvor den stod i proben.</translation>
    </message>
    <message>
        <source>Give the time in the daylight wizard, or as &quot;video.time&quot;.</source>
        <translation>Angiv tidspunktet i dagslysguiden eller som &quot;video.time&quot;.</translation>
    </message>
    <message>
        <source>This kind of output cannot be written.</source>
        <translation>Denne type output kan ikke skrives.</translation>
    </message>
    <message>
        <source>End its name in .png or .exr for a picture, or in .mp4 or .mkv for a video. An image sequence can also go into a folder.</source>
        <translation>Lad navnet ende på .png eller .exr for et billede eller på .mp4 eller .mkv for en video. En billedsekvens kan også gemmes i en mappe.</translation>
    </message>
    <message>
        <source>The frames run from 0 to %1.</source>
        <translation>Framenumrene går fra 0 til %1.</translation>
    </message>
    <message>
        <source>Start the range within them.</source>
        <translation>Start intervallet inden for dem.</translation>
    </message>
    <message>
        <source>The range ends there.</source>
        <translation>Intervallet slutter dér.</translation>
    </message>
    <message>
        <source>Rendering frame %1 of %2</source>
        <translation>Renderer frame %1 af %2</translation>
    </message>
    <message>
        <source>Following the daylight to frame %1</source>
        <translation>Følger dagslyset frem til frame %1</translation>
    </message>
    <message>
        <source>The result would replace one of the scene&apos;s own files.</source>
        <translation>Resultatet ville erstatte en af scenens egne filer.</translation>
    </message>
    <message>
        <source>Choose another output.</source>
        <translation>Vælg et andet output.</translation>
    </message>
    <message>
        <source>Two frames of the sequence would both get this name.</source>
        <translation>To frames i sekvensen ville begge få dette navn.</translation>
    </message>
    <message>
        <source>Give every frame a name of its own, or render to a video file.</source>
        <translation>Giv hver frame sit eget navn, eller render til en videofil.</translation>
    </message>
    <message>
        <source>Only OpenEXR files can hold layers.</source>
        <translation>Kun OpenEXR-filer kan indeholde lag.</translation>
    </message>
    <message>
        <source>End the name in .exr.</source>
        <translation>Lad navnet ende på .exr.</translation>
    </message>
    <message>
        <source>Only the composite view has layers.</source>
        <translation>Kun visningen Komposit har lag.</translation>
    </message>
    <message>
        <source>Choose that view.</source>
        <translation>Vælg den visning.</translation>
    </message>
    <message>
        <source>The range holds no frames.</source>
        <translation>Intervallet indeholder ingen frames.</translation>
    </message>
    <message>
        <source>Let it end at or after its first frame.</source>
        <translation>Lad det slutte ved eller efter sin første frame.</translation>
    </message>
    <message>
        <source>Every frame of the range would get this name.</source>
        <translation>Alle frames i intervallet ville få dette navn.</translation>
    </message>
    <message>
        <source>Put #### in the name, where the frame&apos;s number is to go.</source>
        <translation>Sæt #### i navnet, hvor framens nummer skal stå.</translation>
    </message>
    <message>
        <source>A live camera has no frames to skip to.</source>
        <translation>Et livekamera har ingen frames at springe til.</translation>
    </message>
    <message>
        <source>Make a recording in the Devices panel, and render from that.</source>
        <translation>Lav en optagelse i panelet Enheder, og render ud fra den.</translation>
    </message>
    <message>
        <source>Rendering the picture</source>
        <translation>Renderer billedet</translation>
    </message>
    <message>
        <source>The scene has no video.</source>
        <translation>Scenen har ingen video.</translation>
    </message>
    <message>
        <source>Choose one in the workstation, or add &quot;video&quot; to the scene file.</source>
        <translation>Vælg en i arbejdsstationen, eller føj &quot;video&quot; til scenefilen.</translation>
    </message>
    <message>
        <source>The scene has no light probe.</source>
        <translation>Scenen har ingen lysprobe.</translation>
    </message>
    <message>
        <source>Choose one in the workstation, or add &quot;environment&quot; to the scene file.</source>
        <translation>Vælg en i arbejdsstationen, eller føj &quot;environment&quot; til scenefilen.</translation>
    </message>
    <message>
        <source>The scene has no camera.</source>
        <translation>Scenen har intet kamera.</translation>
    </message>
    <message>
        <source>Set one in the workstation, or add &quot;camera&quot; to the scene file.</source>
        <translation>Opsæt et i arbejdsstationen, eller føj &quot;camera&quot; til scenefilen.</translation>
    </message>
    <message>
        <source>The scene shows no virtual object, so there is nothing to tune.</source>
        <translation>Scenen viser intet virtuelt objekt, så der er intet at optimere.</translation>
    </message>
    <message>
        <source>Add one first.</source>
        <translation>Tilføj et først.</translation>
    </message>
    <message>
        <source>Preparing the scene</source>
        <translation>Forbereder scenen</translation>
    </message>
    <message>
        <source>Rendering at the highest quality</source>
        <translation>Renderer i højeste kvalitet</translation>
    </message>
    <message>
        <source>Measuring setting %1 of %2</source>
        <translation>Måler indstilling %1 af %2</translation>
    </message>
    <message>
        <source>Best at %1 fps or more: %2 (%3 fps, error %4).</source>
        <translation>Bedst ved mindst %1 fps: %2 (%3 fps, fejl %4).</translation>
    </message>
    <message>
        <source>No setting holds %1 fps on this machine, so nothing was changed. The fastest: %2 (%3 fps, error %4).</source>
        <translation>Ingen indstilling holder %1 fps på denne maskine, så intet blev ændret. Den hurtigste: %2 (%3 fps, fejl %4).</translation>
    </message>
    <message>
        <source>N %1, M %2, maps %3 px, layer %4%, soft step %5</source>
        <translation>N %1, M %2, kort %3 px, lag %4%, trin for blødt lys %5</translation>
    </message>
    <message>
        <source>N %1, M %2, maps %3 px, layer %4%, soft step %5, no bounce</source>
        <translation>N %1, M %2, kort %3 px, lag %4%, trin for blødt lys %5, intet reflekslys</translation>
    </message>
    <message>
        <source>The scene is a showcase, which has no video to draw into.</source>
        <translation>Scenen er en montre, som ikke har nogen video at tegne i.</translation>
    </message>
    <message>
        <source>Use &apos;penumbra showcase&apos; for its pictures.</source>
        <translation>Brug &apos;penumbra showcase&apos; til dens billeder.</translation>
    </message>
    <message>
        <source>A showcase has no layers and no numbered frames.</source>
        <translation>En montre har hverken lag eller nummererede frames.</translation>
    </message>
    <message>
        <source>Name one picture or one video.</source>
        <translation>Angiv ét billede eller én video.</translation>
    </message>
    <message>
        <source>Drawing the showcase</source>
        <translation>Tegner montren</translation>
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
        <translation>Scene</translation>
    </message>
    <message>
        <source>Frame rate</source>
        <translation>Billedfrekvens</translation>
    </message>
    <message>
        <source>It cannot be measured until the scene can be drawn.</source>
        <translation>Den kan ikke måles, før scenen kan tegnes.</translation>
    </message>
    <message>
        <source>Waiting for the devices</source>
        <translation>Venter på enhederne</translation>
    </message>
    <message>
        <source>It does not answer.</source>
        <translation>Enheden svarer ikke.</translation>
    </message>
    <message>
        <source>It runs, but has been lost before. Check its cable.</source>
        <translation>Enheden kører, men er faldet ud tidligere. Kontroller kablet.</translation>
    </message>
    <message>
        <source>None is needed.</source>
        <translation>Ikke påkrævet.</translation>
    </message>
    <message>
        <source>It gives %L1 frames a second.</source>
        <translation>Det leverer %L1 frames i sekundet.</translation>
    </message>
    <message>
        <source>Its exposure, gain or white balance is automatic, so the virtual objects will not match the video. Lock them in the Devices panel.</source>
        <translation>Eksponering, gain eller hvidbalance er automatisk, så de virtuelle objekter vil ikke matche videoen. Lås dem i panelet Enheder.</translation>
    </message>
    <message>
        <source>Tracker</source>
        <translation>Tracker</translation>
    </message>
    <message>
        <source>It gives %L1 readings a second.</source>
        <translation>Den leverer %L1 aflæsninger i sekundet.</translation>
    </message>
    <message>
        <source>OSC</source>
        <translation>OSC</translation>
    </message>
    <message>
        <source>The show will listen on %1, port %2.</source>
        <translation>Showet vil lytte på %1, port %2.</translation>
    </message>
    <message>
        <source>The show will not listen on %1, port %2, until you allow it in the Cues panel.</source>
        <translation>Showet lytter ikke på %1, port %2, før du tillader det i panelet Cues.</translation>
    </message>
    <message>
        <source>Cues</source>
        <translation>Cues</translation>
    </message>
    <message>
        <source>There are none, so every object is on show.</source>
        <translation>Der er ingen, så alle objekter vises.</translation>
    </message>
    <message>
        <source>%1 in all, starting with %2.</source>
        <translation>%1 i alt, begyndende med %2.</translation>
    </message>
    <message>
        <source>It is hidden in the Objects list, so its cues cannot show it.</source>
        <translation>Det er skjult i listen Objekter, så dets cues kan ikke vise det.</translation>
    </message>
    <message>
        <source>No cue shows it.</source>
        <translation>Intet cue viser det.</translation>
    </message>
    <message>
        <source>Files</source>
        <translation>Filer</translation>
    </message>
    <message>
        <source>All %1 are there.</source>
        <translation>Alle %1 er til stede.</translation>
    </message>
    <message>
        <source>Timing the cue %1</source>
        <translation>Tager tid på cuet %1</translation>
    </message>
    <message>
        <source>Slowest cue: %1</source>
        <translation>Langsomste cue: %1</translation>
    </message>
    <message>
        <source>Sky camera</source>
        <translation>Himmelkamera</translation>
    </message>
    <message>
        <source>The governor will lower the quality.</source>
        <translation>Regulatoren vil sænke kvaliteten.</translation>
    </message>
    <message>
        <source>Tune it, or switch the governor on.</source>
        <translation>Optimer det, eller slå regulatoren til.</translation>
    </message>
    <message>
        <source>%L1 frames a second, for a target of %L2. %3</source>
        <translation>%L1 frames i sekundet mod et mål på %L2. %3</translation>
    </message>
    <message>
        <source>The camera is lost; its last picture is held.</source>
        <translation>Kameraet er faldet ud; dets seneste billede fastholdes.</translation>
    </message>
    <message>
        <source>There is no camera.</source>
        <translation>Der er intet kamera.</translation>
    </message>
    <message>
        <source>The camera is back after %1 s.</source>
        <translation>Kameraet er tilbage efter %1 s.</translation>
    </message>
    <message>
        <source>The tracker is lost; its last pose is held.</source>
        <translation>Trackeren er faldet ud; den seneste kamerastilling fastholdes.</translation>
    </message>
    <message>
        <source>There is no tracker.</source>
        <translation>Der er ingen tracker.</translation>
    </message>
    <message>
        <source>The tracker is back after %1 s.</source>
        <translation>Trackeren er tilbage efter %1 s.</translation>
    </message>
    <message>
        <source>The picture cannot be drawn. %1</source>
        <translation>Billedet kan ikke tegnes. %1</translation>
    </message>
    <message>
        <source>The picture is drawn again.</source>
        <translation>Billedet tegnes igen.</translation>
    </message>
    <message>
        <source>The sky camera is back.</source>
        <translation>Himmelkameraet er tilbage.</translation>
    </message>
    <message>
        <source>The daylight is measured again.</source>
        <translation>Dagslyset måles igen.</translation>
    </message>
    <message>
        <source>Tracker of %1</source>
        <translation>Tracker til %1</translation>
    </message>
    <message>
        <source>Looking at the light</source>
        <translation>Undersøger lyset</translation>
    </message>
    <message>
        <source>The projectors are too dim for %L1% of the real surfaces in view. Lower the virtual lights.</source>
        <translation>Projektorerne er for svage til %L1% af de synlige virkelige flader. Dæmp de virtuelle lys.</translation>
    </message>
    <message>
        <source>Use fewer lights, simpler models or smaller pictures.</source>
        <translation>Brug færre lys, enklere modeller eller mindre billeder.</translation>
    </message>
    <message>
        <source>No longer so: %1</source>
        <translation>Gælder ikke længere: %1</translation>
    </message>
    <message>
        <source>The tracker of %1 is lost; its last position is held.</source>
        <translation>Trackeren til %1 er faldet ud; dens seneste position beholdes.</translation>
    </message>
    <message>
        <source>%1 is not tracked, and stays at its fixed position.</source>
        <translation>%1 trackes ikke og bliver på sin faste position.</translation>
    </message>
</context>
<context>
    <name>ShowcasePages</name>
    <message>
        <source>Change the Output</source>
        <translation>Skift udgang</translation>
    </message>
    <message>
        <source>Output</source>
        <translation>Udgang</translation>
    </message>
    <message>
        <source>Position</source>
        <translation>Position</translation>
    </message>
    <message>
        <source>Aimed at</source>
        <translation>Rettet mod</translation>
    </message>
    <message>
        <source>Roll</source>
        <translation>Roll</translation>
    </message>
    <message>
        <source>Clockwise, as seen from behind</source>
        <translation>Med uret, set bagfra</translation>
    </message>
    <message>
        <source>°</source>
        <translation>°</translation>
    </message>
    <message>
        <source>Picture</source>
        <translation>Billede</translation>
    </message>
    <message>
        <source>Width and height, in pixels</source>
        <translation>Bredde og højde, i pixels</translation>
    </message>
    <message>
        <source>Angle</source>
        <translation>Vinkel</translation>
    </message>
    <message>
        <source>Across the picture&apos;s width</source>
        <translation>Over billedets bredde</translation>
    </message>
    <message>
        <source>Projector</source>
        <translation>Projektor</translation>
    </message>
    <message>
        <source>The output of this computer that it is plugged into</source>
        <translation>Den udgang på denne computer, som den er sluttet til</translation>
    </message>
    <message>
        <source>Without an output it lights only the preview.</source>
        <translation>Uden en udgang lyser den kun i forhåndsvisningen.</translation>
    </message>
    <message>
        <source>Its picture goes there in a show, and while Outputs is on.</source>
        <translation>Dens billede sendes dertil under et show, og når Udgange er slået til.</translation>
    </message>
    <message>
        <source>Take the Output&apos;s Size</source>
        <translation>Brug udgangens størrelse</translation>
    </message>
    <message>
        <source>The lens keeps its angle</source>
        <translation>Objektivet beholder sin vinkel</translation>
    </message>
    <message>
        <source>Calibrate and Capture…</source>
        <translation>Kalibrer og optag…</translation>
    </message>
    <message>
        <source>Reflectance was captured under it, and holds only for the values below. Removing it removes those captures.</source>
        <translation>Der er optaget reflektans i dens lys, og den gælder kun for værdierne nedenfor. Fjerner du projektoren, fjernes de optagelser også.</translation>
    </message>
    <message>
        <source>Place and lens</source>
        <translation>Placering og objektiv</translation>
    </message>
    <message>
        <source>Axis at</source>
        <translation>Akse ved</translation>
    </message>
    <message>
        <source>The principal point, in pixels. With lens shift it may lie beyond the picture&apos;s edge</source>
        <translation>Hovedpunktet, i pixels. Med lens shift kan det ligge uden for billedets kant</translation>
    </message>
    <message>
        <source>Light</source>
        <translation>Lys</translation>
    </message>
    <message>
        <source>Its white</source>
        <translation>Hvid farve</translation>
    </message>
    <message>
        <source>Intensity</source>
        <translation>Intensitet</translation>
    </message>
    <message>
        <source>Of its full white, in the units of a point light</source>
        <translation>Ved helt hvidt, i samme enheder som et punktlys</translation>
    </message>
    <message>
        <source>Black level</source>
        <translation>Sortniveau</translation>
    </message>
    <message>
        <source>Its black, as a share of its white</source>
        <translation>Dens sorte som andel af dens hvide</translation>
    </message>
    <message>
        <source>Observer</source>
        <translation>Betragter</translation>
    </message>
    <message>
        <source>The output of this computer that shows the overlay</source>
        <translation>Den udgang på denne computer, der viser overlayet</translation>
    </message>
    <message>
        <source>Without an output the overlay is only previewed.</source>
        <translation>Uden en udgang bliver overlayet kun forhåndsvist.</translation>
    </message>
    <message>
        <source>The overlay goes there in a show, and while Outputs is on.</source>
        <translation>Overlayet sendes dertil under et show, og når Udgange er slået til.</translation>
    </message>
    <message>
        <source>Eye</source>
        <translation>Øje</translation>
    </message>
    <message>
        <source>Display</source>
        <translation>Display</translation>
    </message>
    <message>
        <source>A screen in a half mirror</source>
        <translation>En skærm i et halvspejl</translation>
    </message>
    <message>
        <source>Without them the overlay is what the eye sees, not mirrored</source>
        <translation>Uden dem er overlayet det, øjet ser, ikke spejlvendt</translation>
    </message>
    <message>
        <source>Place the Screen</source>
        <translation>Placer skærmen</translation>
    </message>
    <message>
        <source>Place the Mirror</source>
        <translation>Placer spejlet</translation>
    </message>
    <message>
        <source>Stereo, side by side</source>
        <translation>Stereo, side om side</translation>
    </message>
    <message>
        <source>The left eye&apos;s picture is the left half of the overlay</source>
        <translation>Venstre øjes billede er overlayets venstre halvdel</translation>
    </message>
    <message>
        <source>Eyes apart</source>
        <translation>Øjenafstand</translation>
    </message>
    <message>
        <source> m</source>
        <translation> m</translation>
    </message>
    <message>
        <source>Screen</source>
        <translation>Skærm</translation>
    </message>
    <message>
        <source>Half mirror</source>
        <translation>Halvspejl</translation>
    </message>
    <message>
        <source>Three corners of its picture, named as you face the screen itself. Type them, or drag them on the stage.</source>
        <translation>Tre hjørner af dens billede, som de ligger, når du ser direkte på selve skærmen. Indtast dem, eller træk dem i scenerummet.</translation>
    </message>
    <message>
        <source>Three corners of its reflecting side. Type them, or drag them on the stage.</source>
        <translation>Tre hjørner af dets spejlende side. Indtast dem, eller træk dem i scenerummet.</translation>
    </message>
    <message>
        <source>Top left</source>
        <translation>Øverst t.v.</translation>
    </message>
    <message>
        <source>Top right</source>
        <translation>Øverst t.h.</translation>
    </message>
    <message>
        <source>Bottom left</source>
        <translation>Nederst t.v.</translation>
    </message>
    <message>
        <source>It is %L1 by %L2 m.</source>
        <translation>Størrelsen er %L1 gange %L2 m.</translation>
    </message>
    <message>
        <source>%1 sees the screen in the mirror.</source>
        <translation>%1 ser skærmen i spejlet.</translation>
    </message>
    <message>
        <source>Last seen at %L1, %L2, %L3 m.</source>
        <translation>Sidst set ved %L1; %L2; %L3 m.</translation>
    </message>
    <message>
        <source>No position has arrived yet.</source>
        <translation>Der er endnu ikke modtaget nogen position.</translation>
    </message>
    <message>
        <source>Tracked by FreeD</source>
        <translation>Trackes med FreeD</translation>
    </message>
    <message>
        <source>Its X, Y and Z replace the eye&apos;s position</source>
        <translation>Dens X, Y og Z erstatter øjets position</translation>
    </message>
    <message>
        <source>Link</source>
        <translation>Forbindelse</translation>
    </message>
    <message>
        <source>UDP</source>
        <translation>UDP</translation>
    </message>
    <message>
        <source>Serial</source>
        <translation>Seriel</translation>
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
        <translation>Ved UDP en af denne computers: 127.0.0.1 hører kun dens egne programmer, og 0.0.0.0 alle netværk. Ved TCP trackerens. Eller en seriel port, fx /dev/ttyUSB0</translation>
    </message>
    <message>
        <source>Port</source>
        <translation>Port</translation>
    </message>
    <message>
        <source>Each observer needs one of its own</source>
        <translation>Hver betragter skal have sin egen</translation>
    </message>
    <message>
        <source>Baud</source>
        <translation>Baud</translation>
    </message>
    <message>
        <source>Camera no.</source>
        <translation>Kameranr.</translation>
    </message>
    <message>
        <source>Packets with other numbers are ignored</source>
        <translation>Pakker med andre numre ignoreres</translation>
    </message>
    <message>
        <source>The first that is heard</source>
        <translation>Det første, der høres</translation>
    </message>
    <message>
        <source>Its origin</source>
        <translation>Dens nulpunkt</translation>
    </message>
    <message>
        <source>Where the tracker&apos;s 0, 0, 0 lies in the showcase, in metres</source>
        <translation>Hvor trackerens 0, 0, 0 ligger i montren, i meter</translation>
    </message>
    <message>
        <source>Its heading</source>
        <translation>Dens kurs</translation>
    </message>
    <message>
        <source>How far the tracker&apos;s Y is turned from north, clockwise</source>
        <translation>Hvor langt trackerens Y er drejet fra nord, med uret</translation>
    </message>
    <message>
        <source>The project wants to %1.</source>
        <translation>Projektet vil %1.</translation>
    </message>
    <message>
        <source>Allow</source>
        <translation>Tillad</translation>
    </message>
    <message>
        <source>Only if you trust whoever made the project</source>
        <translation>Kun hvis du stoler på den, der har lavet projektet</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Navn</translation>
    </message>
    <message>
        <source>Point light</source>
        <translation>Punktlys</translation>
    </message>
    <message>
        <source>Area light</source>
        <translation>Fladelys</translation>
    </message>
    <message>
        <source>It has keys, so a change here sets the key at the playhead.</source>
        <translation>Det har keyframes, så en ændring her sætter keyframen ved afspilningsmarkøren.</translation>
    </message>
    <message>
        <source>Colour</source>
        <translation>Farve</translation>
    </message>
    <message>
        <source>At 3.14, a white surface that faces it from a metre away looks white</source>
        <translation>Ved 3,14 ser en hvid flade, der vender mod lyset i en meters afstand, hvid ud</translation>
    </message>
    <message>
        <source>Radiance</source>
        <translation>Radians</translation>
    </message>
    <message>
        <source>A larger light of the same radiance gives more light</source>
        <translation>En større lyskilde med samme radians giver mere lys</translation>
    </message>
    <message>
        <source>Corners</source>
        <translation>Hjørner</translation>
    </message>
    <message>
        <source>It shines on the side from which they run anticlockwise. Turn and scale it on the stage.</source>
        <translation>Det lyser til den side, hvorfra de ses løbe mod uret. Drej og skaler det i scenerummet.</translation>
    </message>
    <message>
        <source>Corner %1</source>
        <translation>Hjørne %1</translation>
    </message>
    <message>
        <source>Motion</source>
        <translation>Bevægelse</translation>
    </message>
    <message>
        <source>Keys are set in the timeline (Ctrl+T), and cues switch the light in the Cues panel.</source>
        <translation>Keyframes sættes på tidslinjen (Ctrl+T), og cues tænder og slukker lyset i panelet Cues.</translation>
    </message>
    <message>
        <source>Method</source>
        <translation>Metode</translation>
    </message>
    <message>
        <source>Direct</source>
        <translation>Direkte</translation>
    </message>
    <message>
        <source>Radiosity</source>
        <translation>Radiosity</translation>
    </message>
    <message>
        <source>Light comes straight from the virtual lights. Everything may move.</source>
        <translation>Lyset kommer direkte fra de virtuelle lys. Alt må bevæge sig.</translation>
    </message>
    <message>
        <source>Light also bounces between real and virtual surfaces. When an object or a light has moved, the bounced light takes some seconds to follow. Observers move freely.</source>
        <translation>Lyset reflekteres også mellem virkelige og virtuelle flader. Når et objekt eller et lys er flyttet, er reflekslyset nogle sekunder om at følge med. Betragtere kan bevæge sig frit.</translation>
    </message>
    <message>
        <source>Its colour</source>
        <translation>Dets farve</translation>
    </message>
    <message>
        <source>Ambient</source>
        <translation>Omgivende</translation>
    </message>
    <message>
        <source>Light on every surface, which keeps shadows from going black</source>
        <translation>Lys på alle flader, så skyggerne ikke bliver sorte</translation>
    </message>
    <message>
        <source>Cover&apos;s edge</source>
        <translation>Dækningens kant</translation>
    </message>
    <message>
        <source>How softly an overlay covers the other observers&apos; occlusion shadows. More hides larger errors of registration</source>
        <translation>Hvor blødt et overlay dækker de andre betragteres okklusionsskygger. Mere skjuler større fejl i indpasningen</translation>
    </message>
    <message>
        <source> px</source>
        <translation> px</translation>
    </message>
    <message>
        <source>Frame rate</source>
        <translation>Billedfrekvens</translation>
    </message>
    <message>
        <source>What the check before the show asks for</source>
        <translation>Det, kontrollen før showet kræver</translation>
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
        <translation>Virkelige objekter</translation>
    </message>
    <message>
        <source>Models of what stands in the case, in metres. The projectors paint light and shadow onto them. A plate is enough to start with.</source>
        <translation>Modeller af det, der står i montren, i meter. Projektorerne maler lys og skygge på dem. En bundplade er nok til at begynde med.</translation>
    </message>
    <message>
        <source>Add a Real Plate</source>
        <translation>Tilføj en virkelig bundplade</translation>
    </message>
    <message>
        <source>60 by 45 cm, at Z = 0</source>
        <translation>60 gange 45 cm, ved Z = 0</translation>
    </message>
    <message>
        <source>Add a Real Model…</source>
        <translation>Tilføj en virkelig model…</translation>
    </message>
    <message>
        <source>Projectors</source>
        <translation>Projektorer</translation>
    </message>
    <message>
        <source>Projectors are the only light in the case. Two or more fill each other&apos;s shadows. Place one roughly now; calibration then finds its lens and its place.</source>
        <translation>Projektorerne er det eneste lys i montren. To eller flere udfylder hinandens skygger. Placer en omtrentligt nu; kalibreringen bestemmer siden dens objektiv og placering.</translation>
    </message>
    <message>
        <source>Add a Projector</source>
        <translation>Tilføj en projektor</translation>
    </message>
    <message>
        <source>Observers</source>
        <translation>Betragtere</translation>
    </message>
    <message>
        <source>An observer sees the real objects through a half mirror, which adds the virtual ones from a screen. There can be four, fixed or tracked.</source>
        <translation>En betragter ser de virkelige objekter gennem et halvspejl, som tilføjer de virtuelle fra en skærm. Der kan være fire, faste eller trackede.</translation>
    </message>
    <message>
        <source>Add an Observer</source>
        <translation>Tilføj en betragter</translation>
    </message>
    <message>
        <source>Virtual lights</source>
        <translation>Virtuelle lys</translation>
    </message>
    <message>
        <source>Real and virtual objects both look lit by these. A point light casts sharp shadows, and an area light soft ones.</source>
        <translation>Både virkelige og virtuelle objekter ser ud til at være belyst af dem. Et punktlys kaster skarpe skygger, et fladelys bløde.</translation>
    </message>
    <message>
        <source>Add a Point Light</source>
        <translation>Tilføj et punktlys</translation>
    </message>
    <message>
        <source>Add an Area Light</source>
        <translation>Tilføj et fladelys</translation>
    </message>
    <message>
        <source>Reflectance</source>
        <translation>Reflektans</translation>
    </message>
    <message>
        <source>One colour in place of the model&apos;s own</source>
        <translation>Én farve i stedet for modellens egen</translation>
    </message>
    <message>
        <source>It stands in wherever no capture covers the surface.</source>
        <translation>Den bruges overalt, hvor ingen optagelse dækker fladen.</translation>
    </message>
    <message>
        <source>X east, Y north and Z up, in metres</source>
        <translation>X mod øst, Y mod nord og Z op, i meter</translation>
    </message>
</context>
<context>
    <name>ShowcasePictures</name>
    <message>
        <source>Laying the captured colours on the real parts</source>
        <translation>Lægger de optagne farver på de virkelige dele</translation>
    </message>
    <message>
        <source>Dividing the surfaces into patches</source>
        <translation>Opdeler fladerne i småflader</translation>
    </message>
    <message>
        <source>%1% of %2 is black, so no projected light shows there.</source>
        <translation>%1% af %2 er sort, så projiceret lys kan ikke ses der.</translation>
    </message>
    <message>
        <source>a real part</source>
        <translation>en virkelig del</translation>
    </message>
    <message>
        <source>%1 lights no real part.</source>
        <translation>%1 belyser ingen virkelige dele.</translation>
    </message>
    <message>
        <source>Aim it at them, or calibrate it again.</source>
        <translation>Ret den mod dem, eller kalibrer den igen.</translation>
    </message>
    <message>
        <source>%1 cannot see the screen in the mirror, so the overlay is black.</source>
        <translation>%1 kan ikke se skærmen i spejlet, så overlayet er sort.</translation>
    </message>
    <message>
        <source>Check the corners of both. The screen belongs on the observer&apos;s side of the mirror.</source>
        <translation>Kontroller hjørnerne på begge. Skærmen skal være på betragterens side af spejlet.</translation>
    </message>
    <message>
        <source>Radiosity is too slow to follow an animation that is playing.</source>
        <translation>Radiosity er for langsom til at følge en animation, der afspilles.</translation>
    </message>
    <message>
        <source>The direct light follows it, and the bounced light waits until it stops.</source>
        <translation>Det direkte lys følger den, og reflekslyset venter, til den standser.</translation>
    </message>
    <message>
        <source>Letting the light bounce</source>
        <translation>Beregner reflekslyset</translation>
    </message>
    <message>
        <source>Finding which surfaces see each other</source>
        <translation>Finder de flader, der kan se hinanden</translation>
    </message>
    <message>
        <source>Drawing the pictures</source>
        <translation>Tegner billederne</translation>
    </message>
    <message>
        <source>The projectors are too dim for %1% of the real surfaces that %2 sees.</source>
        <translation>Projektorerne er for svage til %1% af de virkelige flader, som %2 ser.</translation>
    </message>
    <message>
        <source>Dim the virtual lights, or bring a projector nearer or more face-on.</source>
        <translation>Dæmp de virtuelle lys, eller flyt en projektor tættere på eller mere vinkelret på fladerne.</translation>
    </message>
    <message>
        <source>Give it a lighter, matte finish, or correct its albedo.</source>
        <translation>Giv den en lysere, mat overflade, eller ret dens albedo.</translation>
    </message>
</context>
<context>
    <name>ShowcaseSteps</name>
    <message>
        <source>%1 of %2 with an output</source>
        <translation>%1 af %2 med udgang</translation>
    </message>
    <message>
        <source>Projectors</source>
        <translation>Projektorer</translation>
    </message>
    <message>
        <source>Add what lights them</source>
        <translation>Tilføj det, der belyser dem</translation>
    </message>
    <message>
        <source>Real objects</source>
        <translation>Virkelige objekter</translation>
    </message>
    <message numerus="yes">
        <source>%n model(s)</source>
        <translation>
            <numerusform>%n model</numerusform>
            <numerusform>%n modeller</numerusform>
        </translation>
    </message>
    <message>
        <source>Add what is in the case</source>
        <translation>Tilføj det, der er i montren</translation>
    </message>
    <message>
        <source>Observers</source>
        <translation>Betragtere</translation>
    </message>
    <message>
        <source>Add who looks at them</source>
        <translation>Tilføj dem, der ser på</translation>
    </message>
    <message>
        <source>Virtual lights</source>
        <translation>Virtuelle lys</translation>
    </message>
    <message numerus="yes">
        <source>%n light(s)</source>
        <translation>
            <numerusform>%n lys</numerusform>
            <numerusform>%n lys</numerusform>
        </translation>
    </message>
    <message>
        <source>Add a light</source>
        <translation>Tilføj et lys</translation>
    </message>
    <message>
        <source>Virtual objects</source>
        <translation>Virtuelle objekter</translation>
    </message>
    <message numerus="yes">
        <source>%n object(s)</source>
        <translation>
            <numerusform>%n objekt</numerusform>
            <numerusform>%n objekter</numerusform>
        </translation>
    </message>
    <message>
        <source>Add a model</source>
        <translation>Tilføj en model</translation>
    </message>
    <message>
        <source>Method</source>
        <translation>Metode</translation>
    </message>
    <message>
        <source>Direct light</source>
        <translation>Direkte lys</translation>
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
        <translation>Klik på et hjørne for kun at flytte det.</translation>
    </message>
    <message>
        <source>Top left</source>
        <translation>Øverst t.v.</translation>
    </message>
    <message>
        <source>Top right</source>
        <translation>Øverst t.h.</translation>
    </message>
    <message>
        <source>Bottom left</source>
        <translation>Nederst t.v.</translation>
    </message>
    <message>
        <source>Moving it overrides its calibration.</source>
        <translation>Flytning tilsidesætter kalibreringen.</translation>
    </message>
    <message>
        <source>Its tracker gives its place.</source>
        <translation>Placeringen kommer fra trackeren.</translation>
    </message>
    <message>
        <source>Screen of %1</source>
        <translation>Skærm til %1</translation>
    </message>
    <message>
        <source>Mirror of %1</source>
        <translation>Spejl til %1</translation>
    </message>
</context>
<context>
    <name>SkyText</name>
    <message>
        <source>The picture has %1 x %2 pixels, but the sightings so far are in %3 x %4.</source>
        <translation>Billedet har %1 x %2 pixel, men de hidtidige pejlinger er i %3 x %4.</translation>
    </message>
    <message>
        <source>Use pictures of one size, or remove the other sightings.</source>
        <translation>Brug billeder af samme størrelse, eller fjern de andre pejlinger.</translation>
    </message>
    <message>
        <source>The sky camera&apos;s calibration was given. No sighting has checked it.</source>
        <translation>Himmelkameraets kalibrering er angivet manuelt. Ingen pejling har kontrolleret den.</translation>
    </message>
    <message>
        <source>It would agree %1 h later. Check the time&apos;s offset, and summer time.</source>
        <translation>Det ville stemme %1 t. senere. Kontroller tidspunktets UTC-forskel og sommertid.</translation>
    </message>
    <message>
        <source>It would agree %1 h earlier. Check the time&apos;s offset, and summer time.</source>
        <translation>Det ville stemme %1 t. tidligere. Kontroller tidspunktets UTC-forskel og sommertid.</translation>
    </message>
    <message>
        <source>It would agree at the opposite longitude. West of Greenwich is negative.</source>
        <translation>Det ville stemme på den modsatte længdegrad. Vest for Greenwich er negativ.</translation>
    </message>
    <message>
        <source>It would agree at the opposite latitude. South of the equator is negative.</source>
        <translation>Det ville stemme på den modsatte breddegrad. Syd for ækvator er negativ.</translation>
    </message>
    <message>
        <source>Check the date, the time and the place, and that the model stands level.</source>
        <translation>Kontroller dato, klokkeslæt og sted, og at modellen står vandret.</translation>
    </message>
    <message>
        <source>The sun stood so high that its bearing is uncertain. Sight it earlier or later.</source>
        <translation>Solen stod så højt, at dens retning er usikker. Pejl den tidligere eller senere.</translation>
    </message>
    <message>
        <source>The shadow is under half a metre long, so a centimetre is over a degree. Use a longer one.</source>
        <translation>Skyggen er under en halv meter lang, så en centimeter svarer til over en grad. Brug en længere.</translation>
    </message>
    <message>
        <source>of the sighting</source>
        <translation>for pejlingen</translation>
    </message>
    <message>
        <source>At that time the sun is below the horizon.</source>
        <translation>På det tidspunkt er solen under horisonten.</translation>
    </message>
    <message>
        <source>Check the time, its offset and the place.</source>
        <translation>Kontroller tidspunktet, dets UTC-forskel og stedet.</translation>
    </message>
    <message>
        <source>The line to the sun does not point upward.</source>
        <translation>Linjen mod solen peger ikke opad.</translation>
    </message>
    <message>
        <source>Click the shadow&apos;s tip first, and then the point that casts it.</source>
        <translation>Klik først på skyggens spids og derefter på det punkt, der kaster den.</translation>
    </message>
    <message>
        <source>Click the sun itself, not its reflection.</source>
        <translation>Klik på selve solen, ikke på dens spejlbillede.</translation>
    </message>
    <message>
        <source>The sun was seen %L1° high, but stood %L2° high at that time.</source>
        <translation>Solen blev set i %L1° højde, men stod i %L2° højde på det tidspunkt.</translation>
    </message>
    <message>
        <source>See also that the shadow belongs to the point that you chose.</source>
        <translation>Kontroller også, at skyggen hører til det punkt, du valgte.</translation>
    </message>
    <message>
        <source>North lies at a pan of %L1°. The sun&apos;s height agrees within %L2°.</source>
        <translation>Nord ligger ved en pan på %L1°. Solens højde stemmer inden for %L2°.</translation>
    </message>
    <message>
        <source>So near noon the height would agree even with a clock that is an hour out. Make sure of the time&apos;s offset.</source>
        <translation>Så tæt på middag ville højden stemme, selv om uret gik en time forkert. Kontroller tidspunktets UTC-forskel.</translation>
    </message>
    <message>
        <source>The picture has %1 x %2 pixels, but those before it have %3 x %4.</source>
        <translation>Billedet har %1 x %2 pixel, men de foregående har %3 x %4.</translation>
    </message>
    <message>
        <source>Use pictures of one camera, as it gave them.</source>
        <translation>Brug billeder fra ét kamera, som det leverede dem.</translation>
    </message>
    <message>
        <source>Looking for the sun</source>
        <translation>Leder efter solen</translation>
    </message>
    <message>
        <source>line %1</source>
        <translation>linje %1</translation>
    </message>
    <message>
        <source>The table has only one of the columns u and v.</source>
        <translation>Tabellen har kun den ene af kolonnerne u og v.</translation>
    </message>
    <message>
        <source>Add the other.</source>
        <translation>Tilføj den anden.</translation>
    </message>
    <message>
        <source>Line %1 has neither a pixel nor a picture.</source>
        <translation>Linje %1 har hverken en pixel eller et billede.</translation>
    </message>
    <message>
        <source>Give it u and v, or a file.</source>
        <translation>Giv den u og v eller en fil.</translation>
    </message>
    <message>
        <source>The sun is not clear in this picture.</source>
        <translation>Solen er ikke tydelig i dette billede.</translation>
    </message>
    <message>
        <source>It was left out.</source>
        <translation>Det blev udeladt.</translation>
    </message>
    <message>
        <source>of a sighting</source>
        <translation>for en pejling</translation>
    </message>
    <message>
        <source>The sightings do not lie on the sun&apos;s path: %1 of %2 are more than %L3° off.</source>
        <translation>Pejlingerne ligger ikke på solens bane: %1 af %2 afviger mere end %L3°.</translation>
    </message>
    <message>
        <source>Check the place, and each sighting&apos;s time and offset.</source>
        <translation>Kontroller stedet og hver pejlings tidspunkt og UTC-forskel.</translation>
    </message>
    <message>
        <source>The sky camera shows the sun within %L1° (median of %2). Its axis is %L3° from the zenith, and the picture&apos;s top points to %L4°.</source>
        <translation>Himmelkameraet viser solen inden for %L1° (median af %2). Dets akse er %L3° fra zenit, og billedets overkant peger mod %L4°.</translation>
    </message>
    <message>
        <source>The sightings span only %L1° of the sun&apos;s path, which leaves the rest of the sky uncertain. Add some from two hours earlier or later.</source>
        <translation>Pejlingerne dækker kun %L1° af solens bane, så resten af himlen er usikker. Tilføj nogle fra to timer tidligere eller senere.</translation>
    </message>
    <message>
        <source>The sightings scatter. Use pictures in which no cloud touches the sun.</source>
        <translation>Pejlingerne har stor spredning. Brug billeder, hvor ingen sky rører solen.</translation>
    </message>
    <message>
        <source>If the camera stands level, the times are out: an hour looks like a lean of up to 15°. Check their offset, and the longitude.</source>
        <translation>Hvis kameraet står vandret, er tiderne forkerte: En time ligner en hældning på op til 15°. Kontroller deres UTC-forskel og længdegraden.</translation>
    </message>
    <message>
        <source>Left out, as not on the sun&apos;s path: %1.</source>
        <translation>Udeladt, fordi de ikke ligger på solens bane: %1.</translation>
    </message>
    <message>
        <source>The picture is mirrored, which is allowed for.</source>
        <translation>Billedet er spejlvendt, hvilket der tages højde for.</translation>
    </message>
    <message>
        <source>The sky camera has %1 of the %2 sightings of the sun that it needs.</source>
        <translation>Himmelkameraet har %1 af de %2 nødvendige pejlinger af solen.</translation>
    </message>
    <message>
        <source>Add pictures from other times of day, an hour or more apart.</source>
        <translation>Tilføj billeder fra andre tider på dagen, med mindst en time imellem.</translation>
    </message>
    <message>
        <source>At %1 the sun is below the horizon.</source>
        <translation>På tidspunktet %1 er solen under horisonten.</translation>
    </message>
    <message>
        <source>Check that time, its offset and the place.</source>
        <translation>Kontroller det tidspunkt, dets UTC-forskel og stedet.</translation>
    </message>
    <message>
        <source>The sighting at %1 lies outside a picture of %2 x %3 pixels.</source>
        <translation>Pejlingen fra %1 ligger uden for et billede på %2 x %3 pixel.</translation>
    </message>
    <message>
        <source>Check the size, and that u counts columns and v rows.</source>
        <translation>Kontroller størrelsen, og at u tæller kolonner og v rækker.</translation>
    </message>
    <message>
        <source>The sky camera gives %1 x %2 pixels, but was calibrated for %3 x %4.</source>
        <translation>Himmelkameraet leverer %1 x %2 pixel, men blev kalibreret til %3 x %4.</translation>
    </message>
    <message>
        <source>Set it to that size, or calibrate it again in Calibrate &gt; Daylight.</source>
        <translation>Indstil det til den størrelse, eller kalibrer det igen under Kalibrer &gt; Dagslys.</translation>
    </message>
    <message>
        <source>The sky camera&apos;s picture is white all over.</source>
        <translation>Himmelkameraets billede er helt hvidt.</translation>
    </message>
    <message>
        <source>Shorten its exposure.</source>
        <translation>Forkort eksponeringen.</translation>
    </message>
    <message>
        <source>The sky camera&apos;s picture is black by day.</source>
        <translation>Himmelkameraets billede er sort om dagen.</translation>
    </message>
    <message>
        <source>Uncover it, or lengthen its exposure.</source>
        <translation>Fjern det, der dækker det, eller forlæng eksponeringen.</translation>
    </message>
</context>
<context>
    <name>SurveyText</name>
    <message>
        <source>Reading the probe</source>
        <translation>Læser proben</translation>
    </message>
    <message>
        <source>The project has no video.</source>
        <translation>Projektet har ingen video.</translation>
    </message>
    <message>
        <source>Use the probe, or choose the video first.</source>
        <translation>Brug proben, eller vælg videoen først.</translation>
    </message>
    <message>
        <source>Taking the light out of the probe</source>
        <translation>Trækker lyset ud af proben</translation>
    </message>
    <message>
        <source>Nothing has checked north, for the probe shows no sun.</source>
        <translation>Nord er ikke kontrolleret, da proben ikke viser nogen sol.</translation>
    </message>
    <message>
        <source>Sight a shadow on a sunny day.</source>
        <translation>Pejl en skygge på en solskinsdag.</translation>
    </message>
    <message>
        <source>%1 of %2 samples are clipped or disagree.</source>
        <translation>%1 af %2 målepunkter er klippede eller stemmer ikke.</translation>
    </message>
    <message>
        <source>Check the video&apos;s time and exposure, and that the model lies on the picture.</source>
        <translation>Kontroller videoens tidspunkt og eksponering, og at modellen flugter med billedet.</translation>
    </message>
    <message>
        <source>There is no video to try it on.</source>
        <translation>Der er ingen video at afprøve det på.</translation>
    </message>
    <message>
        <source>The daylight is set up, and can be trusted.</source>
        <translation>Dagslyset er sat op og er pålideligt.</translation>
    </message>
    <message>
        <source>The daylight can be used, but something is in doubt.</source>
        <translation>Dagslyset kan bruges, men noget er usikkert.</translation>
    </message>
    <message>
        <source>The light will be wrong as things stand.</source>
        <translation>Som det er nu, bliver lyset forkert.</translation>
    </message>
    <message>
        <source>Sun and sky are measured, from %1 samples in the sun and %2 in the shade.</source>
        <translation>Sol og himmel måles ud fra %1 målepunkter i solen og %2 i skyggen.</translation>
    </message>
    <message>
        <source>Only sunlit surfaces are in view, so the sky is kept as it was.</source>
        <translation>Der er kun solbeskinnede flader i billedet, så himlen beholdes, som den var.</translation>
    </message>
    <message>
        <source>To measure it, have a real shadow on a trusted surface in view.</source>
        <translation>For at måle den skal der være en virkelig skygge på en pålidelig flade i billedet.</translation>
    </message>
    <message>
        <source>Only shade is in view, so the sun is kept as it was.</source>
        <translation>Der er kun skygge i billedet, så solen beholdes, som den var.</translation>
    </message>
    <message>
        <source>To measure it, have a sunlit, trusted surface in view that is not clipped.</source>
        <translation>For at måle den skal der være en solbeskinnet, pålidelig flade i billedet, som ikke er klippet.</translation>
    </message>
    <message>
        <source>Nothing trusted is in view, so the last good light is kept.</source>
        <translation>Der er intet pålideligt i billedet, så det seneste gode lys beholdes.</translation>
    </message>
    <message>
        <source>Aim at modelled ground or walls that the probe shows too, or paint them in Calibrate &gt; Daylight.</source>
        <translation>Sigt mod modelleret terræn eller vægge, som proben også viser, eller mal dem under Kalibrer &gt; Dagslys.</translation>
    </message>
    <message>
        <source>It is night. There is no sun, and what light there is counts as sky.</source>
        <translation>Det er nat. Der er ingen sol, og det lys, der er, regnes som himmel.</translation>
    </message>
    <message>
        <source>Preview: the virtual objects have the light of a clear day, not the video&apos;s.</source>
        <translation>Forhåndsvisning: De virtuelle objekter har lyset fra en skyfri dag, ikke videoens.</translation>
    </message>
    <message>
        <source>%1, sun below the horizon</source>
        <translation>%1, solen under horisonten</translation>
    </message>
    <message>
        <source>north</source>
        <translation>nord</translation>
    </message>
    <message>
        <source>north-east</source>
        <translation>nordøst</translation>
    </message>
    <message>
        <source>east</source>
        <translation>øst</translation>
    </message>
    <message>
        <source>south-east</source>
        <translation>sydøst</translation>
    </message>
    <message>
        <source>south</source>
        <translation>syd</translation>
    </message>
    <message>
        <source>south-west</source>
        <translation>sydvest</translation>
    </message>
    <message>
        <source>west</source>
        <translation>vest</translation>
    </message>
    <message>
        <source>north-west</source>
        <translation>nordvest</translation>
    </message>
    <message>
        <source>%1, sun %2° high in the %3</source>
        <translation>%1, solen i %2° højde mod %3</translation>
    </message>
    <message>
        <source>Give the site&apos;s latitude and longitude.</source>
        <translation>Angiv locationens bredde- og længdegrad.</translation>
    </message>
    <message>
        <source>Any map shows them. Two decimals are enough.</source>
        <translation>De står på ethvert landkort. To decimaler er nok.</translation>
    </message>
    <message>
        <source>The project has no light probe.</source>
        <translation>Projektet har ingen lysprobe.</translation>
    </message>
    <message>
        <source>Make one by day in Calibrate &gt; HDR Light Probe, note the time, and come back.</source>
        <translation>Lav en om dagen under Kalibrer &gt; HDR-lysprobe, noter tidspunktet, og vend tilbage.</translation>
    </message>
    <message>
        <source>Give the time at which the probe was taken.</source>
        <translation>Angiv det tidspunkt, hvor proben blev taget.</translation>
    </message>
    <message>
        <source>Four minutes move the sun by up to a degree.</source>
        <translation>På fire minutter flytter solen sig op til en grad.</translation>
    </message>
    <message>
        <source>By this time and place the probe was taken at night.</source>
        <translation>Ifølge dette tidspunkt og sted blev proben taget om natten.</translation>
    </message>
    <message>
        <source>Check the time, its offset and the signs of latitude and longitude, or take a probe by day.</source>
        <translation>Kontroller tidspunktet, dets UTC-forskel og fortegnet på bredde- og længdegrad, eller tag en probe om dagen.</translation>
    </message>
    <message>
        <source>The probe: %1.</source>
        <translation>Proben: %1.</translation>
    </message>
    <message>
        <source>No clock at this longitude has that offset. West of Greenwich both are negative.</source>
        <translation>Intet ur på denne længdegrad har den UTC-forskel. Vest for Greenwich er begge negative.</translation>
    </message>
    <message>
        <source>The video: %1.</source>
        <translation>Videoen: %1.</translation>
    </message>
    <message>
        <source>The video has no time, so the sun will stand where it did in the probe.</source>
        <translation>Videoen har intet tidspunkt, så solen vil stå, hvor den stod i proben.</translation>
    </message>
    <message>
        <source>%1 in the sun, %2 in the shade, %3 left out</source>
        <translation>%1 i solen, %2 i skyggen, %3 udeladt</translation>
    </message>
    <message>
        <source>N</source>
        <translation>N</translation>
    </message>
    <message>
        <source>E</source>
        <translation>Ø</translation>
    </message>
    <message>
        <source>S</source>
        <translation>S</translation>
    </message>
    <message>
        <source>W</source>
        <translation>V</translation>
    </message>
</context>
<context>
    <name>TableText</name>
    <message>
        <source>The table has more than %L1 lines or %L2 cells.</source>
        <translation>Tabellen har mere end %L1 linjer eller %L2 celler.</translation>
    </message>
    <message>
        <source>Check that it is the right file, or split it.</source>
        <translation>Kontroller, at det er den rigtige fil, eller del den op.</translation>
    </message>
    <message>
        <source>The table has no column &quot;%1&quot;.</source>
        <translation>Tabellen har ikke kolonnen &quot;%1&quot;.</translation>
    </message>
    <message>
        <source>Start it with a row that names these columns: %1</source>
        <translation>Begynd den med en række, der navngiver disse kolonner: %1</translation>
    </message>
    <message>
        <source>More than one column could be &quot;%1&quot;.</source>
        <translation>Mere end én kolonne kunne være &quot;%1&quot;.</translation>
    </message>
    <message>
        <source>Remove or rename all but one.</source>
        <translation>Fjern eller omdøb alle undtagen én.</translation>
    </message>
    <message>
        <source>Line %1 starts with the spreadsheet&apos;s error %2.</source>
        <translation>Linje %1 begynder med regnearksfejlen %2.</translation>
    </message>
    <message>
        <source>Correct that cell&apos;s formula, and save the table again.</source>
        <translation>Ret cellens formel, og gem tabellen igen.</translation>
    </message>
    <message>
        <source>Line %1 starts with #.</source>
        <translation>Linje %1 begynder med #.</translation>
    </message>
    <message>
        <source>It is left out as a comment.</source>
        <translation>Den udelades som en kommentar.</translation>
    </message>
    <message>
        <source>Line %1 has %2 cells, but the header has %3.</source>
        <translation>Linje %1 har %2 celler, men overskriftsrækken har %3.</translation>
    </message>
    <message>
        <source>Name every column. With decimal commas, separate the cells by semicolons.</source>
        <translation>Navngiv alle kolonner. Adskil cellerne med semikolon, hvis du bruger decimalkomma.</translation>
    </message>
    <message>
        <source>Line %1: &quot;%2&quot; may be thousands or decimals.</source>
        <translation>Linje %1: &quot;%2&quot; kan være tusinder eller decimaler.</translation>
    </message>
    <message>
        <source>Use one decimal mark throughout, and no thousands separator.</source>
        <translation>Brug samme decimaltegn overalt og ingen tusindtalsseparator.</translation>
    </message>
    <message>
        <source>Line %1 has no value for &quot;%2&quot;.</source>
        <translation>Linje %1 har ingen værdi for &quot;%2&quot;.</translation>
    </message>
    <message>
        <source>Line %1: &quot;%2&quot; is not a number for &quot;%3&quot;.</source>
        <translation>Linje %1: &quot;%2&quot; er ikke et tal for &quot;%3&quot;.</translation>
    </message>
    <message>
        <source>Give a plain number, without a unit or a thousands separator.</source>
        <translation>Angiv et rent tal uden enhed eller tusindtalsseparator.</translation>
    </message>
</context>
<context>
    <name>Task</name>
    <message>
        <source>Cancelling…</source>
        <translation>Annullerer…</translation>
    </message>
</context>
<context>
    <name>ThingDrag</name>
    <message>
        <source>Turned by %L1°</source>
        <translation>Drejet %L1°</translation>
    </message>
    <message>
        <source>Scaled by %L1</source>
        <translation>Skaleret med %L1</translation>
    </message>
    <message>
        <source>At X %L1, Y %L2, Z %L3 m</source>
        <translation>Ved X %L1, Y %L2, Z %L3 m</translation>
    </message>
    <message>
        <source>Turn %1</source>
        <translation>Drej %1</translation>
    </message>
    <message>
        <source>Scale %1</source>
        <translation>Skaler %1</translation>
    </message>
    <message>
        <source>Move %1</source>
        <translation>Flyt %1</translation>
    </message>
</context>
<context>
    <name>TrackSheet</name>
    <message>
        <source>Each virtual object gets a track here.</source>
        <translation>Hvert virtuelt objekt får et spor her.</translation>
    </message>
    <message>
        <source>Seconds</source>
        <translation>Sekunder</translation>
    </message>
    <message>
        <source>Add a key, move the playhead on, and move the object.</source>
        <translation>Tilføj en keyframe, ryk afspilningsmarkøren frem, og flyt objektet.</translation>
    </message>
</context>
<context>
    <name>penumbra::AssetWatch</name>
    <message>
        <source>Update %1</source>
        <translation>Opdater %1</translation>
    </message>
    <message>
        <source>%1 has changed, and is read again.</source>
        <translation>%1 er ændret og indlæses igen.</translation>
    </message>
    <message>
        <source>Find %1</source>
        <translation>Find %1</translation>
    </message>
    <message>
        <source>Files of its kind (*%1)</source>
        <translation>Filer af samme type (*%1)</translation>
    </message>
    <message>
        <source>Relink %1</source>
        <translation>Genforbind %1</translation>
    </message>
    <message>
        <source>%1 was found.</source>
        <translation>%1 blev fundet.</translation>
    </message>
    <message>
        <source>%1 was found, and %2 more with it.</source>
        <translation>%1 blev fundet sammen med %2 mere.</translation>
    </message>
</context>
<context>
    <name>penumbra::Autosave</name>
    <message>
        <source>The autosave failed, so save often. %1</source>
        <translation>Automatisk lagring mislykkedes, så gem ofte. %1</translation>
    </message>
    <message>
        <source>Recover Unsaved Work</source>
        <translation>Gendan ugemt arbejde</translation>
    </message>
    <message>
        <source>Penumbra ended with unsaved changes to %1, from %2.</source>
        <translation>Penumbra lukkede med ugemte ændringer i %1 fra %2.</translation>
    </message>
    <message>
        <source>Penumbra ended in the middle of a wizard, in %1, on %2.</source>
        <translation>Penumbra lukkede midt i en guide i %1 den %2.</translation>
    </message>
    <message>
        <source>&amp;Recover</source>
        <translation>&amp;Gendan</translation>
    </message>
    <message>
        <source>Unsaved work was kept, but cannot be read. %1</source>
        <translation>Ugemt arbejde blev bevaret, men kan ikke læses. %1</translation>
    </message>
    <message>
        <source>Ask &amp;Next Time</source>
        <translation>Spørg &amp;næste gang</translation>
    </message>
    <message>
        <source>&amp;Discard</source>
        <translation>&amp;Kasser</translation>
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
        <translation>Tid (s)</translation>
    </message>
    <message>
        <source>f-number</source>
        <translation>Blænde</translation>
    </message>
    <message>
        <source>ISO</source>
        <translation>ISO</translation>
    </message>
    <message>
        <source>Direction %1</source>
        <translation>Retning %1</translation>
    </message>
    <message>
        <source>Direction %1, through a filter</source>
        <translation>Retning %1, gennem filter</translation>
    </message>
    <message>
        <source>Drop a folder of photographs here.
JPEG, PNG, TIFF and RAW are sorted into brackets.</source>
        <translation>Slip en mappe med fotos her.
JPEG, PNG, TIFF og RAW sorteres i eksponeringsserier.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a number above zero.</source>
        <translation>&quot;%1&quot; er ikke et tal over nul.</translation>
    </message>
    <message>
        <source>Type a time as 1/250 or 0.004.</source>
        <translation>Skriv en tid som 1/250 eller 0.004.</translation>
    </message>
    <message>
        <source>Change a Photograph</source>
        <translation>Rediger et foto</translation>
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
        <translation>Tilslutter kameraet</translation>
    </message>
    <message>
        <source>&amp;Calibrate</source>
        <translation>&amp;Kalibrer</translation>
    </message>
    <message>
        <source>Camera &amp;Intrinsics…</source>
        <translation>&amp;Kameraets objektiv…</translation>
    </message>
    <message>
        <source>Pan-Tilt &amp;Fixpoints…</source>
        <translation>Pan/tilt-&amp;fikspunkter…</translation>
    </message>
    <message>
        <source>HDR Light &amp;Probe…</source>
        <translation>HDR-&amp;lysprobe…</translation>
    </message>
    <message>
        <source>&amp;Daylight…</source>
        <translation>&amp;Dagslys…</translation>
    </message>
    <message>
        <source>&amp;Shadowing Planes…</source>
        <translation>&amp;Skyggeplaner…</translation>
    </message>
    <message>
        <source>Pro&amp;jector and Reflectance…</source>
        <translation>&amp;Projektor og reflektans…</translation>
    </message>
</context>
<context>
    <name>penumbra::CameraMarksPage</name>
    <message>
        <source>The Camera&apos;s Place</source>
        <translation>Kameraets placering</translation>
    </message>
    <message>
        <source>Click a corner of the model, and then the same corner in the camera&apos;s picture. Mark eight or more, not all in one plane. The wheel zooms, and the arrow keys move a mark.</source>
        <translation>Klik på et hjørne af modellen og derefter på samme hjørne i kameraets billede. Marker otte eller flere, ikke alle i ét plan. Hjulet zoomer, og piletasterne flytter en markering.</translation>
    </message>
    <message>
        <source>Take a New Picture</source>
        <translation>Tag et nyt billede</translation>
    </message>
    <message>
        <source>The Camera Has Moved</source>
        <translation>Kameraet er flyttet</translation>
    </message>
    <message>
        <source>Clears its marks. The simulated camera is moved for you</source>
        <translation>Rydder dets markeringer. Det simulerede kamera flyttes for dig</translation>
    </message>
    <message>
        <source>Use the Project&apos;s Camera</source>
        <translation>Brug projektets kamera</translation>
    </message>
    <message>
        <source>For one whose lens and place are calibrated already</source>
        <translation>Hvis dets objektiv og placering allerede er kalibreret</translation>
    </message>
    <message>
        <source>Move Camera</source>
        <translation>Flyt kamera</translation>
    </message>
    <message>
        <source>The camera&apos;s pictures are not of the calibrated size.</source>
        <translation>Kameraets billeder har ikke den kalibrerede størrelse.</translation>
    </message>
    <message>
        <source>Clear its marks, and mark again.</source>
        <translation>Ryd dets markeringer, og marker igen.</translation>
    </message>
</context>
<context>
    <name>penumbra::CheckDialog</name>
    <message>
        <source>Check Before the Show</source>
        <translation>Kontrol før showet</translation>
    </message>
    <message>
        <source>Start the Show</source>
        <translation>Start showet</translation>
    </message>
</context>
<context>
    <name>penumbra::ClipChooser</name>
    <message>
        <source>Clip</source>
        <translation>Klip</translation>
    </message>
    <message>
        <source>No clip</source>
        <translation>Intet klip</translation>
    </message>
    <message>
        <source>%1 (not found)</source>
        <translation>%1 (ikke fundet)</translation>
    </message>
    <message>
        <source>One of the model&apos;s own animations</source>
        <translation>En af modellens egne animationer</translation>
    </message>
    <message>
        <source>The model has no animations of its own</source>
        <translation>Modellen har ingen egne animationer</translation>
    </message>
    <message>
        <source>Change the Clip</source>
        <translation>Skift klip</translation>
    </message>
</context>
<context>
    <name>penumbra::CuesPanel</name>
    <message>
        <source>Preview it in the picture</source>
        <translation>Forhåndsvis det i billedet</translation>
    </message>
    <message>
        <source>Start at the Chosen C&amp;ue</source>
        <translation>Start ved det &amp;valgte cue</translation>
    </message>
    <message>
        <source>Edit the &amp;Cues</source>
        <translation>Rediger &amp;cues</translation>
    </message>
    <message>
        <source>C&amp;heck Before the Show…</source>
        <translation>&amp;Kontrol før showet…</translation>
    </message>
    <message>
        <source>Open the &amp;Log</source>
        <translation>Åbn &amp;loggen</translation>
    </message>
    <message>
        <source>A cue says which virtual objects are visible and playing. In the show, a key or a clicker steps from one cue to the next. Without cues, every object is on show.</source>
        <translation>Et cue angiver, hvilke virtuelle objekter der er synlige og afspilles. I showet skifter en tast eller en klikker fra et cue til det næste. Uden cues vises alle objekter.</translation>
    </message>
    <message>
        <source>Cues</source>
        <translation>Cues</translation>
    </message>
    <message>
        <source>Add a Cue</source>
        <translation>Tilføj cue</translation>
    </message>
    <message>
        <source>Adds a cue after the chosen one, with the same objects</source>
        <translation>Tilføjer et cue efter det valgte, med de samme objekter</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Fjern</translation>
    </message>
    <message>
        <source>Earlier</source>
        <translation>Tidligere</translation>
    </message>
    <message>
        <source>Later</source>
        <translation>Senere</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Navn</translation>
    </message>
    <message>
        <source>What the console, OSC and --cue call it</source>
        <translation>Hvad det hedder i konsollen, OSC og --cue</translation>
    </message>
    <message>
        <source>The cue&apos;s objects</source>
        <translation>Cuets objekter</translation>
    </message>
    <message>
        <source>Visible</source>
        <translation>Synligt</translation>
    </message>
    <message>
        <source>Playing</source>
        <translation>Afspilles</translation>
    </message>
    <message>
        <source>Fade</source>
        <translation>Fade</translation>
    </message>
    <message>
        <source>How long objects take to come and go</source>
        <translation>Hvor længe objekter er om at komme og forsvinde</translation>
    </message>
    <message>
        <source> s</source>
        <translation> s</translation>
    </message>
    <message>
        <source>Hold</source>
        <translation>Hold</translation>
    </message>
    <message>
        <source>How long the cue stays after its fade, when the show loops</source>
        <translation>Hvor længe cuet står efter sit fade, når showet kører i loop</translation>
    </message>
    <message>
        <source>Start its animations again</source>
        <translation>Start animationerne forfra</translation>
    </message>
    <message>
        <source>Otherwise an object&apos;s animation starts when it appears, and goes on through later cues</source>
        <translation>Ellers starter et objekts animation, når det dukker op, og fortsætter gennem senere cues</translation>
    </message>
    <message>
        <source>While this panel is in view</source>
        <translation>Mens dette panel er synligt</translation>
    </message>
    <message>
        <source>Cue %1</source>
        <translation>Cue %1</translation>
    </message>
    <message>
        <source>Remove a Cue</source>
        <translation>Fjern cue</translation>
    </message>
    <message>
        <source>Move a Cue</source>
        <translation>Flyt cue</translation>
    </message>
    <message>
        <source>Change the Cue&apos;s Objects</source>
        <translation>Rediger cuets objekter</translation>
    </message>
    <message>
        <source>%1 (hidden in the Objects list)</source>
        <translation>%1 (skjult i listen Objekter)</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>Automatisk</translation>
    </message>
    <message>
        <source>%1, %2 × %3</source>
        <translation>%1, %2 × %3</translation>
    </message>
    <message>
        <source>%1, not connected</source>
        <translation>%1, ikke tilsluttet</translation>
    </message>
    <message>
        <source>Screen</source>
        <translation>Skærm</translation>
    </message>
    <message>
        <source>Where the audience looks. Automatic takes a second screen if there is one</source>
        <translation>Den, publikum ser. Automatisk vælger en ekstra skærm, hvis der er en</translation>
    </message>
    <message>
        <source>Open the console with one screen too</source>
        <translation>Åbn konsollen, også med én skærm</translation>
    </message>
    <message>
        <source>In the show, C opens and closes it</source>
        <translation>I showet åbnes og lukkes den med C</translation>
    </message>
    <message>
        <source>The Folder for Screenshots and Recordings</source>
        <translation>Mappe til skærmbilleder og optagelser</translation>
    </message>
    <message>
        <source>Record to</source>
        <translation>Optag til</translation>
    </message>
    <message>
        <source>Remote control by OSC</source>
        <translation>Fjernbetjening via OSC</translation>
    </message>
    <message>
        <source>While the show runs</source>
        <translation>Mens showet kører</translation>
    </message>
    <message>
        <source>Listen on</source>
        <translation>Lyt på</translation>
    </message>
    <message>
        <source>127.0.0.1 for programs on this computer, 0.0.0.0 for every network</source>
        <translation>127.0.0.1 for programmer på denne computer, 0.0.0.0 for alle netværk</translation>
    </message>
    <message>
        <source>Port</source>
        <translation>Port</translation>
    </message>
    <message>
        <source>UDP; 0 takes any that is free</source>
        <translation>UDP; 0 tager en ledig port</translation>
    </message>
    <message>
        <source>Reply port</source>
        <translation>Svarport</translation>
    </message>
    <message>
        <source>Where the controller listens for the status; 0 answers where it asked from</source>
        <translation>Hvor controlleren lytter efter status; 0 svarer dertil, hvor den spurgte fra</translation>
    </message>
    <message>
        <source>Anyone who can reach this address could run the show.</source>
        <translation>Alle, der kan nå denne adresse, kan styre showet.</translation>
    </message>
    <message>
        <source>Allow</source>
        <translation>Tillad</translation>
    </message>
    <message>
        <source>Remembered on this computer</source>
        <translation>Huskes på denne computer</translation>
    </message>
    <message>
        <source>The show</source>
        <translation>Showet</translation>
    </message>
    <message>
        <source>Check…</source>
        <translation>Kontroller…</translation>
    </message>
    <message>
        <source>Start (F11)</source>
        <translation>Start (F11)</translation>
    </message>
    <message>
        <source>Loop through the cues unattended</source>
        <translation>Kør cues i loop uden betjening</translation>
    </message>
    <message>
        <source>Each stays for its hold time</source>
        <translation>Hvert cue står i sin holdetid</translation>
    </message>
</context>
<context>
    <name>penumbra::DaylightNorthPage</name>
    <message>
        <source>North</source>
        <translation>Nord</translation>
    </message>
    <message>
        <source>The yellow lines are the shadows that the model casts. If they lie on the real ones, north is right already.</source>
        <translation>De gule linjer er de skygger, modellen kaster. Hvis de ligger på de virkelige, er nord allerede rigtigt.</translation>
    </message>
    <message>
        <source>Find North by the Probe&apos;s Sun</source>
        <translation>Find nord ud fra probens sol</translation>
    </message>
    <message>
        <source>Needs no click, if the sun was out</source>
        <translation>Kræver intet klik, hvis solen var fremme</translation>
    </message>
    <message>
        <source>Or by clicking</source>
        <translation>Eller ved at klikke</translation>
    </message>
    <message>
        <source>Sight</source>
        <translation>Pejl</translation>
    </message>
    <message>
        <source>A shadow</source>
        <translation>En skygge</translation>
    </message>
    <message>
        <source>The sun</source>
        <translation>Solen</translation>
    </message>
    <message>
        <source>Click the middle of the sun.</source>
        <translation>Klik midt på solen.</translation>
    </message>
    <message>
        <source>Now click the point that casts it. The click snaps to a corner of the model.</source>
        <translation>Klik nu på det punkt, der kaster den. Klikket snapper til et hjørne af modellen.</translation>
    </message>
    <message>
        <source>Click the tip of a shadow, or a corner of one. The wheel zooms.</source>
        <translation>Klik på spidsen eller et hjørne af en skygge. Musehjulet zoomer.</translation>
    </message>
    <message>
        <source>Result</source>
        <translation>Resultat</translation>
    </message>
    <message>
        <source>Clockwise from the model&apos;s +Y, seen from above. Typing it drops the sighting</source>
        <translation>Med uret fra modellens +Y, set ovenfra. Indtaster du værdien, kasseres pejlingen</translation>
    </message>
    <message>
        <source>°</source>
        <translation>°</translation>
    </message>
    <message>
        <source>Shadow&apos;s tip</source>
        <translation>Skyggens spids</translation>
    </message>
    <message>
        <source>X, Y and Z in metres</source>
        <translation>X, Y og Z i meter</translation>
    </message>
    <message>
        <source>Cast by</source>
        <translation>Kastet af</translation>
    </message>
    <message>
        <source>X, Y and Z in metres. Type them for a pole that is not in the model</source>
        <translation>X, Y og Z i meter. Indtast dem for en stang, der ikke er med i modellen</translation>
    </message>
    <message>
        <source>Tip</source>
        <translation>Spids</translation>
    </message>
    <message>
        <source>Sun</source>
        <translation>Sol</translation>
    </message>
    <message>
        <source>No real model lies under that click.</source>
        <translation>Der er ingen virkelig model under det klik.</translation>
    </message>
    <message>
        <source>Choose a shadow of something that is modelled, on a surface that is too.</source>
        <translation>Vælg en skygge af noget modelleret på en flade, der også er modelleret.</translation>
    </message>
    <message>
        <source>The probe shows no clear sun.</source>
        <translation>Proben viser ingen tydelig sol.</translation>
    </message>
    <message>
        <source>Click a shadow or the sun in a sunny frame of the video.</source>
        <translation>Klik på en skygge eller solen i en frame med solskin i videoen.</translation>
    </message>
    <message>
        <source>The video has no time.</source>
        <translation>Videoen har intet tidspunkt.</translation>
    </message>
    <message>
        <source>Go back and give it, or use the probe.</source>
        <translation>Gå tilbage, og angiv det, eller brug proben.</translation>
    </message>
    <message>
        <source>Find North</source>
        <translation>Find nord</translation>
    </message>
</context>
<context>
    <name>penumbra::DaylightPage</name>
    <message>
        <source>The work was stopped.</source>
        <translation>Arbejdet blev stoppet.</translation>
    </message>
    <message>
        <source>Go back and come here again to repeat it.</source>
        <translation>Gå tilbage og frem igen for at gentage det.</translation>
    </message>
    <message>
        <source>Picture</source>
        <translation>Billede</translation>
    </message>
    <message>
        <source>The video</source>
        <translation>Videoen</translation>
    </message>
    <message>
        <source>The probe</source>
        <translation>Proben</translation>
    </message>
    <message>
        <source>Take a Later Frame</source>
        <translation>Tag en senere frame</translation>
    </message>
    <message>
        <source>For one with sun, or without people</source>
        <translation>For at få en med sol eller uden mennesker</translation>
    </message>
    <message>
        <source>As in %1</source>
        <translation>Som i %1</translation>
    </message>
    <message>
        <source>Now</source>
        <translation>Nu</translation>
    </message>
    <message>
        <source>By this computer&apos;s clock</source>
        <translation>Efter denne computers ur</translation>
    </message>
</context>
<context>
    <name>penumbra::DaylightPanel</name>
    <message>
        <source>Preview a clear day at another time</source>
        <translation>Forhåndsvis en skyfri dag på et andet tidspunkt</translation>
    </message>
    <message>
        <source>The light is now the probe&apos;s, and never changes. Outdoors it can follow sun and cloud all day, measured in the video.</source>
        <translation>Lyset er nu probens og ændrer sig aldrig. Udendørs kan det følge sol og skyer hele dagen, målt i videoen.</translation>
    </message>
    <message>
        <source>Set Up Daylight…</source>
        <translation>Opsæt dagslys…</translation>
    </message>
    <message>
        <source>Place, times, north, trusted surfaces and the sky camera</source>
        <translation>Sted, tider, nord, pålidelige flader og himmelkameraet</translation>
    </message>
    <message>
        <source>Follow the daylight</source>
        <translation>Følg dagslyset</translation>
    </message>
    <message>
        <source>Otherwise the light is the probe&apos;s</source>
        <translation>Ellers er lyset probens</translation>
    </message>
    <message>
        <source>Simulated cloud</source>
        <translation>Simulerede skyer</translation>
    </message>
    <message>
        <source>From 0 for a clear sky to 1 for an overcast one</source>
        <translation>Fra 0 for skyfrit til 1 for overskyet</translation>
    </message>
    <message>
        <source>Span of the plot</source>
        <translation>Grafens tidsrum</translation>
    </message>
    <message>
        <source>Last minute</source>
        <translation>Seneste minut</translation>
    </message>
    <message>
        <source>Whole day</source>
        <translation>Hele dagen</translation>
    </message>
    <message>
        <source>Irradiance in the video&apos;s units: of a surface that faces the sun, and of open ground from the sky</source>
        <translation>Irradians i videoens enheder: på en flade vendt mod solen og på åbent terræn fra himlen</translation>
    </message>
    <message>
        <source>Lights the virtual objects, and casts their shadows, as at that time. The video stays as it is</source>
        <translation>Belyser de virtuelle objekter og kaster deres skygger som på det tidspunkt. Videoen forbliver, som den er</translation>
    </message>
    <message>
        <source>Time of day</source>
        <translation>Klokkeslæt</translation>
    </message>
    <message>
        <source>From midnight to midnight</source>
        <translation>Fra midnat til midnat</translation>
    </message>
    <message>
        <source>Samples</source>
        <translation>Målepunkter</translation>
    </message>
    <message>
        <source>Relit map</source>
        <translation>Genbelyst kort</translation>
    </message>
    <message>
        <source>Trusted surfaces</source>
        <translation>Pålidelige flader</translation>
    </message>
    <message>
        <source>Albedo</source>
        <translation>Albedo</translation>
    </message>
    <message>
        <source>Normals</source>
        <translation>Normaler</translation>
    </message>
    <message>
        <source>Sky exposure</source>
        <translation>Himmeladgang</translation>
    </message>
    <message>
        <source>Sky camera</source>
        <translation>Himmelkamera</translation>
    </message>
    <message>
        <source>Show</source>
        <translation>Vis</translation>
    </message>
    <message>
        <source>The wheel zooms</source>
        <translation>Musehjulet zoomer</translation>
    </message>
    <message>
        <source>No frame has been measured yet.</source>
        <translation>Ingen frame er målt endnu.</translation>
    </message>
    <message>
        <source>No sky camera gives a sky.</source>
        <translation>Intet himmelkamera leverer en himmel.</translation>
    </message>
    <message>
        <source>Nothing to show yet.</source>
        <translation>Intet at vise endnu.</translation>
    </message>
    <message>
        <source>The sky, with the sun taken out</source>
        <translation>Himlen uden solen</translation>
    </message>
    <message>
        <source>All round, from where the probe was taken</source>
        <translation>Hele vejen rundt, fra hvor proben blev taget</translation>
    </message>
    <message>
        <source>Sun %L1</source>
        <translation>Sol %L1</translation>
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
        <translation>Sted og tider</translation>
    </message>
    <message>
        <source>They say where the sun stands. The chart shows its way on the probe&apos;s day, as on a map.</source>
        <translation>De bestemmer, hvor solen står. Diagrammet viser dens bane på probens dag, som på et landkort.</translation>
    </message>
    <message>
        <source>Latitude</source>
        <translation>Breddegrad</translation>
    </message>
    <message>
        <source>South of the equator is negative</source>
        <translation>Syd for ækvator er negativ</translation>
    </message>
    <message>
        <source>°</source>
        <translation>°</translation>
    </message>
    <message>
        <source>Longitude</source>
        <translation>Længdegrad</translation>
    </message>
    <message>
        <source>West of Greenwich is negative</source>
        <translation>Vest for Greenwich er negativ</translation>
    </message>
    <message>
        <source>In decimal degrees. South and west are negative.</source>
        <translation>I decimalgrader. Syd og vest er negative.</translation>
    </message>
    <message>
        <source>Probe taken</source>
        <translation>Probe taget</translation>
    </message>
    <message>
        <source>Video begins</source>
        <translation>Video begynder</translation>
    </message>
    <message>
        <source>A time ends in its clock&apos;s offset from UTC, with summer time.</source>
        <translation>Et tidspunkt ender med urets forskel fra UTC, inklusive sommertid.</translation>
    </message>
    <message>
        <source>The camera&apos;s frames take this computer&apos;s time, now %1.</source>
        <translation>Kameraets frames får denne computers tid, nu %1.</translation>
    </message>
    <message>
        <source>The video&apos;s frames have their own times.</source>
        <translation>Videoens frames har deres egne tidspunkter.</translation>
    </message>
    <message>
        <source>The sun&apos;s way appears here once the place is given.</source>
        <translation>Solens bane vises her, når stedet er angivet.</translation>
    </message>
    <message>
        <source>Change %1</source>
        <translation>Rediger %1</translation>
    </message>
    <message>
        <source>Video</source>
        <translation>Video</translation>
    </message>
    <message>
        <source>Probe</source>
        <translation>Probe</translation>
    </message>
</context>
<context>
    <name>penumbra::DaylightPlot</name>
    <message>
        <source>Sun and sky over time</source>
        <translation>Sol og himmel over tid</translation>
    </message>
    <message>
        <source>hour of the day</source>
        <translation>time på dagen</translation>
    </message>
    <message>
        <source>seconds</source>
        <translation>sekunder</translation>
    </message>
</context>
<context>
    <name>penumbra::DaylightResultPage</name>
    <message>
        <source>Verdict</source>
        <translation>Vurdering</translation>
    </message>
    <message>
        <source>The light as it is measured in a frame of the video. Finish makes the project follow the daylight.</source>
        <translation>Lyset, som det måles i en frame af videoen. Tryk på Slut for at lade projektet følge dagslyset.</translation>
    </message>
    <message>
        <source>Try a Later Frame</source>
        <translation>Prøv en senere frame</translation>
    </message>
    <message>
        <source>There is no frame of the video to show.</source>
        <translation>Der er ingen frame af videoen at vise.</translation>
    </message>
</context>
<context>
    <name>penumbra::DaylightSkyPage</name>
    <message>
        <source>Sky Camera</source>
        <translation>Himmelkamera</translation>
    </message>
    <message>
        <source>This is optional. A fish-eye camera that looks straight up tells which parts of the sky are bright.</source>
        <translation>Dette er valgfrit. Et fiskeøjekamera, der peger lige op, viser, hvilke dele af himlen der er lyse.</translation>
    </message>
    <message>
        <source>Sightings of the sun</source>
        <translation>Pejlinger af solen</translation>
    </message>
    <message>
        <source>Add three or more, spread over at least two hours. They are kept with the project, so you can come back for the next.</source>
        <translation>Tilføj mindst tre, fordelt over mindst to timer. De gemmes med projektet, så du kan vende tilbage og tage den næste.</translation>
    </message>
    <message>
        <source>Take a Picture</source>
        <translation>Tag et billede</translation>
    </message>
    <message>
        <source>Open a Picture…</source>
        <translation>Åbn et billede…</translation>
    </message>
    <message>
        <source>Taken</source>
        <translation>Taget</translation>
    </message>
    <message>
        <source>Add Sighting</source>
        <translation>Tilføj pejling</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Fjern</translation>
    </message>
    <message>
        <source>Import Table…</source>
        <translation>Importer tabel…</translation>
    </message>
    <message>
        <source>Take a picture, or open one that the sky camera took.</source>
        <translation>Tag et billede, eller åbn et, som himmelkameraet har taget.</translation>
    </message>
    <message>
        <source>Without a sky camera, the sky keeps the probe&apos;s pattern, and its colour and strength follow the video.</source>
        <translation>Uden himmelkamera beholder himlen probens mønster, og dens farve og styrke følger videoen.</translation>
    </message>
    <message>
        <source>%1    %L2° off</source>
        <translation>%1    afviger %L2°</translation>
    </message>
    <message>
        <source>Sun</source>
        <translation>Sol</translation>
    </message>
    <message>
        <source>The sun is ringed.</source>
        <translation>Solen er markeret med en ring.</translation>
    </message>
    <message>
        <source>Click to move the ring if it is wrong, see that the time is the picture&apos;s, and add the sighting.</source>
        <translation>Klik for at flytte ringen, hvis den sidder forkert, kontroller, at tidspunktet er billedets, og tilføj pejlingen.</translation>
    </message>
    <message>
        <source>The sun is not clear in this picture.</source>
        <translation>Solen er ikke tydelig i dette billede.</translation>
    </message>
    <message>
        <source>Click it if you can see it, or wait for the cloud to pass.</source>
        <translation>Klik på den, hvis du kan se den, eller vent, til skyen er drevet forbi.</translation>
    </message>
    <message>
        <source>Open a Picture of the Sky</source>
        <translation>Åbn et billede af himlen</translation>
    </message>
    <message>
        <source>Import Sightings: time,file or time,u,v</source>
        <translation>Importer pejlinger: time,file eller time,u,v</translation>
    </message>
    <message>
        <source>Tables (*.csv *.tsv *.txt)</source>
        <translation>Tabeller (*.csv *.tsv *.txt)</translation>
    </message>
    <message>
        <source>The table names no picture, so their size is unknown.</source>
        <translation>Tabellen nævner ingen billeder, så deres størrelse er ukendt.</translation>
    </message>
    <message>
        <source>Take or open a picture first.</source>
        <translation>Tag eller åbn et billede først.</translation>
    </message>
    <message>
        <source>Import Sightings</source>
        <translation>Importer pejlinger</translation>
    </message>
    <message>
        <source>No sun is marked.</source>
        <translation>Solen er ikke markeret.</translation>
    </message>
    <message>
        <source>Take or open a picture, and click the sun in it.</source>
        <translation>Tag eller åbn et billede, og klik på solen i det.</translation>
    </message>
    <message>
        <source>Add a Sighting</source>
        <translation>Tilføj en pejling</translation>
    </message>
    <message>
        <source>Remove Sightings</source>
        <translation>Fjern pejlinger</translation>
    </message>
    <message>
        <source>Source</source>
        <translation>Kilde</translation>
    </message>
    <message>
        <source>No sky camera</source>
        <translation>Intet himmelkamera</translation>
    </message>
    <message>
        <source>A picture or a video file</source>
        <translation>Et billede eller en videofil</translation>
    </message>
    <message>
        <source>USB or capture card (V4L2)</source>
        <translation>USB eller capture-kort (V4L2)</translation>
    </message>
    <message>
        <source>Network (RTSP)</source>
        <translation>Netværk (RTSP)</translation>
    </message>
    <message>
        <source>GStreamer pipeline</source>
        <translation>GStreamer-pipeline</translation>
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
        <translation>Simuleret</translation>
    </message>
    <message>
        <source>File</source>
        <translation>Fil</translation>
    </message>
    <message>
        <source>Choose the Sky Camera&apos;s File</source>
        <translation>Vælg himmelkameraets fil</translation>
    </message>
    <message>
        <source>Address</source>
        <translation>Adresse</translation>
    </message>
    <message>
        <source>A device&apos;s file, number or name, a URL or a pipeline, as in the Devices panel</source>
        <translation>En enheds fil, nummer eller navn, en URL eller en pipeline, som i panelet Enheder</translation>
    </message>
    <message>
        <source>The project wants to %1.</source>
        <translation>Projektet vil %1.</translation>
    </message>
    <message>
        <source>Allow</source>
        <translation>Tillad</translation>
    </message>
    <message>
        <source>Only if you trust whoever made the project</source>
        <translation>Kun hvis du stoler på den, der har lavet projektet</translation>
    </message>
    <message>
        <source>Sky begins at</source>
        <translation>Himmel fra</translation>
    </message>
    <message>
        <source>Below this height are trees and roofs, and the sky is continued from above</source>
        <translation>Under denne højde er der træer og tage, og himlen videreføres oppefra</translation>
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
        <translation>Pålidelige flader</translation>
    </message>
    <message>
        <source>The light is read on the green surfaces. Paint out glass, water, polished metal, leaves, and whatever moves or gets wet.</source>
        <translation>Lyset aflæses på de grønne flader. Mal hen over glas, vand, poleret metal, blade og alt, der bevæger sig eller bliver vådt.</translation>
    </message>
    <message>
        <source> m</source>
        <translation> m</translation>
    </message>
    <message>
        <source>Show</source>
        <translation>Vis</translation>
    </message>
    <message>
        <source>Trusted surfaces</source>
        <translation>Pålidelige flader</translation>
    </message>
    <message>
        <source>Albedo</source>
        <translation>Albedo</translation>
    </message>
    <message>
        <source>Normals</source>
        <translation>Normaler</translation>
    </message>
    <message>
        <source>Sky exposure</source>
        <translation>Himmeladgang</translation>
    </message>
    <message>
        <source>Only what the probe shows can be trusted, and never the edges of surfaces or of the probe&apos;s shadows.</source>
        <translation>Kun det, proben viser, kan være pålideligt, og aldrig kanterne af flader eller af probens skygger.</translation>
    </message>
    <message>
        <source>The colours with the light taken out. If the probe&apos;s shadows are still here, or are doubled by bright ones, its time, north or the model is wrong.</source>
        <translation>Farverne med lyset trukket ud. Hvis probens skygger stadig ses eller har lyse dubletter, er dens tidspunkt, nord eller modellen forkert.</translation>
    </message>
    <message>
        <source>Which way each surface faces: red for +X, green for +Y and blue for up.</source>
        <translation>Hvilken vej hver flade vender: rød for +X, grøn for +Y og blå for op.</translation>
    </message>
    <message>
        <source>How much of the sky&apos;s light a surface gets. Open ground is white.</source>
        <translation>Hvor meget af himlens lys en flade får. Åbent terræn er hvidt.</translation>
    </message>
    <message>
        <source>Brush</source>
        <translation>Pensel</translation>
    </message>
    <message>
        <source>Paints</source>
        <translation>Maler</translation>
    </message>
    <message>
        <source>Not trusted</source>
        <translation>Upålidelig</translation>
    </message>
    <message>
        <source>Trusted</source>
        <translation>Pålidelig</translation>
    </message>
    <message>
        <source>Width</source>
        <translation>Bredde</translation>
    </message>
    <message>
        <source>On the site, not in the picture</source>
        <translation>På locationen, ikke i billedet</translation>
    </message>
    <message>
        <source>Return to the Guess</source>
        <translation>Tilbage til gættet</translation>
    </message>
    <message>
        <source>Removes all that was painted</source>
        <translation>Fjerner alt, hvad der er malet</translation>
    </message>
    <message>
        <source>Remove the Paint</source>
        <translation>Fjern malingen</translation>
    </message>
    <message>
        <source>No surface is trusted, so the light cannot follow the video.</source>
        <translation>Ingen flade er pålidelig, så lyset kan ikke følge videoen.</translation>
    </message>
    <message>
        <source>Model the ground and the walls, and paint the matte ones as trusted.</source>
        <translation>Modeller terrænet og væggene, og mal de matte som pålidelige.</translation>
    </message>
    <message>
        <source>Paint</source>
        <translation>Mal</translation>
    </message>
</context>
<context>
    <name>penumbra::DaylightWizard</name>
    <message>
        <source>Daylight</source>
        <translation>Dagslys</translation>
    </message>
    <message>
        <source>Set Up Daylight</source>
        <translation>Opsæt dagslys</translation>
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
        <translation>Kilde</translation>
    </message>
    <message>
        <source>None: video from files</source>
        <translation>Ingen: video fra filer</translation>
    </message>
    <message>
        <source>USB or capture card (V4L2)</source>
        <translation>USB eller capture-kort (V4L2)</translation>
    </message>
    <message>
        <source>Network (RTSP)</source>
        <translation>Netværk (RTSP)</translation>
    </message>
    <message>
        <source>GStreamer pipeline</source>
        <translation>GStreamer-pipeline</translation>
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
        <translation>Simuleret</translation>
    </message>
    <message>
        <source>Recording</source>
        <translation>Optagelse</translation>
    </message>
    <message>
        <source>Size</source>
        <translation>Størrelse</translation>
    </message>
    <message>
        <source>To ask the camera for; 0 takes what it gives</source>
        <translation>Det, kameraet bedes om; 0 tager, hvad det leverer</translation>
    </message>
    <message>
        <source>Frame rate</source>
        <translation>Billedfrekvens</translation>
    </message>
    <message>
        <source>To ask the camera for</source>
        <translation>Det, kameraet bedes om</translation>
    </message>
    <message>
        <source> fps</source>
        <translation> fps</translation>
    </message>
    <message>
        <source>Site</source>
        <translation>Location</translation>
    </message>
    <message>
        <source>Choose a Site to Film</source>
        <translation>Vælg en location at filme</translation>
    </message>
    <message>
        <source>File</source>
        <translation>Fil</translation>
    </message>
    <message>
        <source>Play a Recording</source>
        <translation>Afspil en optagelse</translation>
    </message>
    <message>
        <source>Device</source>
        <translation>Enhed</translation>
    </message>
    <message>
        <source>Address</source>
        <translation>Adresse</translation>
    </message>
    <message>
        <source>A password in it is saved with the project</source>
        <translation>En adgangskode i den gemmes med projektet</translation>
    </message>
    <message>
        <source>Pipeline</source>
        <translation>Pipeline</translation>
    </message>
    <message>
        <source>As for gst-launch, without a sink</source>
        <translation>Som til gst-launch, uden sink</translation>
    </message>
    <message>
        <source>Number</source>
        <translation>Nummer</translation>
    </message>
    <message>
        <source>On the bus, from 0</source>
        <translation>På bussen, fra 0</translation>
    </message>
    <message>
        <source>Its name or IP address. Find asks on all of this computer&apos;s networks</source>
        <translation>Dets navn eller IP-adresse. Find søger på alle denne computers netværk</translation>
    </message>
    <message>
        <source>Name or IP address</source>
        <translation>Navn eller IP-adresse</translation>
    </message>
    <message>
        <source>Find Cameras</source>
        <translation>Find kameraer</translation>
    </message>
    <message>
        <source>Exposure</source>
        <translation>Eksponering</translation>
    </message>
    <message>
        <source>In milliseconds; for FireWire in the driver&apos;s steps</source>
        <translation>I millisekunder; for FireWire i driverens trin</translation>
    </message>
    <message>
        <source>Gain</source>
        <translation>Gain</translation>
    </message>
    <message>
        <source>In dB; for V4L2 and FireWire in the driver&apos;s steps</source>
        <translation>I dB; for V4L2 og FireWire i driverens trin</translation>
    </message>
    <message>
        <source>White balance</source>
        <translation>Hvidbalance</translation>
    </message>
    <message>
        <source>The colour temperature of the light</source>
        <translation>Lysets farvetemperatur</translation>
    </message>
    <message>
        <source> K</source>
        <translation> K</translation>
    </message>
    <message>
        <source>Exposure, gain and white balance cannot be reached from here. Lock them in the camera&apos;s own settings, or in the pipeline.</source>
        <translation>Eksponering, gain og hvidbalance kan ikke styres herfra. Lås dem i kameraets egne indstillinger eller i pipelinen.</translation>
    </message>
    <message>
        <source>Lock</source>
        <translation>Lås</translation>
    </message>
    <message>
        <source>Change %1</source>
        <translation>Rediger %1</translation>
    </message>
    <message>
        <source>(auto)</source>
        <translation>(auto)</translation>
    </message>
    <message>
        <source>(none)</source>
        <translation>(ingen)</translation>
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
        <translation>Brug den sande kalibrering</translation>
    </message>
    <message>
        <source>Skips the wizards, or shows what they should find</source>
        <translation>Springer guiderne over eller viser, hvad de bør finde</translation>
    </message>
    <message>
        <source>The simulated head sends the FreeD</source>
        <translation>Det simulerede hoved sender FreeD</translation>
    </message>
    <message>
        <source>Otherwise the simulated camera looks where another program&apos;s FreeD says</source>
        <translation>Ellers peger det simulerede kamera derhen, hvor et andet programs FreeD siger</translation>
    </message>
    <message>
        <source>Camera and &amp;Tracker</source>
        <translation>Kamera og &amp;tracker</translation>
    </message>
    <message>
        <source>&amp;Rehearse on the Simulated Rig</source>
        <translation>Øv på den simulerede &amp;rig</translation>
    </message>
    <message>
        <source>Rehearsal</source>
        <translation>Øvelse</translation>
    </message>
    <message>
        <source>With no hardware at hand, practise on a simulated camera and head whose lens, place, lean and delay are hidden until you calibrate them.</source>
        <translation>Uden hardware kan du øve dig på et simuleret kamera og hoved, hvis objektiv, placering, hældning og forsinkelse er skjult, indtil du kalibrerer dem.</translation>
    </message>
    <message>
        <source>Rehearse on the Simulated Rig</source>
        <translation>Øv på den simulerede rig</translation>
    </message>
    <message>
        <source>State</source>
        <translation>Tilstand</translation>
    </message>
    <message>
        <source>A frame is dropped when a newer one comes before it is drawn</source>
        <translation>En frame droppes, når der kommer en nyere, før den er tegnet</translation>
    </message>
    <message>
        <source>Tracker</source>
        <translation>Tracker</translation>
    </message>
    <message>
        <source>Reading</source>
        <translation>Aflæsning</translation>
    </message>
    <message>
        <source>As the tracker tells it, before any calibration</source>
        <translation>Som trackeren melder den, før kalibrering</translation>
    </message>
    <message>
        <source>Latency</source>
        <translation>Latenstid</translation>
    </message>
    <message>
        <source>From a frame&apos;s arrival to the finished picture</source>
        <translation>Fra en frame ankommer, til billedet er færdigt</translation>
    </message>
    <message>
        <source>%L1 ms</source>
        <translation>%L1 ms</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Ingen</translation>
    </message>
    <message>
        <source>Video delay</source>
        <translation>Videoforsinkelse</translation>
    </message>
    <message>
        <source>How much later a frame arrives than the reading of its moment. The pan-tilt wizard measures it</source>
        <translation>Hvor meget senere en frame ankommer end aflæsningen fra samme øjeblik. Pan/tilt-guiden måler det</translation>
    </message>
    <message>
        <source>The project wants to %1.</source>
        <translation>Projektet vil %1.</translation>
    </message>
    <message>
        <source>Allow</source>
        <translation>Tillad</translation>
    </message>
    <message>
        <source>Only if you trust whoever made the project</source>
        <translation>Kun hvis du stoler på den, der har lavet projektet</translation>
    </message>
    <message>
        <source>Take the Camera&apos;s Size</source>
        <translation>Brug kameraets størrelse</translation>
    </message>
    <message>
        <source>The lens keeps its field of view</source>
        <translation>Objektivet beholder sit synsfelt</translation>
    </message>
    <message>
        <source>%1: the video will drift away from the probe&apos;s light. Lock it below.</source>
        <translation>%1: Videoen vil drive væk fra probens lys. Lås det nedenfor.</translation>
    </message>
    <message>
        <source>Play a Recording…</source>
        <translation>Afspil en optagelse…</translation>
    </message>
    <message>
        <source>In place of the camera and the tracker</source>
        <translation>I stedet for kameraet og trackeren</translation>
    </message>
    <message>
        <source>Find…</source>
        <translation>Find…</translation>
    </message>
    <message>
        <source>None was found</source>
        <translation>Ingen fundet</translation>
    </message>
    <message>
        <source>Rehearse</source>
        <translation>Øv</translation>
    </message>
    <message>
        <source>Protocol</source>
        <translation>Protokol</translation>
    </message>
    <message>
        <source>None: a fixed camera</source>
        <translation>Ingen: et fast kamera</translation>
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
        <translation>Linjer med enkoderimpulser</translation>
    </message>
    <message>
        <source>Link</source>
        <translation>Forbindelse</translation>
    </message>
    <message>
        <source>UDP</source>
        <translation>UDP</translation>
    </message>
    <message>
        <source>Serial</source>
        <translation>Seriel</translation>
    </message>
    <message>
        <source>TCP</source>
        <translation>TCP</translation>
    </message>
    <message>
        <source>Plain UDP</source>
        <translation>Ren UDP</translation>
    </message>
    <message>
        <source>Sony over IP</source>
        <translation>Sony over IP</translation>
    </message>
    <message>
        <source>Listen on</source>
        <translation>Lyt på</translation>
    </message>
    <message>
        <source>An address of this computer: 127.0.0.1 hears only its own programs, and 0.0.0.0 every network</source>
        <translation>En af denne computers adresser: 127.0.0.1 hører kun dens egne programmer, og 0.0.0.0 alle netværk</translation>
    </message>
    <message>
        <source>Of the head</source>
        <translation>For hovedet</translation>
    </message>
    <message>
        <source>Port</source>
        <translation>Port</translation>
    </message>
    <message>
        <source>Serial port</source>
        <translation>Seriel port</translation>
    </message>
    <message>
        <source>Baud</source>
        <translation>Baud</translation>
    </message>
    <message>
        <source>Camera no.</source>
        <translation>Kameranr.</translation>
    </message>
    <message>
        <source>Other cameras&apos; packets are ignored</source>
        <translation>Andre kameraers pakker ignoreres</translation>
    </message>
    <message>
        <source>The first that is heard</source>
        <translation>Det første, der høres</translation>
    </message>
    <message>
        <source>X, Y and Z move the camera</source>
        <translation>X, Y og Z flytter kameraet</translation>
    </message>
    <message>
        <source>Head no.</source>
        <translation>Hovednr.</translation>
    </message>
    <message>
        <source>Its place in a serial chain</source>
        <translation>Dets plads i en seriel kæde</translation>
    </message>
    <message>
        <source>Counts a turn</source>
        <translation>Impulser/omgang</translation>
    </message>
    <message>
        <source>Of pan and of tilt, in 360 degrees; see the head&apos;s manual</source>
        <translation>For pan og for tilt, på 360 grader; se hovedets manual</translation>
    </message>
    <message>
        <source>Reverse pan</source>
        <translation>Omvendt pan</translation>
    </message>
    <message>
        <source>The reading must grow as the camera turns right</source>
        <translation>Aflæsningen skal vokse, når kameraet drejer til højre</translation>
    </message>
    <message>
        <source>Reverse tilt</source>
        <translation>Omvendt tilt</translation>
    </message>
    <message>
        <source>The reading must grow as the camera turns up</source>
        <translation>Aflæsningen skal vokse, når kameraet drejer opad</translation>
    </message>
</context>
<context>
    <name>penumbra::DeviceWatch</name>
    <message numerus="yes">
        <source>Lost %n time(s)</source>
        <translation>
            <numerusform>Faldet ud %n gang</numerusform>
            <numerusform>Faldet ud %n gange</numerusform>
        </translation>
    </message>
    <message>
        <source>Lost; trying again</source>
        <translation>Faldet ud; prøver igen</translation>
    </message>
    <message>
        <source>Not connected; trying again</source>
        <translation>Ikke tilsluttet; prøver igen</translation>
    </message>
    <message>
        <source>Connecting…</source>
        <translation>Tilslutter…</translation>
    </message>
    <message>
        <source>Running, %L1 fps, %L2 dropped</source>
        <translation>Kører, %L1 fps, %L2 droppet</translation>
    </message>
    <message>
        <source>colour</source>
        <translation>farve</translation>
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
        <translation>%1 × %2, %3, %4 bit</translation>
    </message>
    <message>
        <source>From the recording</source>
        <translation>Fra optagelsen</translation>
    </message>
    <message>
        <source>None: the camera is fixed</source>
        <translation>Ingen: Kameraet er fast</translation>
    </message>
    <message>
        <source>Running, %L1 Hz, %L2 damaged</source>
        <translation>Kører, %L1 Hz, %L2 beskadiget</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Ingen</translation>
    </message>
    <message>
        <source>pan %L1°, tilt %L2°</source>
        <translation>pan %L1°, tilt %L2°</translation>
    </message>
    <message>
        <source>roll %L1°</source>
        <translation>roll %L1°</translation>
    </message>
    <message>
        <source>at %L1, %L2, %L3 m</source>
        <translation>ved %L1; %L2; %L3 m</translation>
    </message>
    <message>
        <source>The camera is lost; its last picture is held.</source>
        <translation>Kameraet er faldet ud; dets seneste billede fastholdes.</translation>
    </message>
    <message>
        <source>No camera.</source>
        <translation>Intet kamera.</translation>
    </message>
    <message>
        <source>The tracker is lost; its last pose is held.</source>
        <translation>Trackeren er faldet ud; den seneste kamerastilling fastholdes.</translation>
    </message>
    <message>
        <source>No tracker.</source>
        <translation>Ingen tracker.</translation>
    </message>
    <message>
        <source>exposure</source>
        <translation>eksponering</translation>
    </message>
    <message>
        <source>gain</source>
        <translation>gain</translation>
    </message>
    <message>
        <source>white balance</source>
        <translation>hvidbalance</translation>
    </message>
    <message>
        <source>Automatic %1</source>
        <translation>Automatisk %1</translation>
    </message>
    <message>
        <source>No camera</source>
        <translation>Intet kamera</translation>
    </message>
    <message>
        <source>No tracker</source>
        <translation>Ingen tracker</translation>
    </message>
</context>
<context>
    <name>penumbra::DoctorDialog</name>
    <message>
        <source>Check This Computer</source>
        <translation>Kontroller denne computer</translation>
    </message>
    <message>
        <source>Copy as &amp;Text</source>
        <translation>Kopier som &amp;tekst</translation>
    </message>
</context>
<context>
    <name>penumbra::Document</name>
    <message>
        <source>Untitled</source>
        <translation>Unavngivet</translation>
    </message>
    <message>
        <source>Floor</source>
        <translation>Gulv</translation>
    </message>
    <message>
        <source>Wall</source>
        <translation>Væg</translation>
    </message>
    <message>
        <source>Box</source>
        <translation>Kasse</translation>
    </message>
    <message>
        <source>Cylinder</source>
        <translation>Cylinder</translation>
    </message>
</context>
<context>
    <name>penumbra::DropTarget</name>
    <message>
        <source>Drop models, a light probe, footage or a project</source>
        <translation>Slip modeller, en lysprobe, videomateriale eller et projekt</translation>
    </message>
    <message>
        <source>Import</source>
        <translation>Importer</translation>
    </message>
    <message>
        <source>Change the Video</source>
        <translation>Skift video</translation>
    </message>
    <message>
        <source>The footage is now the project&apos;s video.</source>
        <translation>Videomaterialet er nu projektets video.</translation>
    </message>
    <message>
        <source>Change the Light Probe</source>
        <translation>Skift lysprobe</translation>
    </message>
    <message>
        <source>%1 is now the light probe. Check where it was taken.</source>
        <translation>%1 er nu lysproben. Kontroller, hvor den blev taget.</translation>
    </message>
    <message>
        <source>A showcase has no video and no light probe.</source>
        <translation>En montre har hverken video eller lysprobe.</translation>
    </message>
    <message>
        <source>Drop only models here, or start a project of another kind.</source>
        <translation>Slip kun modeller her, eller start et projekt af en anden type.</translation>
    </message>
</context>
<context>
    <name>penumbra::FileMenu</name>
    <message>
        <source>&amp;File</source>
        <translation>&amp;Filer</translation>
    </message>
    <message>
        <source>Open &amp;Recent</source>
        <translation>Åbn s&amp;eneste</translation>
    </message>
    <message>
        <source>&amp;New</source>
        <translation>&amp;Nyt</translation>
    </message>
    <message>
        <source>&amp;Open…</source>
        <translation>Å&amp;bn…</translation>
    </message>
    <message>
        <source>Open a Project or a Scene File</source>
        <translation>Åbn et projekt eller en scenefil</translation>
    </message>
    <message>
        <source>Open &amp;Demo</source>
        <translation>Åbn &amp;demo</translation>
    </message>
    <message>
        <source>Re&amp;load Models, Probe and Video</source>
        <translation>Genindlæs modeller, &amp;probe og video</translation>
    </message>
    <message>
        <source>&amp;Save</source>
        <translation>&amp;Gem</translation>
    </message>
    <message>
        <source>Save &amp;As…</source>
        <translation>Gem &amp;som…</translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation>&amp;Afslut</translation>
    </message>
    <message>
        <source>&amp;Import a Model…</source>
        <translation>&amp;Importer en model…</translation>
    </message>
    <message>
        <source>Import a Model</source>
        <translation>Importer en model</translation>
    </message>
    <message>
        <source>Find &amp;Missing Files…</source>
        <translation>Find &amp;manglende filer…</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>Åbn</translation>
    </message>
    <message>
        <source>Open Demo</source>
        <translation>Åbn demo</translation>
    </message>
    <message>
        <source>Unsaved Changes</source>
        <translation>Ugemte ændringer</translation>
    </message>
    <message>
        <source>Save the changes to %1?</source>
        <translation>Vil du gemme ændringerne i %1?</translation>
    </message>
    <message>
        <source>Save the Project as a Folder</source>
        <translation>Gem projektet som en mappe</translation>
    </message>
    <message>
        <source>Save As</source>
        <translation>Gem som</translation>
    </message>
    <message>
        <source>%1 holds another project. Replace it?</source>
        <translation>%1 indeholder et andet projekt. Vil du erstatte det?</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Gem</translation>
    </message>
    <message>
        <source>Another program has saved %1 since it was opened here. Replace what it saved?</source>
        <translation>Et andet program har gemt %1, siden det blev åbnet her. Vil du erstatte det gemte?</translation>
    </message>
    <message>
        <source>Saved in %1</source>
        <translation>Gemt i %1</translation>
    </message>
    <message>
        <source>Untitled</source>
        <translation>Unavngivet</translation>
    </message>
    <message>
        <source>Export &amp;Picture…</source>
        <translation>E&amp;ksporter billede…</translation>
    </message>
    <message>
        <source>Export &amp;Video…</source>
        <translation>Eksporter &amp;video…</translation>
    </message>
    <message>
        <source>Export &amp;Frames…</source>
        <translation>Eksp&amp;orter frames…</translation>
    </message>
    <message>
        <source>Export Frames</source>
        <translation>Eksporter frames</translation>
    </message>
    <message>
        <source>frames</source>
        <translation>frames</translation>
    </message>
    <message>
        <source>Export a Ran&amp;ge of Frames…</source>
        <translation>Eksporter et &amp;frameinterval…</translation>
    </message>
    <message>
        <source>Export La&amp;yers for Compositing…</source>
        <translation>Eksporter &amp;lag til compositing…</translation>
    </message>
    <message>
        <source>Export Layers</source>
        <translation>Eksporter lag</translation>
    </message>
    <message>
        <source>OpenEXR with layers (*.exr)</source>
        <translation>OpenEXR med lag (*.exr)</translation>
    </message>
    <message>
        <source>layers</source>
        <translation>lag</translation>
    </message>
    <message>
        <source>Export S&amp;cene File…</source>
        <translation>Eksporter s&amp;cenefil…</translation>
    </message>
    <message>
        <source>Export a &amp;Hand-over Report…</source>
        <translation>Eksporter afleverings&amp;rapport…</translation>
    </message>
    <message>
        <source>Export Scene File</source>
        <translation>Eksporter scenefil</translation>
    </message>
    <message>
        <source>Exported to %1</source>
        <translation>Eksporteret til %1</translation>
    </message>
    <message>
        <source>Export a Hand-over Report</source>
        <translation>Eksporter afleveringsrapport</translation>
    </message>
    <message>
        <source>PDF documents (*.pdf)</source>
        <translation>PDF-dokumenter (*.pdf)</translation>
    </message>
    <message>
        <source>Export Picture</source>
        <translation>Eksporter billede</translation>
    </message>
    <message>
        <source>picture</source>
        <translation>billede</translation>
    </message>
    <message>
        <source>Export Video</source>
        <translation>Eksporter video</translation>
    </message>
    <message>
        <source>Length in seconds:</source>
        <translation>Længde i sekunder:</translation>
    </message>
    <message>
        <source>video</source>
        <translation>video</translation>
    </message>
    <message>
        <source>Export</source>
        <translation>Eksporter</translation>
    </message>
</context>
<context>
    <name>penumbra::FixpointChooser</name>
    <message>
        <source>Fixpoints</source>
        <translation>Fikspunkter</translation>
    </message>
    <message>
        <source>done</source>
        <translation>udført</translation>
    </message>
    <message>
        <source>to do</source>
        <translation>mangler</translation>
    </message>
</context>
<context>
    <name>penumbra::Form</name>
    <message>
        <source>Change %1</source>
        <translation>Rediger %1</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Ingen</translation>
    </message>
    <message>
        <source>Choose…</source>
        <translation>Vælg…</translation>
    </message>
    <message>
        <source>Lights N</source>
        <translation>Lys N</translation>
    </message>
    <message>
        <source>How many lights the probe is cut into</source>
        <translation>Hvor mange lys proben opdeles i</translation>
    </message>
    <message>
        <source>Shadowed M</source>
        <translation>Skyggelys M</translation>
    </message>
    <message>
        <source>How many lights get shadow maps; at most N</source>
        <translation>Hvor mange lys der får skyggekort; højst N</translation>
    </message>
    <message>
        <source>%1, %2 of %3</source>
        <translation>%1, %2 af %3</translation>
    </message>
</context>
<context>
    <name>penumbra::FrameTimePlot</name>
    <message>
        <source>ms per frame</source>
        <translation>ms pr. frame</translation>
    </message>
    <message>
        <source>╌&amp;nbsp;target&amp;nbsp;%1&amp;nbsp;ms</source>
        <translation>╌&amp;nbsp;mål&amp;nbsp;%1&amp;nbsp;ms</translation>
    </message>
    <message>
        <source>Frame time by pass</source>
        <translation>Billedtid pr. gennemløb</translation>
    </message>
</context>
<context>
    <name>penumbra::HdrInspector</name>
    <message>
        <source> stops</source>
        <translation> stop</translation>
    </message>
    <message>
        <source>False colour</source>
        <translation>Falske farver</translation>
    </message>
    <message>
        <source>Mark clipped and unseen</source>
        <translation>Marker klippet og uset</translation>
    </message>
    <message>
        <source>A ball of 18% grey and a mirror ball, lit by the probe</source>
        <translation>En 18% grå kugle og en spejlkugle, belyst af proben</translation>
    </message>
    <message>
        <source>Stops above middle grey, at this exposure</source>
        <translation>Stop over mellemgrå ved denne eksponering</translation>
    </message>
    <message>
        <source>Auto</source>
        <translation>Auto</translation>
    </message>
    <message>
        <source>View at</source>
        <translation>Vis ved</translation>
    </message>
    <message>
        <source>Point at the picture to read a pixel. The wheel zooms.</source>
        <translation>Peg på billedet for at aflæse en pixel. Musehjulet zoomer.</translation>
    </message>
    <message>
        <source>Dynamic range: %1 stops, from %2 to %3</source>
        <translation>Dynamikområde: %1 stop, fra %2 til %3</translation>
    </message>
    <message>
        <source>Dynamic range: over %1 stops, from %2 to %3, where it clips</source>
        <translation>Dynamikområde: over %1 stop, fra %2 til %3, hvor det klipper</translation>
    </message>
    <message>
        <source>(lost in noise)</source>
        <translation>(druknet i støj)</translation>
    </message>
    <message>
        <source>(not seen: filled in)</source>
        <translation>(ikke set: udfyldt)</translation>
    </message>
    <message>
        <source>(clipped: really more)</source>
        <translation>(klippet: reelt mere)</translation>
    </message>
    <message>
        <source>Pixel %1, %2:   R %3   G %4   B %5   luminance %6   %7</source>
        <translation>Pixel %1, %2:   R %3   G %4   B %5   luminans %6   %7</translation>
    </message>
    <message>
        <source>clipped</source>
        <translation>klippet</translation>
    </message>
    <message>
        <source>Exposure</source>
        <translation>Eksponering</translation>
    </message>
</context>
<context>
    <name>penumbra::HelpMenu</name>
    <message>
        <source>&amp;Help</source>
        <translation>&amp;Hjælp</translation>
    </message>
    <message>
        <source>&amp;Check This Computer…</source>
        <translation>&amp;Kontroller denne computer…</translation>
    </message>
    <message>
        <source>&amp;About Penumbra</source>
        <translation>&amp;Om Penumbra</translation>
    </message>
    <message>
        <source>About Penumbra</source>
        <translation>Om Penumbra</translation>
    </message>
    <message>
        <source>Virtual objects in video of a real place, with its light and shadows.</source>
        <translation>Virtuelle objekter i video af et virkeligt sted, med dets lys og skygger.</translation>
    </message>
    <message>
        <source>The German, Danish and Japanese texts are machine translations.</source>
        <translation>De tyske, danske og japanske tekster er maskinoversat.</translation>
    </message>
    <message>
        <source>&amp;Language</source>
        <translation>&amp;Sprog</translation>
    </message>
    <message>
        <source>Language</source>
        <translation>Sprog</translation>
    </message>
    <message>
        <source>The language changes when Penumbra next starts.</source>
        <translation>Sproget skifter, næste gang Penumbra starter.</translation>
    </message>
    <message>
        <source>As the System&apos;s</source>
        <translation>Som systemet</translation>
    </message>
    <message>
        <source>%1 (machine translation)</source>
        <translation>%1 (maskinoversat)</translation>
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
        <translation>Importer %1</translation>
    </message>
    <message>
        <source>&amp;Name</source>
        <translation>&amp;Navn</translation>
    </message>
    <message>
        <source>&amp;Use as</source>
        <translation>&amp;Brug som</translation>
    </message>
    <message>
        <source>A virtual object</source>
        <translation>Et virtuelt objekt</translation>
    </message>
    <message>
        <source>A part of the real site</source>
        <translation>En del af den virkelige location</translation>
    </message>
    <message>
        <source>Size</source>
        <translation>Størrelse</translation>
    </message>
    <message>
        <source>Triangles</source>
        <translation>Trekanter</translation>
    </message>
    <message>
        <source>Import</source>
        <translation>Importer</translation>
    </message>
    <message>
        <source>Up a&amp;xis</source>
        <translation>Op-a&amp;kse</translation>
    </message>
    <message>
        <source>As the file states</source>
        <translation>Som filen angiver</translation>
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
        <translation>&amp;Vip den</translation>
    </message>
    <message>
        <source>Not at all</source>
        <translation>Slet ikke</translation>
    </message>
    <message>
        <source>Forward</source>
        <translation>Forover</translation>
    </message>
    <message>
        <source>Backward</source>
        <translation>Bagover</translation>
    </message>
    <message>
        <source>To the right</source>
        <translation>Til højre</translation>
    </message>
    <message>
        <source>To the left</source>
        <translation>Til venstre</translation>
    </message>
    <message>
        <source>Upside down</source>
        <translation>På hovedet</translation>
    </message>
    <message>
        <source>For a model that still does not stand upright</source>
        <translation>Til en model, der stadig ikke står oprejst</translation>
    </message>
    <message>
        <source>Un&amp;it</source>
        <translation>&amp;Enhed</translation>
    </message>
    <message>
        <source>From the height</source>
        <translation>Ud fra højden</translation>
    </message>
    <message>
        <source>Type the true height if you know it, and the unit follows</source>
        <translation>Skriv den sande højde, hvis du kender den, så følger enheden med</translation>
    </message>
    <message>
        <source>&amp;Height</source>
        <translation>&amp;Højde</translation>
    </message>
    <message>
        <source>%1 × %2 × %3</source>
        <translation>%1 × %2 × %3</translation>
    </message>
    <message>
        <source>That is an unusual size. Choose another unit, or type the height.</source>
        <translation>Det er en usædvanlig størrelse. Vælg en anden enhed, eller skriv højden.</translation>
    </message>
    <message>
        <source>This format states no unit and no up axis, so both are guessed.</source>
        <translation>Formatet angiver hverken enhed eller op-akse, så begge er gættet.</translation>
    </message>
    <message>
        <source>It keeps its own coordinates, and only its shape is used.</source>
        <translation>Den beholder sine egne koordinater, og kun dens form bruges.</translation>
    </message>
    <message>
        <source>It will stand on the floor, where the camera sees it.</source>
        <translation>Den stilles på gulvet, hvor kameraet kan se den.</translation>
    </message>
</context>
<context>
    <name>penumbra::KeyCommands</name>
    <message>
        <source>Add a Key</source>
        <translation>Tilføj keyframe</translation>
    </message>
    <message>
        <source>Remove a Key</source>
        <translation>Fjern keyframe</translation>
    </message>
    <message>
        <source>Change the Easing</source>
        <translation>Skift easing</translation>
    </message>
    <message>
        <source>Move a Key</source>
        <translation>Flyt keyframe</translation>
    </message>
</context>
<context>
    <name>penumbra::KeyPointer</name>
    <message>
        <source>Ctrl with the arrows moves a cross, and Ctrl+Enter clicks there.</source>
        <translation>Ctrl med piletasterne flytter et kryds, og Ctrl+Enter klikker der.</translation>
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
        <translation>Gem som P&amp;DF…</translation>
    </message>
    <message>
        <source>The Board</source>
        <translation>Pladen</translation>
    </message>
    <message>
        <source>Describe the board that you have, or print this one. Set the camera&apos;s zoom and focus as they will be used, and lock them.</source>
        <translation>Beskriv den kalibreringsplade, du har, eller udskriv denne. Indstil kameraets zoom og fokus, som de skal bruges, og lås dem.</translation>
    </message>
    <message>
        <source>Pinhole: up to about 110° across</source>
        <translation>Pinhole: op til cirka 110° i bredden</translation>
    </message>
    <message>
        <source>Fish-eye: wider, beyond 180° too</source>
        <translation>Fiskeøje: bredere, også over 180°</translation>
    </message>
    <message>
        <source>Chessboard</source>
        <translation>Skakbræt</translation>
    </message>
    <message>
        <source>ChArUco</source>
        <translation>ChArUco</translation>
    </message>
    <message>
        <source>Circles</source>
        <translation>Cirkler</translation>
    </message>
    <message>
        <source>Staggered circles</source>
        <translation>Forskudte cirkler</translation>
    </message>
    <message>
        <source>Smallest A size that fits</source>
        <translation>Mindste A-format, der passer</translation>
    </message>
    <message>
        <source>Lens</source>
        <translation>Objektiv</translation>
    </message>
    <message>
        <source>&amp;Kind</source>
        <translation>T&amp;ype</translation>
    </message>
    <message>
        <source>Board</source>
        <translation>Plade</translation>
    </message>
    <message>
        <source>P&amp;attern</source>
        <translation>Møn&amp;ster</translation>
    </message>
    <message>
        <source>&amp;Columns</source>
        <translation>&amp;Kolonner</translation>
    </message>
    <message>
        <source>&amp;Rows</source>
        <translation>&amp;Rækker</translation>
    </message>
    <message>
        <source>&amp;Spacing</source>
        <translation>A&amp;fstand</translation>
    </message>
    <message>
        <source>&amp;Marker</source>
        <translation>&amp;Markør</translation>
    </message>
    <message>
        <source>&amp;Dictionary</source>
        <translation>&amp;Ordbog</translation>
    </message>
    <message>
        <source>Printing</source>
        <translation>Udskrivning</translation>
    </message>
    <message>
        <source>Pap&amp;er</source>
        <translation>&amp;Papir</translation>
    </message>
    <message>
        <source>&amp;Import a Lens…</source>
        <translation>&amp;Importer et objektiv…</translation>
    </message>
    <message>
        <source>E&amp;xport the Project&apos;s…</source>
        <translation>&amp;Eksporter projektets…</translation>
    </message>
    <message>
        <source>OpenCV and ROS Files</source>
        <translation>OpenCV- og ROS-filer</translation>
    </message>
    <message>
        <source>Count the inner corners, where four squares meet. The spacing is a square&apos;s side. All of the board must be in view.</source>
        <translation>Tæl de indre hjørner, hvor fire felter mødes. Afstanden er et felts side. Hele pladen skal være i billedet.</translation>
    </message>
    <message>
        <source>Count the squares. The spacing is a square&apos;s side. A part of the board is enough, so it reaches the picture&apos;s corners best.</source>
        <translation>Tæl felterne. Afstanden er et felts side. En del af pladen er nok, så den når bedst ud i billedets hjørner.</translation>
    </message>
    <message>
        <source>Count the circles. The spacing is from one middle to the next. All of the board must be in view.</source>
        <translation>Tæl cirklerne. Afstanden er fra et centrum til det næste. Hele pladen skal være i billedet.</translation>
    </message>
    <message>
        <source>Count the circles in one row, and all the rows. The spacing is from one row to the next. All of the board must be in view.</source>
        <translation>Tæl cirklerne i én række og alle rækkerne. Afstanden er fra en række til den næste. Hele pladen skal være i billedet.</translation>
    </message>
    <message>
        <source>%1 × %2 mm</source>
        <translation>%1 × %2 mm</translation>
    </message>
    <message>
        <source>The views that you took are of another board. Remove them?</source>
        <translation>De skud, du har taget, er af en anden plade. Vil du fjerne dem?</translation>
    </message>
    <message>
        <source>Change the Board or the Lens</source>
        <translation>Skift plade eller objektiv</translation>
    </message>
</context>
<context>
    <name>penumbra::LensDraft</name>
    <message>
        <source>Solving for the Lens</source>
        <translation>Beregner objektivet</translation>
    </message>
    <message>
        <source>Change the Kind of Lens</source>
        <translation>Skift objektivtype</translation>
    </message>
    <message>
        <source>Looking for the Board</source>
        <translation>Leder efter pladen</translation>
    </message>
    <message>
        <source>Add Views</source>
        <translation>Tilføj skud</translation>
    </message>
    <message>
        <source>Change the Board</source>
        <translation>Skift plade</translation>
    </message>
</context>
<context>
    <name>penumbra::LensResidualCloud</name>
    <message>
        <source>Residuals</source>
        <translation>Residualer</translation>
    </message>
    <message>
        <source>Right (px)</source>
        <translation>Højre (px)</translation>
    </message>
    <message>
        <source>Up (px)</source>
        <translation>Op (px)</translation>
    </message>
</context>
<context>
    <name>penumbra::LensResidualsTab</name>
    <message>
        <source>Strokes are %1 times as long as the residuals. Where neighbours agree, the cause is not noise.</source>
        <translation>Stregerne er %1 gange så lange som residualerne. Hvor naboer følges ad, er årsagen ikke støj.</translation>
    </message>
</context>
<context>
    <name>penumbra::LensResultPage</name>
    <message>
        <source>The Lens</source>
        <translation>Objektivet</translation>
    </message>
    <message>
        <source>Finish gives this lens to the project&apos;s camera.</source>
        <translation>Tryk på Slut for at give projektets kamera dette objektiv.</translation>
    </message>
    <message>
        <source>E&amp;xport…</source>
        <translation>&amp;Eksporter…</translation>
    </message>
    <message>
        <source>How far from its true place this lens may put a point, in pixels: one standard deviation. Views of the board in the bright parts help most.</source>
        <translation>Hvor langt fra sin sande plads objektivet kan placere et punkt, i pixel: én standardafvigelse. Skud af pladen i de lyse områder hjælper mest.</translation>
    </message>
    <message>
        <source>&amp;Residuals</source>
        <translation>&amp;Residualer</translation>
    </message>
    <message>
        <source>Before and &amp;After</source>
        <translation>&amp;Før og efter</translation>
    </message>
    <message>
        <source>&amp;Uncertainty</source>
        <translation>&amp;Usikkerhed</translation>
    </message>
    <message>
        <source>Picture to compare</source>
        <translation>Billede til sammenligning</translation>
    </message>
    <message>
        <source>As taken</source>
        <translation>Som taget</translation>
    </message>
    <message>
        <source>Without the distortion</source>
        <translation>Uden forvrængning</translation>
    </message>
    <message>
        <source>What is straight in the room should be straight on the right. The wheel zooms.</source>
        <translation>Det, der er lige i rummet, bør være lige til højre. Musehjulet zoomer.</translation>
    </message>
    <message>
        <source>Read from %1. A file does not tell how far its lens can be trusted.</source>
        <translation>Læst fra %1. En fil fortæller ikke, hvor pålideligt dens objektiv er.</translation>
    </message>
    <message>
        <source>The connected camera&apos;s pictures are %1 × %2, which is not this lens&apos;s size. Calibrate it in the mode in which it will be used.</source>
        <translation>Det tilsluttede kameras billeder er %1 × %2, hvilket ikke er dette objektivs størrelse. Kalibrer det i den tilstand, det skal bruges i.</translation>
    </message>
    <message>
        <source>The camera&apos;s picture</source>
        <translation>Kameraets billede</translation>
    </message>
    <message>
        <source>A square grid</source>
        <translation>Et kvadratnet</translation>
    </message>
    <message>
        <source>&amp;Solve as a Fish-eye</source>
        <translation>&amp;Beregn som fiskeøje</translation>
    </message>
    <message>
        <source>&amp;Solve as a Pinhole</source>
        <translation>&amp;Beregn som pinhole</translation>
    </message>
    <message>
        <source>This lens cannot be trusted. Give it to the camera all the same?</source>
        <translation>Dette objektiv er ikke pålideligt. Vil du alligevel give det til kameraet?</translation>
    </message>
</context>
<context>
    <name>penumbra::LensViewList</name>
    <message>
        <source>Views</source>
        <translation>Skud</translation>
    </message>
    <message>
        <source>View</source>
        <translation>Skud</translation>
    </message>
    <message>
        <source>State</source>
        <translation>Tilstand</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>Left out. %1</source>
        <translation>Udeladt. %1</translation>
    </message>
    <message>
        <source>%1 px RMS</source>
        <translation>%1 px RMS</translation>
    </message>
    <message>
        <source>%1 points found</source>
        <translation>%1 punkter fundet</translation>
    </message>
</context>
<context>
    <name>penumbra::LensViewsPage</name>
    <message>
        <source>Take views &amp;automatically</source>
        <translation>Tag skud aut&amp;omatisk</translation>
    </message>
    <message>
        <source>&amp;Take Now</source>
        <translation>Ta&amp;g nu</translation>
    </message>
    <message>
        <source>Re&amp;move</source>
        <translation>F&amp;jern</translation>
    </message>
    <message>
        <source>&amp;Show the Camera</source>
        <translation>Vi&amp;s kameraet</translation>
    </message>
    <message>
        <source>&amp;Show the Coverage</source>
        <translation>Vi&amp;s dækningen</translation>
    </message>
    <message>
        <source>Views of the Board</source>
        <translation>Skud af pladen</translation>
    </message>
    <message>
        <source>Show the board in every part of the picture, tilted in different ways. The hatched parts have not been covered yet.</source>
        <translation>Vis pladen i alle dele af billedet, vippet på forskellige måder. De skraverede dele er ikke dækket endnu.</translation>
    </message>
    <message>
        <source>Waiting for the camera…</source>
        <translation>Venter på kameraet…</translation>
    </message>
    <message>
        <source>Drop photographs, a folder or a video here.

To work live, connect a camera under Video, and open this wizard again.</source>
        <translation>Slip fotos, en mappe eller en video her.

Vil du arbejde live, så tilslut et kamera under Video, og åbn denne guide igen.</translation>
    </message>
    <message>
        <source>Add &amp;Photographs…</source>
        <translation>Tilføj &amp;fotos…</translation>
    </message>
    <message>
        <source>Add a &amp;Video…</source>
        <translation>Tilføj &amp;video…</translation>
    </message>
    <message>
        <source>Undo</source>
        <translation>Fortryd</translation>
    </message>
    <message>
        <source>Redo</source>
        <translation>Gentag</translation>
    </message>
    <message>
        <source>Add Photographs</source>
        <translation>Tilføj fotos</translation>
    </message>
    <message>
        <source>Add a Video</source>
        <translation>Tilføj video</translation>
    </message>
    <message>
        <source>Remove Views</source>
        <translation>Fjern skud</translation>
    </message>
    <message>
        <source>%1 of %2 positions, %3% covered</source>
        <translation>%1 af %2 positioner, %3% dækket</translation>
    </message>
    <message>
        <source>Add ten or more views of the board.</source>
        <translation>Tilføj mindst ti skud af pladen.</translation>
    </message>
    <message>
        <source>That is enough. Go on to the result.</source>
        <translation>Det er nok. Gå videre til resultatet.</translation>
    </message>
    <message>
        <source>The board is not seen.</source>
        <translation>Pladen kan ikke ses.</translation>
    </message>
    <message>
        <source>Hold it still.</source>
        <translation>Hold den stille.</translation>
    </message>
    <message>
        <source>The board is blurred. Give it more light, or hold it in focus. If it never gets sharper, press Take Now.</source>
        <translation>Pladen er uskarp. Giv den mere lys, eller hold den i fokus. Tryk på Tag nu, hvis den ikke bliver skarpere.</translation>
    </message>
    <message>
        <source>There is a view like this already.</source>
        <translation>Der er allerede et skud som dette.</translation>
    </message>
    <message>
        <source>This view is worth taking.</source>
        <translation>Dette skud er værd at tage.</translation>
    </message>
    <message>
        <source>More views do no harm.</source>
        <translation>Flere skud skader ikke.</translation>
    </message>
    <message>
        <source>A photograph like that would add most. You may go on without it.</source>
        <translation>Sådan et foto ville gavne mest. Du kan godt fortsætte uden.</translation>
    </message>
</context>
<context>
    <name>penumbra::LensWizard</name>
    <message>
        <source>Camera Intrinsics</source>
        <translation>Kameraets objektiv</translation>
    </message>
    <message>
        <source>Import the Lens</source>
        <translation>Importer objektivet</translation>
    </message>
    <message>
        <source>Calibrate the Lens</source>
        <translation>Kalibrer objektivet</translation>
    </message>
</context>
<context>
    <name>penumbra::LightingPanel</name>
    <message>
        <source>Show their difference</source>
        <translation>Vis forskellen</translation>
    </message>
    <message>
        <source>Click a light to solo, mute or trim it.</source>
        <translation>Klik på et lys for at sætte det solo, slukke eller trimme det.</translation>
    </message>
    <message>
        <source>Selected light: %1%, %2° wide, on a real surface.</source>
        <translation>Valgt lys: %1%, %2° bredt, på en virkelig flade.</translation>
    </message>
    <message>
        <source>Selected light: %1%, %2° wide, far away.</source>
        <translation>Valgt lys: %1%, %2° bredt, langt væk.</translation>
    </message>
    <message>
        <source>Shadow maps cover %1% of the power.</source>
        <translation>Skyggekort dækker %1% af effekten.</translation>
    </message>
    <message>
        <source>Light</source>
        <translation>Lys</translation>
    </message>
    <message>
        <source>The arrow keys step through the lights</source>
        <translation>Piletasterne skifter mellem lysene</translation>
    </message>
    <message>
        <source>Trim</source>
        <translation>Trim</translation>
    </message>
    <message>
        <source>Multiplies this light&apos;s power</source>
        <translation>Ganges på dette lys&apos; effekt</translation>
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
        <translation>Mens et lys er solo, er de andre slukket</translation>
    </message>
    <message>
        <source>Mute</source>
        <translation>Sluk</translation>
    </message>
    <message>
        <source>Reset All Lights</source>
        <translation>Nulstil alle lys</translation>
    </message>
    <message>
        <source>Quality</source>
        <translation>Kvalitet</translation>
    </message>
    <message>
        <source>The classic pipeline is on, under Finish. It has no further settings.</source>
        <translation>Den klassiske pipeline er slået til under Finish. Den har ikke flere indstillinger.</translation>
    </message>
    <message>
        <source>%1 px</source>
        <translation>%1 px</translation>
    </message>
    <message>
        <source>Map size</source>
        <translation>Kortstørrelse</translation>
    </message>
    <message>
        <source>The side of an object&apos;s largest shadow map</source>
        <translation>Sidelængden af et objekts største skyggekort</translation>
    </message>
    <message>
        <source>Softness</source>
        <translation>Blødhed</translation>
    </message>
    <message>
        <source>Scales the width of every light; 1 is true to the probe</source>
        <translation>Skalerer bredden af alle lys; 1 er tro mod proben</translation>
    </message>
    <message>
        <source>Layer scale</source>
        <translation>Lagskala</translation>
    </message>
    <message>
        <source>Pixels of the virtual layer to one of the video</source>
        <translation>Pixel i det virtuelle lag pr. pixel i videoen</translation>
    </message>
    <message>
        <source>Soft light</source>
        <translation>Blødt lys</translation>
    </message>
    <message>
        <source>How finely soft light on real surfaces is computed</source>
        <translation>Hvor fint blødt lys på virkelige flader beregnes</translation>
    </message>
    <message>
        <source>Every pixel</source>
        <translation>Hver pixel</translation>
    </message>
    <message>
        <source>Every 2nd pixel</source>
        <translation>Hver 2. pixel</translation>
    </message>
    <message>
        <source>Every 4th pixel</source>
        <translation>Hver 4. pixel</translation>
    </message>
    <message>
        <source>Every 8th pixel</source>
        <translation>Hver 8. pixel</translation>
    </message>
    <message>
        <source>Still objects</source>
        <translation>Faste objekter</translation>
    </message>
    <message>
        <source>How objects without an animation shade the site</source>
        <translation>Hvordan objekter uden animation skygger på locationen</translation>
    </message>
    <message>
        <source>Shadow maps</source>
        <translation>Skyggekort</translation>
    </message>
    <message>
        <source>Shadowing planes</source>
        <translation>Skyggeplaner</translation>
    </message>
    <message>
        <source>Bounce light off virtual objects</source>
        <translation>Reflekslys fra virtuelle objekter</translation>
    </message>
    <message>
        <source>Save…</source>
        <translation>Gem…</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>Slet</translation>
    </message>
    <message>
        <source>Preset</source>
        <translation>Forudindstilling</translation>
    </message>
    <message>
        <source>Named settings, saved in the project</source>
        <translation>Navngivne indstillinger, gemt i projektet</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Ingen</translation>
    </message>
    <message>
        <source>Apply a Preset</source>
        <translation>Anvend forudindstilling</translation>
    </message>
    <message>
        <source>Delete a Preset</source>
        <translation>Slet forudindstilling</translation>
    </message>
    <message>
        <source>Save a Preset</source>
        <translation>Gem forudindstilling</translation>
    </message>
    <message>
        <source>Name (a preset of the same name is replaced):</source>
        <translation>Navn (en forudindstilling med samme navn erstattes):</translation>
    </message>
    <message>
        <source>Split view</source>
        <translation>Delt visning</translation>
    </message>
    <message>
        <source>Compare with</source>
        <translation>Sammenlign med</translation>
    </message>
    <message>
        <source>Draws a second setting on the right. A snapshot keeps the settings as they are when it is chosen</source>
        <translation>Tegner en anden indstilling til højre. Et snapshot bevarer indstillingerne, som de er, når det vælges</translation>
    </message>
    <message>
        <source>Nothing</source>
        <translation>Intet</translation>
    </message>
    <message>
        <source>Snapshot</source>
        <translation>Snapshot</translation>
    </message>
    <message>
        <source>Highest quality</source>
        <translation>Højeste kvalitet</translation>
    </message>
</context>
<context>
    <name>penumbra::LiveBoard</name>
    <message>
        <source>Live view %1</source>
        <translation>Liveskud %1</translation>
    </message>
    <message>
        <source>Take a View</source>
        <translation>Tag et skud</translation>
    </message>
</context>
<context>
    <name>penumbra::LiveLoop</name>
    <message>
        <source>Preparing the scene</source>
        <translation>Forbereder scenen</translation>
    </message>
    <message>
        <source>The renderer failed: %1</source>
        <translation>Renderingen mislykkedes: %1</translation>
    </message>
    <message>
        <source>Undo the last change, or lower the quality.</source>
        <translation>Fortryd den seneste ændring, eller sænk kvaliteten.</translation>
    </message>
    <message>
        <source>Drawing the picture</source>
        <translation>Tegner billedet</translation>
    </message>
</context>
<context>
    <name>penumbra::MainWindow</name>
    <message>
        <source>Steps</source>
        <translation>Trin</translation>
    </message>
    <message>
        <source>Objects</source>
        <translation>Objekter</translation>
    </message>
    <message>
        <source>Warnings</source>
        <translation>Advarsler</translation>
    </message>
    <message>
        <source>Inspector</source>
        <translation>Egenskaber</translation>
    </message>
    <message>
        <source>Lighting</source>
        <translation>Belysning</translation>
    </message>
    <message>
        <source>Performance</source>
        <translation>Ydelse</translation>
    </message>
    <message>
        <source>Devices</source>
        <translation>Enheder</translation>
    </message>
    <message>
        <source>Daylight</source>
        <translation>Dagslys</translation>
    </message>
    <message>
        <source>Cues</source>
        <translation>Cues</translation>
    </message>
    <message>
        <source>Timeline</source>
        <translation>Tidslinje</translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation>&amp;Rediger</translation>
    </message>
    <message>
        <source>&amp;Undo</source>
        <translation>&amp;Fortryd</translation>
    </message>
    <message>
        <source>&amp;Redo</source>
        <translation>&amp;Gentag</translation>
    </message>
    <message>
        <source>&amp;Start the Show</source>
        <translation>&amp;Start showet</translation>
    </message>
    <message>
        <source>The picture alone, on the full screen (F11); Esc leaves</source>
        <translation>Billedet alene, i fuld skærm (F11); Esc forlader showet</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>&amp;Vis</translation>
    </message>
    <message>
        <source>&amp;Show</source>
        <translation>&amp;Show</translation>
    </message>
    <message>
        <source>Views</source>
        <translation>Skud</translation>
    </message>
    <message>
        <source>%1[*] – Penumbra</source>
        <translation>%1[*] – Penumbra</translation>
    </message>
    <message>
        <source>Start Show</source>
        <translation>Start show</translation>
    </message>
    <message>
        <source>Ne&amp;xt Panel</source>
        <translation>&amp;Næste panel</translation>
    </message>
    <message>
        <source>Pre&amp;vious Panel</source>
        <translation>&amp;Forrige panel</translation>
    </message>
    <message>
        <source>Reset the &amp;Layout</source>
        <translation>Nulstil la&amp;youtet</translation>
    </message>
</context>
<context>
    <name>penumbra::MarksPage</name>
    <message>
        <source>The model: click a corner, or drag to turn it</source>
        <translation>Modellen: Klik på et hjørne, eller træk for at dreje den</translation>
    </message>
    <message>
        <source>Fiducials</source>
        <translation>Paspunkter</translation>
    </message>
    <message>
        <source>Add One by Its Coordinates</source>
        <translation>Tilføj et med koordinater</translation>
    </message>
    <message>
        <source>For a point that is no corner of the model</source>
        <translation>Til et punkt, der ikke er et hjørne af modellen</translation>
    </message>
    <message>
        <source>Mark</source>
        <translation>Marker</translation>
    </message>
    <message>
        <source>Place</source>
        <translation>Placering</translation>
    </message>
    <message>
        <source>X, Y and Z in metres</source>
        <translation>X, Y og Z i meter</translation>
    </message>
    <message>
        <source>Remove It</source>
        <translation>Fjern det</translation>
    </message>
    <message>
        <source>With its marks in every picture</source>
        <translation>Med dets markeringer i alle billeder</translation>
    </message>
    <message>
        <source>Remove Fiducial</source>
        <translation>Fjern paspunkt</translation>
    </message>
    <message>
        <source>Result</source>
        <translation>Resultat</translation>
    </message>
    <message>
        <source>The lens is known</source>
        <translation>Objektivet er kendt</translation>
    </message>
    <message>
        <source>From a board, or as the project has it. Four fiducials then do</source>
        <translation>Fra en plade, eller som det står i projektet. Så er fire paspunkter nok</translation>
    </message>
    <message>
        <source>The project&apos;s lens is for pictures of another size.</source>
        <translation>Projektets objektiv er til billeder af en anden størrelse.</translation>
    </message>
    <message>
        <source>Calibrate the lens first.</source>
        <translation>Kalibrer objektivet først.</translation>
    </message>
    <message>
        <source>Add Fiducial</source>
        <translation>Tilføj paspunkt</translation>
    </message>
    <message>
        <source>No fiducial is chosen.</source>
        <translation>Der er ikke valgt noget paspunkt.</translation>
    </message>
    <message>
        <source>Click a corner of the model first.</source>
        <translation>Klik først på et hjørne af modellen.</translation>
    </message>
    <message>
        <source>Mark Fiducial</source>
        <translation>Marker paspunkt</translation>
    </message>
    <message>
        <source>The lens and the pose are as the project states them, and nothing has checked them.</source>
        <translation>Objektivet og stillingen er som angivet i projektet og er ikke kontrolleret.</translation>
    </message>
    <message>
        <source>Go on only if the model&apos;s edges lie on the real ones.</source>
        <translation>Fortsæt kun, hvis modellens kanter flugter med de virkelige.</translation>
    </message>
    <message>
        <source>%1, not marked</source>
        <translation>%1, ikke markeret</translation>
    </message>
    <message>
        <source>%1, off by %2 px</source>
        <translation>%1, afviger %2 px</translation>
    </message>
    <message>
        <source>Orange lines are the residuals, %1 times enlarged.</source>
        <translation>Orange linjer er residualerne, forstørret %1 gange.</translation>
    </message>
    <message>
        <source>%1, left out</source>
        <translation>%1, udeladt</translation>
    </message>
</context>
<context>
    <name>penumbra::ObjectsPanel</name>
    <message>
        <source>Virtual</source>
        <translation>Virtuelle</translation>
    </message>
    <message>
        <source>Real</source>
        <translation>Virkelige</translation>
    </message>
    <message>
        <source>Show %1</source>
        <translation>Vis %1</translation>
    </message>
    <message>
        <source>Hide %1</source>
        <translation>Skjul %1</translation>
    </message>
    <message>
        <source>Add a &amp;Virtual Object…</source>
        <translation>Tilføj et &amp;virtuelt objekt…</translation>
    </message>
    <message>
        <source>Add a Real &amp;Model…</source>
        <translation>Tilføj en virkelig &amp;model…</translation>
    </message>
    <message>
        <source>Add a Level &amp;Floor</source>
        <translation>Tilføj et v&amp;andret gulv</translation>
    </message>
    <message>
        <source>&amp;Trace a Floor</source>
        <translation>&amp;Optegn et gulv</translation>
    </message>
    <message>
        <source>Trace a &amp;Wall</source>
        <translation>O&amp;ptegn en væg</translation>
    </message>
    <message>
        <source>Trace a &amp;Box</source>
        <translation>Optegn en &amp;kasse</translation>
    </message>
    <message>
        <source>Trace a &amp;Cylinder</source>
        <translation>Optegn en &amp;cylinder</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>Tilføj</translation>
    </message>
    <message>
        <source>&amp;Duplicate</source>
        <translation>&amp;Dupliker</translation>
    </message>
    <message>
        <source>R&amp;emove</source>
        <translation>F&amp;jern</translation>
    </message>
    <message>
        <source>Lights</source>
        <translation>Lys</translation>
    </message>
    <message>
        <source>Projectors</source>
        <translation>Projektorer</translation>
    </message>
    <message>
        <source>Observers</source>
        <translation>Betragtere</translation>
    </message>
    <message>
        <source>Screen</source>
        <translation>Skærm</translation>
    </message>
    <message>
        <source>Mirror</source>
        <translation>Spejl</translation>
    </message>
    <message>
        <source>Objects</source>
        <translation>Objekter</translation>
    </message>
</context>
<context>
    <name>penumbra::OscServer</name>
    <message>
        <source>OSC is off: the project wants to %1. If you trust it, press Allow in the Cues panel, or give --allow-devices.</source>
        <translation>OSC er slået fra: Projektet vil %1. Hvis du stoler på det, så tryk på Tillad i panelet Cues, eller angiv --allow-devices.</translation>
    </message>
    <message>
        <source>OSC listens on %1, port %2.</source>
        <translation>OSC lytter på %1, port %2.</translation>
    </message>
    <message>
        <source>OSC cannot listen on %1, port %2: %3. It keeps trying.</source>
        <translation>OSC kan ikke lytte på %1, port %2: %3. Der prøves fortsat.</translation>
    </message>
    <message>
        <source>OSC messages come faster than %1 a second, and some are dropped.</source>
        <translation>Der kommer flere end %1 OSC-beskeder i sekundet, og nogle droppes.</translation>
    </message>
    <message>
        <source>A datagram from %1 holds no OSC message that can be used.</source>
        <translation>Et datagram fra %1 indeholder ingen brugbar OSC-besked.</translation>
    </message>
    <message>
        <source>The OSC message %1 from %2 is unknown, or its arguments are.</source>
        <translation>OSC-beskeden %1 fra %2 er ukendt eller har ukendte argumenter.</translation>
    </message>
</context>
<context>
    <name>penumbra::OutputWindow</name>
    <message>
        <source>None</source>
        <translation>Ingen</translation>
    </message>
    <message>
        <source>A window, to rehearse</source>
        <translation>Et vindue, til at øve</translation>
    </message>
    <message>
        <source>%1 (not connected)</source>
        <translation>%1 (ikke tilsluttet)</translation>
    </message>
    <message>
        <source>%1 (%2 × %3)</source>
        <translation>%1 (%2 × %3)</translation>
    </message>
    <message>
        <source>%1 has no output.</source>
        <translation>%1 har ingen udgang.</translation>
    </message>
    <message>
        <source>Choose one in its inspector.</source>
        <translation>Vælg en i panelet Egenskaber.</translation>
    </message>
    <message>
        <source>%1 is unplugged: there is no output called %2.</source>
        <translation>%1 er frakoblet: Der er ingen udgang med navnet %2.</translation>
    </message>
    <message>
        <source>Connect it and switch it on, or choose one of: %1.</source>
        <translation>Tilslut og tænd den, eller vælg en af disse: %1.</translation>
    </message>
    <message>
        <source>%1 has a picture of %2 × %3, but its output is %4.</source>
        <translation>%1 har et billede på %2 × %3, men udgangen er %4.</translation>
    </message>
    <message>
        <source>Set the output to that resolution, or calibrate again. Until then the picture is stretched.</source>
        <translation>Indstil udgangen til den opløsning, eller kalibrer igen. Indtil da strækkes billedet.</translation>
    </message>
</context>
<context>
    <name>penumbra::PerformancePanel</name>
    <message>
        <source>Use a Measured Setting</source>
        <translation>Brug en målt indstilling</translation>
    </message>
    <message>
        <source>Target</source>
        <translation>Mål</translation>
    </message>
    <message>
        <source>The frame rate that the tuner and the governor hold</source>
        <translation>Den billedfrekvens, optimeringen og regulatoren holder</translation>
    </message>
    <message>
        <source> fps</source>
        <translation> fps</translation>
    </message>
    <message>
        <source>Tune</source>
        <translation>Optimer</translation>
    </message>
    <message>
        <source>Measures settings on this machine and applies the best for the target</source>
        <translation>Måler indstillinger på denne maskine og anvender den bedste til målet</translation>
    </message>
    <message>
        <source>Governor: hold the target while playing</source>
        <translation>Regulator: Hold målet under afspilning</translation>
    </message>
    <message>
        <source>Lowers the map size, the soft light and the layer&apos;s scale when frames are late</source>
        <translation>Sænker kortstørrelsen, det bløde lys og lagskalaen, når frames kommer for sent</translation>
    </message>
</context>
<context>
    <name>penumbra::PictureView</name>
    <message>
        <source>Picture</source>
        <translation>Billede</translation>
    </message>
</context>
<context>
    <name>penumbra::PlaneBakePage</name>
    <message>
        <source>Ba&amp;ke</source>
        <translation>&amp;Bag</translation>
    </message>
    <message>
        <source>Bake</source>
        <translation>Bagning</translation>
    </message>
    <message>
        <source>Each plane gets a basis image for each light of a dome. Live, they are weighted by the sky of the moment, and the sun gets a sharper image of its own.</source>
        <translation>Hvert plan får et basisbillede for hvert lys i en kuppel. Live vægtes de efter den aktuelle himmel, og solen får sit eget, skarpere billede.</translation>
    </message>
    <message>
        <source>All, weighted by the probe</source>
        <translation>Alle, vægtet efter proben</translation>
    </message>
    <message>
        <source>One light of the dome</source>
        <translation>Ét lys i kuplen</translation>
    </message>
    <message>
        <source>The shadows on the plane</source>
        <translation>Skyggerne på planet</translation>
    </message>
    <message>
        <source>Nothing is baked yet.</source>
        <translation>Intet er bagt endnu.</translation>
    </message>
    <message>
        <source>&amp;Plane</source>
        <translation>&amp;Plan</translation>
    </message>
    <message>
        <source>&amp;Lights</source>
        <translation>&amp;Lys</translation>
    </message>
    <message>
        <source>&amp;Azimuth</source>
        <translation>A&amp;zimut</translation>
    </message>
    <message>
        <source>&amp;Elevation</source>
        <translation>&amp;Højde</translation>
    </message>
    <message>
        <source>Baking the Shadowing Planes</source>
        <translation>Bager skyggeplanerne</translation>
    </message>
    <message>
        <source>Baked. %1</source>
        <translation>Bagt. %1</translation>
    </message>
    <message>
        <source>The bake holds under any sky and from any viewpoint. Bake again after moving a plane, a real part or an object without an animation.</source>
        <translation>Bagningen holder under enhver himmel og fra enhver synsvinkel. Bag igen, når du har flyttet et plan, en virkelig del eller et objekt uden animation.</translation>
    </message>
    <message>
        <source>The bake was stopped.</source>
        <translation>Bagningen blev stoppet.</translation>
    </message>
    <message>
        <source>Press Bake to go on. The planes that were finished are kept.</source>
        <translation>Tryk på Bag for at fortsætte. De færdige planer beholdes.</translation>
    </message>
</context>
<context>
    <name>penumbra::PlaneDraft</name>
    <message>
        <source>Reading the Models</source>
        <translation>Læser modellerne</translation>
    </message>
    <message>
        <source>Plane %1</source>
        <translation>Plan %1</translation>
    </message>
    <message>
        <source>Propose Planes</source>
        <translation>Foreslå planer</translation>
    </message>
    <message>
        <source>Add a Plane</source>
        <translation>Tilføj et plan</translation>
    </message>
    <message>
        <source>Remove a Plane</source>
        <translation>Fjern et plan</translation>
    </message>
</context>
<context>
    <name>penumbra::PlanePlacePage</name>
    <message>
        <source>Place the planes</source>
        <translation>Placer planerne</translation>
    </message>
    <message>
        <source>Objects without an animation cast their shadows only on real surfaces that lie on a plane. Cover those that the camera will see.</source>
        <translation>Objekter uden animation kaster kun skygge på virkelige flader, der ligger i et plan. Dæk dem, kameraet kommer til at se.</translation>
    </message>
    <message>
        <source>Shadowing planes</source>
        <translation>Skyggeplaner</translation>
    </message>
    <message>
        <source>Plane</source>
        <translation>Plan</translation>
    </message>
    <message>
        <source>Size</source>
        <translation>Størrelse</translation>
    </message>
    <message>
        <source>Catches</source>
        <translation>Fanger</translation>
    </message>
    <message>
        <source>&amp;Undo</source>
        <translation>&amp;Fortryd</translation>
    </message>
    <message>
        <source>Take back the last change</source>
        <translation>Fortryd den seneste ændring</translation>
    </message>
    <message>
        <source>&amp;Remove</source>
        <translation>F&amp;jern</translation>
    </message>
    <message>
        <source>Remove the selected plane</source>
        <translation>Fjern det valgte plan</translation>
    </message>
    <message>
        <source>&amp;Propose</source>
        <translation>&amp;Foreslå</translation>
    </message>
    <message>
        <source>Replace the planes by one on each flat part of the site</source>
        <translation>Erstat planerne med ét på hver flad del af locationen</translation>
    </message>
    <message>
        <source>&amp;Add</source>
        <translation>T&amp;ilføj</translation>
    </message>
    <message>
        <source>Add a plane where most of the shadows are missed</source>
        <translation>Tilføj et plan, hvor flest skygger ikke fanges</translation>
    </message>
    <message>
        <source>%L1 × %L2 m</source>
        <translation>%L1 × %L2 m</translation>
    </message>
    <message>
        <source>%L1%</source>
        <translation>%L1%</translation>
    </message>
</context>
<context>
    <name>penumbra::PlaneWizard</name>
    <message>
        <source>Shadowing Planes</source>
        <translation>Skyggeplaner</translation>
    </message>
    <message>
        <source>Bake the Shadowing Planes</source>
        <translation>Bag skyggeplanerne</translation>
    </message>
</context>
<context>
    <name>penumbra::PresenterConsole</name>
    <message>
        <source>Presenter&apos;s Console</source>
        <translation>Oplægsholderens konsol</translation>
    </message>
    <message>
        <source>The live picture</source>
        <translation>Livebilledet</translation>
    </message>
    <message>
        <source>Cues</source>
        <translation>Cues</translation>
    </message>
    <message>
        <source>Log</source>
        <translation>Log</translation>
    </message>
    <message>
        <source>Previous</source>
        <translation>Forrige</translation>
    </message>
    <message>
        <source>Page Up</source>
        <translation>Page Up</translation>
    </message>
    <message>
        <source>Next</source>
        <translation>Næste</translation>
    </message>
    <message>
        <source>Page Down</source>
        <translation>Page Down</translation>
    </message>
    <message>
        <source>Blackout</source>
        <translation>Blackout</translation>
    </message>
    <message>
        <source>Freeze</source>
        <translation>Frys</translation>
    </message>
    <message>
        <source>Objects Off</source>
        <translation>Objekter fra</translation>
    </message>
    <message>
        <source>Pause</source>
        <translation>Pause</translation>
    </message>
    <message>
        <source>Space</source>
        <translation>Mellemrum</translation>
    </message>
    <message>
        <source>Loop</source>
        <translation>Loop</translation>
    </message>
    <message>
        <source>Screenshot</source>
        <translation>Skærmbillede</translation>
    </message>
    <message>
        <source>Record</source>
        <translation>Optag</translation>
    </message>
    <message>
        <source>Leave</source>
        <translation>Forlad</translation>
    </message>
    <message>
        <source>Esc</source>
        <translation>Esc</translation>
    </message>
    <message>
        <source>No cues</source>
        <translation>Ingen cues</translation>
    </message>
    <message>
        <source>The audience sees black</source>
        <translation>Publikum ser sort skærm</translation>
    </message>
    <message>
        <source>The audience sees a frozen picture</source>
        <translation>Publikum ser et frosset billede</translation>
    </message>
    <message>
        <source>Loading</source>
        <translation>Indlæser</translation>
    </message>
    <message>
        <source>Paused</source>
        <translation>På pause</translation>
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
        <translation>næste cue om %1 s</translation>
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
        <translation>Forhåndsvisning</translation>
    </message>
    <message>
        <source>Drag, or use the arrow keys, to walk round it</source>
        <translation>Træk, eller brug piletasterne, for at gå rundt om den</translation>
    </message>
    <message>
        <source>Drawing…</source>
        <translation>Tegner…</translation>
    </message>
    <message>
        <source>The mug is 10 cm high.</source>
        <translation>Kruset er 10 cm højt.</translation>
    </message>
    <message>
        <source>The person is 1.75 m tall.</source>
        <translation>Personen er 1,75 m høj.</translation>
    </message>
    <message>
        <source>The bus is 12 m long.</source>
        <translation>Bussen er 12 m lang.</translation>
    </message>
    <message>
        <source>%1 A square is %2.</source>
        <translation>%1 Et felt er %2.</translation>
    </message>
    <message>
        <source>Up, %1</source>
        <translation>Op, %1</translation>
    </message>
</context>
<context>
    <name>penumbra::ProbeDraft</name>
    <message>
        <source>Making the Probe</source>
        <translation>Laver proben</translation>
    </message>
    <message>
        <source>The probe is not turned to the site, so shadows may fall the wrong way.</source>
        <translation>Proben er ikke drejet efter locationen, så skyggerne kan falde den forkerte vej.</translation>
    </message>
    <message>
        <source>Match it to the video, or click fixpoints in it.</source>
        <translation>Match den til videoen, eller klik på fikspunkter i den.</translation>
    </message>
    <message>
        <source>Its exposure is not matched to the video, so objects may be too bright or too dark.</source>
        <translation>Dens eksponering er ikke matchet til videoen, så objekter kan blive for lyse eller for mørke.</translation>
    </message>
    <message>
        <source>The probe&apos;s heading is set.</source>
        <translation>Probens kurs er indstillet.</translation>
    </message>
    <message>
        <source>Its exposure is set.</source>
        <translation>Dens eksponering er indstillet.</translation>
    </message>
    <message>
        <source>It is in the video&apos;s units.</source>
        <translation>Den er i videoens enheder.</translation>
    </message>
    <message>
        <source>The work was stopped.</source>
        <translation>Arbejdet blev stoppet.</translation>
    </message>
    <message>
        <source>Try again when you are ready.</source>
        <translation>Prøv igen, når du er klar.</translation>
    </message>
    <message>
        <source>The file does not hold a sweep.</source>
        <translation>Filen indeholder ikke et sweep.</translation>
    </message>
    <message>
        <source>Sweep again.</source>
        <translation>Lav et nyt sweep.</translation>
    </message>
</context>
<context>
    <name>penumbra::ProbeFinishPage</name>
    <message>
        <source>Result</source>
        <translation>Resultat</translation>
    </message>
    <message>
        <source>The probe is now level with the site and in the video&apos;s units: at 0 stops it should look as the video does.</source>
        <translation>Proben er nu nivelleret efter locationen og i videoens enheder: Ved 0 stop bør den se ud som videoen.</translation>
    </message>
    <message>
        <source>Folder for the OpenEXR file</source>
        <translation>Mappe til OpenEXR-filen</translation>
    </message>
    <message>
        <source>C&amp;hoose…</source>
        <translation>&amp;Vælg…</translation>
    </message>
    <message>
        <source>Folder for the Probe</source>
        <translation>Mappe til proben</translation>
    </message>
    <message>
        <source>It gets a new name there, so no earlier probe is lost. The photographs stay where they are.</source>
        <translation>Den får et nyt navn dér, så ingen tidligere probe går tabt. Fotoene bliver, hvor de er.</translation>
    </message>
    <message>
        <source>The folder&apos;s whole path is needed.</source>
        <translation>Mappens fulde sti skal angives.</translation>
    </message>
    <message>
        <source>Choose a folder for the probe.</source>
        <translation>Vælg en mappe til proben.</translation>
    </message>
    <message>
        <source>Writing the Probe</source>
        <translation>Skriver proben</translation>
    </message>
    <message>
        <source>Make the Light Probe</source>
        <translation>Lav lysproben</translation>
    </message>
</context>
<context>
    <name>penumbra::ProbeFusePage</name>
    <message>
        <source>Fuse</source>
        <translation>Sammensæt</translation>
    </message>
    <message>
        <source>No seam should show. Paint out the tripod and yourself, and restore any lamp that is clipped.</source>
        <translation>Ingen samling bør kunne ses. Mal stativet og dig selv væk, og genskab eventuelle klippede lamper.</translation>
    </message>
    <message>
        <source>%1 x %2</source>
        <translation>%1 x %2</translation>
    </message>
    <message>
        <source>Change the Size</source>
        <translation>Skift størrelse</translation>
    </message>
    <message>
        <source>Size</source>
        <translation>Størrelse</translation>
    </message>
    <message>
        <source>Lens</source>
        <translation>Objektiv</translation>
    </message>
    <message>
        <source>Equisolid</source>
        <translation>Arealtro (equisolid)</translation>
    </message>
    <message>
        <source>Equidistant</source>
        <translation>Ækvidistant</translation>
    </message>
    <message>
        <source>Stereographic</source>
        <translation>Stereografisk</translation>
    </message>
    <message>
        <source>Calibrated, from a file…</source>
        <translation>Kalibreret, fra en fil…</translation>
    </message>
    <message>
        <source>Calibrated, the project&apos;s</source>
        <translation>Kalibreret, projektets</translation>
    </message>
    <message>
        <source>Projection</source>
        <translation>Projektion</translation>
    </message>
    <message>
        <source>Estimate</source>
        <translation>Anslå</translation>
    </message>
    <message>
        <source>Field of view</source>
        <translation>Synsfelt</translation>
    </message>
    <message>
        <source>a and b of 1 + a r² + b r⁴, with r = 1 at the rim</source>
        <translation>a og b i 1 + a r² + b r⁴, med r = 1 ved randen</translation>
    </message>
    <message>
        <source>Vignetting</source>
        <translation>Vignettering</translation>
    </message>
    <message>
        <source>Paint out</source>
        <translation>Mal væk</translation>
    </message>
    <message>
        <source>Radius</source>
        <translation>Radius</translation>
    </message>
    <message>
        <source>&amp;Where I Click</source>
        <translation>&amp;Hvor jeg klikker</translation>
    </message>
    <message>
        <source>The &amp;Tripod</source>
        <translation>&amp;Stativet</translation>
    </message>
    <message>
        <source>Paint Out the Tripod</source>
        <translation>Mal stativet væk</translation>
    </message>
    <message>
        <source>C&amp;lear</source>
        <translation>&amp;Ryd</translation>
    </message>
    <message>
        <source>Clear the Paint</source>
        <translation>Ryd malingen</translation>
    </message>
    <message>
        <source>Restore clipped lamps from a grey card</source>
        <translation>Genskab klippede lamper med et gråkort</translation>
    </message>
    <message>
        <source>Click the &amp;Card</source>
        <translation>Klik på &amp;gråkortet</translation>
    </message>
    <message>
        <source>A matte card that lies face up near the camera, in the light of the clipped lamps</source>
        <translation>Et mat gråkort, der ligger med forsiden opad nær kameraet, i lyset fra de klippede lamper</translation>
    </message>
    <message>
        <source>The card&apos;s reflectance</source>
        <translation>Gråkortets reflektans</translation>
    </message>
    <message>
        <source>Remo&amp;ve</source>
        <translation>F&amp;jern</translation>
    </message>
    <message>
        <source>Remove the Grey Card</source>
        <translation>Fjern gråkortet</translation>
    </message>
    <message>
        <source>grey card</source>
        <translation>gråkort</translation>
    </message>
    <message>
        <source>Load a Lens</source>
        <translation>Indlæs et objektiv</translation>
    </message>
    <message>
        <source>Calibrations (*.yml *.yaml *.xml *.json *.txt)</source>
        <translation>Kalibreringer (*.yml *.yaml *.xml *.json *.txt)</translation>
    </message>
    <message>
        <source>Choose the Projection</source>
        <translation>Vælg projektion</translation>
    </message>
    <message>
        <source>Paint Out</source>
        <translation>Mal væk</translation>
    </message>
    <message>
        <source>Mark the Grey Card</source>
        <translation>Marker gråkortet</translation>
    </message>
</context>
<context>
    <name>penumbra::ProbeMergePage</name>
    <message>
        <source>Merge</source>
        <translation>Flet</translation>
    </message>
    <message>
        <source>Look at each direction for ghosts and clipped lamps. If the circle is off the rim, drag its middle or its edge.</source>
        <translation>Se efter spøgelser og klippede lamper i hver retning. Hvis cirklen ikke følger randen, så træk i dens midte eller kant.</translation>
    </message>
    <message>
        <source>Align exposures</source>
        <translation>Ret eksponeringer ind</translation>
    </message>
    <message>
        <source>Remove ghosts</source>
        <translation>Fjern spøgelser</translation>
    </message>
    <message>
        <source> stops</source>
        <translation> stop</translation>
    </message>
    <message>
        <source>measured</source>
        <translation>målt</translation>
    </message>
    <message>
        <source>Filter</source>
        <translation>Filter</translation>
    </message>
    <message>
        <source>Image circle: x, y, diameter</source>
        <translation>Billedcirkel: x, y, diameter</translation>
    </message>
    <message>
        <source>Fin&amp;d</source>
        <translation>&amp;Find</translation>
    </message>
    <message>
        <source>Find the Circle</source>
        <translation>Find cirklen</translation>
    </message>
    <message>
        <source>Camera&apos;s response</source>
        <translation>Kameraets responskurve</translation>
    </message>
    <message>
        <source>Reco&amp;ver</source>
        <translation>&amp;Udled</translation>
    </message>
    <message>
        <source>Recover the Response</source>
        <translation>Udled responskurven</translation>
    </message>
    <message>
        <source>&amp;Save…</source>
        <translation>&amp;Gem…</translation>
    </message>
    <message>
        <source>&amp;Load…</source>
        <translation>&amp;Indlæs…</translation>
    </message>
    <message>
        <source>Move the Circle</source>
        <translation>Flyt cirklen</translation>
    </message>
    <message>
        <source>Load a Response</source>
        <translation>Indlæs en responskurve</translation>
    </message>
    <message>
        <source>Tables (*.csv)</source>
        <translation>Tabeller (*.csv)</translation>
    </message>
    <message>
        <source>There is no response to save.</source>
        <translation>Der er ingen responskurve at gemme.</translation>
    </message>
    <message>
        <source>Merge a bracket of photographs first.</source>
        <translation>Flet først en serie fotos.</translation>
    </message>
    <message>
        <source>Save the Response</source>
        <translation>Gem responskurven</translation>
    </message>
    <message>
        <source>No image circle was found.</source>
        <translation>Der blev ikke fundet nogen billedcirkel.</translation>
    </message>
    <message>
        <source>Drag the dashed one onto the rim, or go on and choose a calibrated lens.</source>
        <translation>Træk den stiplede ud på randen, eller gå videre, og vælg et kalibreret objektiv.</translation>
    </message>
    <message>
        <source>Direction %1: %2</source>
        <translation>Retning %1: %2</translation>
    </message>
    <message>
        <source>Direction</source>
        <translation>Retning</translation>
    </message>
    <message>
        <source>Centre and diameter</source>
        <translation>Centrum og diameter</translation>
    </message>
</context>
<context>
    <name>penumbra::ProbePage</name>
    <message>
        <source>Try Again</source>
        <translation>Prøv igen</translation>
    </message>
    <message>
        <source>Change a Number</source>
        <translation>Rediger et tal</translation>
    </message>
</context>
<context>
    <name>penumbra::ProbeRegisterPage</name>
    <message>
        <source>Register</source>
        <translation>Indpas</translation>
    </message>
    <message>
        <source>Say where the probe stood, and turn it until the site&apos;s edges lie on it. Then match its exposure to the video.</source>
        <translation>Angiv, hvor proben stod, og drej den, til locationens kanter flugter med den. Match derefter dens eksponering til videoen.</translation>
    </message>
    <message>
        <source>Correct the position too</source>
        <translation>Korriger også positionen</translation>
    </message>
    <message>
        <source>Show the site&apos;s edges</source>
        <translation>Vis locationens kanter</translation>
    </message>
    <message>
        <source> m</source>
        <translation> m</translation>
    </message>
    <message>
        <source>Stood at</source>
        <translation>Stod ved</translation>
    </message>
    <message>
        <source>While matching to the video, or from four fixpoints or more</source>
        <translation>Når der matches til videoen, eller ud fra mindst fire fikspunkter</translation>
    </message>
    <message>
        <source>By the Video</source>
        <translation>Med video</translation>
    </message>
    <message>
        <source>By Fixpoints</source>
        <translation>Med fikspunkter</translation>
    </message>
    <message>
        <source>By Hand</source>
        <translation>Manuelt</translation>
    </message>
    <message>
        <source>Match &amp;Exposure and White Balance</source>
        <translation>Match &amp;eksponering og hvidbalance</translation>
    </message>
    <message>
        <source>Aim the camera at detail that the probe shows too, with nobody in view.</source>
        <translation>Ret kameraet mod detaljer, som proben også viser, uden personer i billedet.</translation>
    </message>
    <message>
        <source>The probe is compared with the first frame of the project&apos;s video.</source>
        <translation>Proben sammenlignes med den første frame i projektets video.</translation>
    </message>
    <message>
        <source>&amp;Match to the Video</source>
        <translation>&amp;Match til videoen</translation>
    </message>
    <message>
        <source>Heading</source>
        <translation>Kurs</translation>
    </message>
    <message>
        <source>Pitch</source>
        <translation>Pitch</translation>
    </message>
    <message>
        <source>Roll</source>
        <translation>Roll</translation>
    </message>
    <message>
        <source>Of the middle of the map. The heading runs clockwise from north.</source>
        <translation>For kortets midte. Kursen regnes med uret fra nord.</translation>
    </message>
    <message>
        <source> stops</source>
        <translation> stop</translation>
    </message>
    <message>
        <source>Exposure</source>
        <translation>Eksponering</translation>
    </message>
    <message>
        <source>Red, blue</source>
        <translation>Rød, blå</translation>
    </message>
    <message>
        <source>Reading the Site</source>
        <translation>Læser locationen</translation>
    </message>
    <message>
        <source>Matching the Video</source>
        <translation>Matcher videoen</translation>
    </message>
    <message>
        <source>Match the Video</source>
        <translation>Match videoen</translation>
    </message>
</context>
<context>
    <name>penumbra::ProbeSightings</name>
    <message>
        <source>Pick a corner here or in the list, then click it in the probe.</source>
        <translation>Vælg et hjørne her eller i listen, og klik så på det i proben.</translation>
    </message>
    <message>
        <source>For&amp;get Click</source>
        <translation>&amp;Glem klik</translation>
    </message>
    <message>
        <source>Forget a Click</source>
        <translation>Glem et klik</translation>
    </message>
    <message>
        <source>%1: off by %2°</source>
        <translation>%1: afviger %2°</translation>
    </message>
    <message>
        <source>Point %1</source>
        <translation>Punkt %1</translation>
    </message>
    <message>
        <source>Click a Fixpoint</source>
        <translation>Klik på et fikspunkt</translation>
    </message>
    <message>
        <source>%1, about here</source>
        <translation>%1, omtrent her</translation>
    </message>
    <message>
        <source>Fixpoints</source>
        <translation>Fikspunkter</translation>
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
        <translation>Tag en eksponeringsserie i hver retning fra det sted, hvor de virtuelle objekter skal stå: manuel tilstand, fast hvidbalance, 2 stop imellem, ned til ingen lampe er hvid.</translation>
    </message>
    <message>
        <source>Fish-eye brackets</source>
        <translation>Serier med fiskeøje</translation>
    </message>
    <message>
        <source>Dual fish-eye frames</source>
        <translation>Billeder med dobbelt fiskeøje</translation>
    </message>
    <message>
        <source>A mirror ball</source>
        <translation>En spejlkugle</translation>
    </message>
    <message>
        <source>A cube map</source>
        <translation>Et kubekort</translation>
    </message>
    <message>
        <source>A lat-long map</source>
        <translation>Et lat-long-kort</translation>
    </message>
    <message>
        <source>A sweep of the rig&apos;s camera</source>
        <translation>Et sweep med riggens kamera</translation>
    </message>
    <message>
        <source>Choose the Source</source>
        <translation>Vælg kilde</translation>
    </message>
    <message>
        <source>Made from</source>
        <translation>Lavet af</translation>
    </message>
    <message>
        <source>Add &amp;Folder…</source>
        <translation>Tilføj &amp;mappe…</translation>
    </message>
    <message>
        <source>Add Photographs</source>
        <translation>Tilføj fotos</translation>
    </message>
    <message>
        <source>Add F&amp;iles…</source>
        <translation>Tilføj &amp;filer…</translation>
    </message>
    <message>
        <source>Photograph the &amp;Simulated Site</source>
        <translation>Fotografer den &amp;simulerede location</translation>
    </message>
    <message>
        <source>&amp;Move To</source>
        <translation>Fl&amp;yt til</translation>
    </message>
    <message>
        <source>Remo&amp;ve</source>
        <translation>F&amp;jern</translation>
    </message>
    <message>
        <source>Remove Photographs</source>
        <translation>Fjern fotos</translation>
    </message>
    <message>
        <source>Choose a photograph to see it.</source>
        <translation>Vælg et foto for at se det.</translation>
    </message>
    <message>
        <source>No camera is connected.</source>
        <translation>Der er ikke tilsluttet et kamera.</translation>
    </message>
    <message>
        <source>Connect one in the Devices panel, or use photographs.</source>
        <translation>Tilslut et i panelet Enheder, eller brug fotos.</translation>
    </message>
    <message>
        <source>Exposure times that are missing: %1.</source>
        <translation>Manglende eksponeringstider: %1.</translation>
    </message>
    <message>
        <source>Double-click in the table to type them.</source>
        <translation>Dobbeltklik i tabellen for at skrive dem.</translation>
    </message>
    <message>
        <source>One direction covers only half of the sphere.</source>
        <translation>Én retning dækker kun halvdelen af sfæren.</translation>
    </message>
    <message>
        <source>Add the opposite one.</source>
        <translation>Tilføj den modsatte.</translation>
    </message>
    <message>
        <source>Directions: %1. Photographs in use: %2.</source>
        <translation>Retninger: %1. Fotos i brug: %2.</translation>
    </message>
    <message>
        <source>Adding Photographs</source>
        <translation>Tilføjer fotos</translation>
    </message>
    <message>
        <source>Add Photographs or a Finished Map</source>
        <translation>Tilføj fotos eller et færdigt kort</translation>
    </message>
    <message>
        <source>Photographing the Simulated Site</source>
        <translation>Fotograferer den simulerede location</translation>
    </message>
    <message>
        <source>Photograph the Simulated Site</source>
        <translation>Fotografer den simulerede location</translation>
    </message>
    <message>
        <source>Move Photographs</source>
        <translation>Flyt fotos</translation>
    </message>
    <message>
        <source>Direction %1</source>
        <translation>Retning %1</translation>
    </message>
    <message>
        <source>A New Direction</source>
        <translation>En ny retning</translation>
    </message>
    <message>
        <source>Direction %1, Through a Filter</source>
        <translation>Retning %1, gennem filter</translation>
    </message>
    <message>
        <source>Reading the Photograph</source>
        <translation>Læser fotoet</translation>
    </message>
</context>
<context>
    <name>penumbra::ProbeSweepPage</name>
    <message>
        <source>Sweep</source>
        <translation>Sweep</translation>
    </message>
    <message>
        <source>The camera brackets one view after another. Keep the site empty and the light steady until it is done.</source>
        <translation>Kameraet tager en serie af ét udsnit ad gangen. Hold locationen tom og lyset konstant, indtil det er færdigt.</translation>
    </message>
    <message>
        <source>No view has been taken yet.</source>
        <translation>Der er ikke taget noget udsnit endnu.</translation>
    </message>
    <message>
        <source>Let the head turn</source>
        <translation>Lad hovedet dreje</translation>
    </message>
    <message>
        <source>Pan through</source>
        <translation>Panorer over</translation>
    </message>
    <message>
        <source>Tilt from, to</source>
        <translation>Tilt fra, til</translation>
    </message>
    <message>
        <source>&amp;Sweep</source>
        <translation>&amp;Sweep</translation>
    </message>
    <message>
        <source>Or turn it by hand</source>
        <translation>Eller drej det med hånden</translation>
    </message>
    <message>
        <source>Add This &amp;View</source>
        <translation>Tilføj dette &amp;udsnit</translation>
    </message>
    <message>
        <source>Start &amp;Again…</source>
        <translation>Start &amp;forfra…</translation>
    </message>
    <message>
        <source>The pan-tilt head is not calibrated, so the views may not meet.</source>
        <translation>Pan/tilt-hovedet er ikke kalibreret, så udsnittene passer måske ikke sammen.</translation>
    </message>
    <message>
        <source>Calibrate it first.</source>
        <translation>Kalibrer det først.</translation>
    </message>
    <message>
        <source>Nothing of the sphere is covered yet.</source>
        <translation>Intet af sfæren er dækket endnu.</translation>
    </message>
    <message>
        <source>Sweeping</source>
        <translation>Udfører sweep</translation>
    </message>
    <message>
        <source>Throw away the views that were taken?</source>
        <translation>Vil du kassere de udsnit, der er taget?</translation>
    </message>
    <message>
        <source>Start Again</source>
        <translation>Start forfra</translation>
    </message>
</context>
<context>
    <name>penumbra::ProbeView</name>
    <message>
        <source>The probe has not been read.</source>
        <translation>Proben er ikke indlæst.</translation>
    </message>
    <message>
        <source>shadow map</source>
        <translation>skyggekort</translation>
    </message>
    <message>
        <source>ambient</source>
        <translation>omgivende</translation>
    </message>
    <message>
        <source>dark</source>
        <translation>slukket</translation>
    </message>
    <message>
        <source>Lights</source>
        <translation>Lys</translation>
    </message>
</context>
<context>
    <name>penumbra::ProbeWizard</name>
    <message>
        <source>HDR Light Probe</source>
        <translation>HDR-lysprobe</translation>
    </message>
</context>
<context>
    <name>penumbra::ProjectorMarksPage</name>
    <message>
        <source>The Projector&apos;s Place</source>
        <translation>Projektorens placering</translation>
    </message>
    <message>
        <source>Let Gray codes find it. Or choose a fiducial, click in the projector&apos;s picture, and move the cross hair with the arrow keys until it lies on the real one.</source>
        <translation>Lad Gray-koder finde den. Eller vælg et paspunkt, klik i projektorens billede, og flyt trådkorset med piletasterne, til det ligger på det virkelige paspunkt.</translation>
    </message>
    <message>
        <source>The projector&apos;s picture</source>
        <translation>Projektorens billede</translation>
    </message>
    <message>
        <source>What the camera sees</source>
        <translation>Det, kameraet ser</translation>
    </message>
    <message>
        <source>Find It by Gray Codes</source>
        <translation>Find den med Gray-koder</translation>
    </message>
    <message>
        <source>The camera reads stripes on the real parts</source>
        <translation>Kameraet aflæser striber på de virkelige dele</translation>
    </message>
    <message>
        <source>Project</source>
        <translation>Projicer</translation>
    </message>
    <message>
        <source>The model&apos;s edges, as a check</source>
        <translation>Modellens kanter, som kontrol</translation>
    </message>
    <message>
        <source>The cross hair</source>
        <translation>Trådkorset</translation>
    </message>
    <message>
        <source>Take a New Picture</source>
        <translation>Tag et nyt billede</translation>
    </message>
    <message>
        <source>Clear Its Marks</source>
        <translation>Ryd dens markeringer</translation>
    </message>
    <message>
        <source>Clear Marks</source>
        <translation>Ryd markeringer</translation>
    </message>
    <message>
        <source>Read Gray Codes</source>
        <translation>Aflæs Gray-koder</translation>
    </message>
    <message>
        <source>Gray codes are no better than the camera&apos;s calibration, which is in doubt. Improve it, and read them again.</source>
        <translation>Gray-koder er ikke bedre end kameraets kalibrering, som er tvivlsom. Forbedr den, og aflæs dem igen.</translation>
    </message>
</context>
<context>
    <name>penumbra::RangeDialog</name>
    <message>
        <source>Numbered PNG pictures</source>
        <translation>Nummererede PNG-billeder</translation>
    </message>
    <message>
        <source>Numbered OpenEXR pictures, linear</source>
        <translation>Nummererede OpenEXR-billeder, lineære</translation>
    </message>
    <message>
        <source>Numbered OpenEXR layers for compositing</source>
        <translation>Nummererede OpenEXR-lag til compositing</translation>
    </message>
    <message>
        <source>Lossless video</source>
        <translation>Tabsfri video</translation>
    </message>
    <message>
        <source>H.264 video</source>
        <translation>H.264-video</translation>
    </message>
    <message>
        <source>Export a Range of Frames</source>
        <translation>Eksporter et frameinterval</translation>
    </message>
    <message>
        <source>&amp;First frame, from 0</source>
        <translation>&amp;Første frame, fra 0</translation>
    </message>
    <message>
        <source>&amp;Last frame</source>
        <translation>&amp;Sidste frame</translation>
    </message>
    <message>
        <source>&amp;Step</source>
        <translation>&amp;Trin</translation>
    </message>
    <message>
        <source>2 takes every second frame</source>
        <translation>2 tager hver anden frame</translation>
    </message>
    <message>
        <source>&amp;Write as</source>
        <translation>&amp;Gem som</translation>
    </message>
    <message>
        <source>Renders the same frames of the project as it was last saved</source>
        <translation>Renderer de samme frames af projektet, som det sidst blev gemt</translation>
    </message>
    <message>
        <source>On a f&amp;arm</source>
        <translation>På &amp;renderfarm</translation>
    </message>
    <message>
        <source>Export…</source>
        <translation>Eksporter…</translation>
    </message>
    <message>
        <source>frame-####</source>
        <translation>frame-####</translation>
    </message>
    <message>
        <source>frames</source>
        <translation>frames</translation>
    </message>
</context>
<context>
    <name>penumbra::RecordingRow</name>
    <message>
        <source>Record Video and Poses</source>
        <translation>Optag video og kamerastillinger</translation>
    </message>
    <message>
        <source>take-%1</source>
        <translation>take-%1</translation>
    </message>
    <message>
        <source>Recording: %L1 s, %L2 frames, %L3 missed</source>
        <translation>Optager: %L1 s, %L2 frames, %L3 mistet</translation>
    </message>
    <message>
        <source>Stop Re&amp;cording</source>
        <translation>Stop &amp;optagelse</translation>
    </message>
    <message>
        <source>Re&amp;cord Video and Poses…</source>
        <translation>&amp;Optag video og kamerastillinger…</translation>
    </message>
    <message>
        <source>Stop Recording</source>
        <translation>Stop optagelse</translation>
    </message>
    <message>
        <source>Record Video and Poses…</source>
        <translation>Optag video og kamerastillinger…</translation>
    </message>
    <message>
        <source>%L1 frames are in %2; %L3 were missed.</source>
        <translation>%L1 frames ligger i %2; %L3 gik tabt.</translation>
    </message>
</context>
<context>
    <name>penumbra::ReflectanceBenchPage</name>
    <message>
        <source>Projector and Camera</source>
        <translation>Projektor og kamera</translation>
    </message>
    <message>
        <source>Darken the room, and aim both at the real parts. One projector is measured at a time.</source>
        <translation>Mørklæg rummet, og ret begge mod de virkelige dele. Der måles én projektor ad gangen.</translation>
    </message>
    <message>
        <source>The test shows what the camera sees.</source>
        <translation>Testen viser, hvad kameraet ser.</translation>
    </message>
    <message>
        <source>Rehearse on the simulated rig</source>
        <translation>Øv på den simulerede rig</translation>
    </message>
    <message>
        <source>It stands in for both, and differs a little from what the project says</source>
        <translation>Den erstatter begge og afviger lidt fra det, projektet angiver</translation>
    </message>
    <message>
        <source>Add a Projector</source>
        <translation>Tilføj en projektor</translation>
    </message>
    <message>
        <source>Camera</source>
        <translation>Kamera</translation>
    </message>
    <message>
        <source>Exposure</source>
        <translation>Eksponering</translation>
    </message>
    <message>
        <source>From the project&apos;s own. It may change between captures</source>
        <translation>I forhold til projektets egen. Den må ændres mellem optagelser</translation>
    </message>
    <message>
        <source>Frames</source>
        <translation>Frames</translation>
    </message>
    <message>
        <source>So many are averaged, against noise and a DLP&apos;s colour wheel</source>
        <translation>Der tages gennemsnit af så mange, mod støj og en DLP-projektors farvehjul</translation>
    </message>
    <message>
        <source>Test, and Find Exposure and Delay</source>
        <translation>Test; find eksponering og forsinkelse</translation>
    </message>
    <message>
        <source>The projector shows white and black</source>
        <translation>Projektoren viser hvidt og sort</translation>
    </message>
    <message>
        <source>Next</source>
        <translation>Næste</translation>
    </message>
    <message>
        <source>Flat real parts do not tell a lens, and need a board</source>
        <translation>Flade virkelige dele kan ikke bestemme et objektiv og kræver en plade</translation>
    </message>
    <message>
        <source>Projector</source>
        <translation>Projektor</translation>
    </message>
    <message>
        <source>Measure</source>
        <translation>Mål</translation>
    </message>
    <message>
        <source>Output</source>
        <translation>Udgang</translation>
    </message>
    <message>
        <source>The projector takes its size</source>
        <translation>Projektoren overtager dens størrelse</translation>
    </message>
    <message>
        <source>Delay</source>
        <translation>Forsinkelse</translation>
    </message>
    <message>
        <source>From sending a picture until it is shown</source>
        <translation>Fra et billede sendes, til det vises</translation>
    </message>
    <message>
        <source>The project has no projector.</source>
        <translation>Projektet har ingen projektor.</translation>
    </message>
    <message>
        <source>Add one.</source>
        <translation>Tilføj en.</translation>
    </message>
    <message>
        <source>No camera is connected.</source>
        <translation>Der er ikke tilsluttet et kamera.</translation>
    </message>
    <message>
        <source>Connect one in the Devices panel, or rehearse on the simulated rig.</source>
        <translation>Tilslut et i panelet Enheder, eller øv på den simulerede rig.</translation>
    </message>
    <message>
        <source>The camera sees the projection, but its exposure is not locked.</source>
        <translation>Kameraet ser projektionen, men dets eksponering er ikke låst.</translation>
    </message>
    <message>
        <source>Lock the exposure, the gain and the white balance, in the Devices panel or on the camera.</source>
        <translation>Lås eksponering, gain og hvidbalance i panelet Enheder eller på kameraet.</translation>
    </message>
    <message>
        <source>The camera sees the projection. The exposure and the delay are set.</source>
        <translation>Kameraet ser projektionen. Eksponeringen og forsinkelsen er indstillet.</translation>
    </message>
    <message>
        <source>Add Projector</source>
        <translation>Tilføj projektor</translation>
    </message>
    <message>
        <source>Choose Output</source>
        <translation>Vælg udgang</translation>
    </message>
    <message>
        <source>Find Exposure and Delay</source>
        <translation>Find eksponering og forsinkelse</translation>
    </message>
    <message>
        <source>Changing that drops the marks and the captures.</source>
        <translation>En ændring sletter markeringerne og optagelserne.</translation>
    </message>
    <message>
        <source> stops</source>
        <translation> stop</translation>
    </message>
    <message>
        <source>What to do</source>
        <translation>Opgave</translation>
    </message>
    <message>
        <source>Calibrate on the real parts</source>
        <translation>Kalibrér på de virkelige dele</translation>
    </message>
    <message>
        <source>Find the lenses with a board first</source>
        <translation>Find først objektiverne med en plade</translation>
    </message>
    <message>
        <source>Go straight to the captures</source>
        <translation>Gå direkte til optagelserne</translation>
    </message>
    <message>
        <source>Choose one</source>
        <translation>Vælg en</translation>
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
        <translation>Objektiver ud fra en plade</translation>
    </message>
    <message>
        <source>Stand a printed board still in the projector&apos;s light and the camera&apos;s view. Take five poses or more, tilted in different ways.</source>
        <translation>Stil en udskrevet plade, så den står stille i projektorens lys og kameraets synsfelt. Optag fem eller flere stillinger, vippet på forskellige måder.</translation>
    </message>
    <message>
        <source>No pose has been taken.</source>
        <translation>Der er ikke optaget nogen stillinger.</translation>
    </message>
    <message>
        <source>Board</source>
        <translation>Plade</translation>
    </message>
    <message>
        <source>Inner corners and a square&apos;s side in metres, as for calibrate-lens</source>
        <translation>Indre hjørner og et felts sidelængde i meter, som ved calibrate-lens</translation>
    </message>
    <message>
        <source>Take a Pose</source>
        <translation>Optag en stilling</translation>
    </message>
    <message>
        <source>The projector shows its Gray codes</source>
        <translation>Projektoren viser sine Gray-koder</translation>
    </message>
    <message>
        <source>Pose</source>
        <translation>Stilling</translation>
    </message>
    <message>
        <source>Remove This Pose</source>
        <translation>Fjern denne stilling</translation>
    </message>
    <message>
        <source>Remove Pose</source>
        <translation>Fjern stilling</translation>
    </message>
    <message>
        <source>Camera: focal length %1 px, error %2 px
Projector: focal length %3 px, error %4 px</source>
        <translation>Kamera: brændvidde %1 px, fejl %2 px
Projektor: brændvidde %3 px, fejl %4 px</translation>
    </message>
    <message>
        <source>Take Pose</source>
        <translation>Optag stilling</translation>
    </message>
    <message>
        <source>%1, off by %2 px</source>
        <translation>%1, afviger %2 px</translation>
    </message>
</context>
<context>
    <name>penumbra::ReflectanceCapturePage</name>
    <message>
        <source>Captures</source>
        <translation>Optagelser</translation>
    </message>
    <message>
        <source>Take the card and the cover away, and capture. For what is missed, turn the real parts, or go back and move the camera or choose another projector.</source>
        <translation>Fjern gråkortet og tildækningen, og optag. Få resten med ved at dreje de virkelige dele, eller gå tilbage, og flyt kameraet eller vælg en anden projektor.</translation>
    </message>
    <message>
        <source>Nothing has been captured.</source>
        <translation>Intet er optaget.</translation>
    </message>
    <message>
        <source>Light</source>
        <translation>Lys</translation>
    </message>
    <message>
        <source>Scattered light is always computed and removed. Pieces leave less of it</source>
        <translation>Spredt lys bliver altid beregnet og fjernet. Felter efterlader mindre af det</translation>
    </message>
    <message>
        <source>All at once</source>
        <translation>Alt på én gang</translation>
    </message>
    <message>
        <source>In 2 × 2 pieces</source>
        <translation>I 2 × 2 felter</translation>
    </message>
    <message>
        <source>In 3 × 3 pieces</source>
        <translation>I 3 × 3 felter</translation>
    </message>
    <message>
        <source>In 4 × 4 pieces</source>
        <translation>I 4 × 4 felter</translation>
    </message>
    <message>
        <source>Parts turned</source>
        <translation>Dele drejet</translation>
    </message>
    <message>
        <source>All real parts, in degrees about the world&apos;s X, then Y, then Z</source>
        <translation>Alle virkelige dele, i grader om verdens X, så Y, så Z</translation>
    </message>
    <message>
        <source>Parts moved</source>
        <translation>Dele flyttet</translation>
    </message>
    <message>
        <source>In metres, after the turn</source>
        <translation>I meter, efter drejningen</translation>
    </message>
    <message>
        <source>Capture</source>
        <translation>Optagelse</translation>
    </message>
    <message>
        <source>Taken</source>
        <translation>Taget</translation>
    </message>
    <message>
        <source>Show</source>
        <translation>Vis</translation>
    </message>
    <message>
        <source>The reflectance</source>
        <translation>Reflektansen</translation>
    </message>
    <message>
        <source>Its weight in the blend</source>
        <translation>Dens vægt i blandingen</translation>
    </message>
    <message>
        <source>Remove This Capture</source>
        <translation>Fjern denne optagelse</translation>
    </message>
    <message>
        <source>Remove Capture</source>
        <translation>Fjern optagelse</translation>
    </message>
    <message>
        <source>Capture Reflectance</source>
        <translation>Optag reflektans</translation>
    </message>
    <message>
        <source>%1, under %2</source>
        <translation>%1, belyst af %2</translation>
    </message>
    <message>
        <source>The captures cover %1% of what the projectors light. Black in the picture was not measured.</source>
        <translation>Optagelserne dækker %1% af det, projektorerne belyser. Det sorte i billedet blev ikke målt.</translation>
    </message>
    <message>
        <source>Capture %1: %2 %3</source>
        <translation>Optagelse %1: %2 %3</translation>
    </message>
</context>
<context>
    <name>penumbra::ReflectanceCardPage</name>
    <message>
        <source>The Projector&apos;s Light</source>
        <translation>Projektorens lys</translation>
    </message>
    <message>
        <source>Lay a matte card of known reflectance flat on a modelled surface. Drag a rectangle within it in the picture, and measure.</source>
        <translation>Læg et mat gråkort med kendt reflektans fladt på en modelleret flade. Træk et rektangel inden for det i billedet, og mål.</translation>
    </message>
    <message>
        <source>Take a New Picture</source>
        <translation>Tag et nyt billede</translation>
    </message>
    <message>
        <source>Card</source>
        <translation>Gråkort</translation>
    </message>
    <message>
        <source>Its reflectance: 0.18 for a photographer&apos;s grey card, 0.9 for its white side</source>
        <translation>Dets reflektans: 0,18 for et fotografisk gråkort, 0,9 for dets hvide side</translation>
    </message>
    <message>
        <source>Measure Intensity and Response</source>
        <translation>Mål intensitet og responskurve</translation>
    </message>
    <message>
        <source>For the black level, leave the card and cover the projector&apos;s lens.</source>
        <translation>Til sortniveauet: Lad gråkortet ligge, og dæk projektorens objektiv til.</translation>
    </message>
    <message>
        <source>The Lens Is Covered: Measure</source>
        <translation>Objektivet er tildækket: Mål</translation>
    </message>
    <message>
        <source>Result, or as stated</source>
        <translation>Resultat, eller som angivet</translation>
    </message>
    <message>
        <source>Intensity</source>
        <translation>Intensitet</translation>
    </message>
    <message>
        <source>Red, green and blue: the irradiance from white at a metre</source>
        <translation>Rød, grøn og blå: irradiansen fra hvidt i en meters afstand</translation>
    </message>
    <message>
        <source>Black level</source>
        <translation>Sortniveau</translation>
    </message>
    <message>
        <source>As a share of white</source>
        <translation>Som andel af hvidt</translation>
    </message>
    <message>
        <source>The card is not marked.</source>
        <translation>Gråkortet er ikke markeret.</translation>
    </message>
    <message>
        <source>Drag a rectangle within it in the picture.</source>
        <translation>Træk et rektangel inden for det i billedet.</translation>
    </message>
    <message>
        <source>Measure Card</source>
        <translation>Mål gråkort</translation>
    </message>
    <message>
        <source>Measure Black Level</source>
        <translation>Mål sortniveau</translation>
    </message>
    <message>
        <source>The intensity is as stated, and not what a card gave for this pose of the projector.</source>
        <translation>Intensiteten er som angivet og ikke målt med et gråkort i denne stilling af projektoren.</translation>
    </message>
    <message>
        <source>Every captured colour is too dark or too bright by as much as it is wrong.</source>
        <translation>Alle optagne farver bliver lige så meget for mørke eller for lyse, som den er forkert.</translation>
    </message>
</context>
<context>
    <name>penumbra::ReflectanceDraft</name>
    <message>
        <source>Connect it, and on the first page choose its output and give it that output&apos;s size.</source>
        <translation>Tilslut den, vælg dens udgang på første side, og giv den udgangens størrelse.</translation>
    </message>
    <message>
        <source>The project has no real model.</source>
        <translation>Projektet har ingen virkelig model.</translation>
    </message>
    <message>
        <source>Leave the wizard, and add a model of the real parts.</source>
        <translation>Forlad guiden, og tilføj en model af de virkelige dele.</translation>
    </message>
    <message>
        <source>No camera is connected.</source>
        <translation>Der er ikke tilsluttet et kamera.</translation>
    </message>
    <message>
        <source>Connect one in the Devices panel, or rehearse on the simulated rig.</source>
        <translation>Tilslut et i panelet Enheder, eller øv på den simulerede rig.</translation>
    </message>
</context>
<context>
    <name>penumbra::ReflectancePage</name>
    <message>
        <source>The camera&apos;s picture</source>
        <translation>Kameraets billede</translation>
    </message>
    <message>
        <source>The work was stopped.</source>
        <translation>Arbejdet blev stoppet.</translation>
    </message>
    <message>
        <source>Nothing has changed.</source>
        <translation>Intet er ændret.</translation>
    </message>
</context>
<context>
    <name>penumbra::ReflectanceRelightPage</name>
    <message>
        <source>The Result</source>
        <translation>Resultatet</translation>
    </message>
    <message>
        <source>Drag the lamp in the picture, or move it with the arrow keys. No shading or shadow of the projector&apos;s should be left in the colours.</source>
        <translation>Træk lampen i billedet, eller flyt den med piletasterne. Der bør ikke være skyggevirkning eller slagskygger fra projektoren tilbage i farverne.</translation>
    </message>
    <message>
        <source>The real parts in their captured colours</source>
        <translation>De virkelige dele i deres optagne farver</translation>
    </message>
    <message>
        <source>Show</source>
        <translation>Vis</translation>
    </message>
    <message>
        <source>Relit by a lamp</source>
        <translation>Genbelyst af en lampe</translation>
    </message>
    <message>
        <source>What is not covered</source>
        <translation>Det, der ikke er dækket</translation>
    </message>
    <message>
        <source>Look towards</source>
        <translation>Se mod</translation>
    </message>
    <message>
        <source>°</source>
        <translation>°</translation>
    </message>
    <message>
        <source>Tilt</source>
        <translation>Tilt</translation>
    </message>
    <message>
        <source>Lamp&apos;s depth</source>
        <translation>Lampens dybde</translation>
    </message>
    <message>
        <source>0 is at the eye, and 1 as far as the middle of the real parts</source>
        <translation>0 er ved øjet, og 1 så langt væk som midten af de virkelige dele</translation>
    </message>
    <message>
        <source>Lamp</source>
        <translation>Lampe</translation>
    </message>
    <message>
        <source>The captures cover %1% of what the projectors light.</source>
        <translation>Optagelserne dækker %1% af det, projektorerne belyser.</translation>
    </message>
    <message>
        <source>What is not covered is shown striped, and keeps the model&apos;s own colour. Add captures from other sides.</source>
        <translation>Det, der ikke er dækket, vises stribet og beholder modellens egen farve. Tilføj optagelser fra andre sider.</translation>
    </message>
    <message>
        <source>A capture has a fault, which the previous page names.</source>
        <translation>En optagelse har en fejl, som er beskrevet på forrige side.</translation>
    </message>
</context>
<context>
    <name>penumbra::ReflectanceWizard</name>
    <message>
        <source>Projector and Reflectance</source>
        <translation>Projektor og reflektans</translation>
    </message>
    <message>
        <source>Capture Reflectance</source>
        <translation>Optag reflektans</translation>
    </message>
    <message>
        <source>This was a rehearsal. Replace the real projectors&apos; calibration and captures with the simulated ones?</source>
        <translation>Dette var en prøve. Skal de virkelige projektorers kalibrering og optagelser erstattes af de simulerede?</translation>
    </message>
</context>
<context>
    <name>penumbra::ResponsePlot</name>
    <message>
        <source>The camera&apos;s red, green and blue; the dotted line is sRGB.</source>
        <translation>Kameraets rød, grøn og blå; den prikkede linje er sRGB.</translation>
    </message>
    <message>
        <source>stops from grey (dotted: sRGB)</source>
        <translation>stop fra grå (prikket: sRGB)</translation>
    </message>
    <message>
        <source>level</source>
        <translation>niveau</translation>
    </message>
</context>
<context>
    <name>penumbra::RigClicksPage</name>
    <message>
        <source>Clicks</source>
        <translation>Klik</translation>
    </message>
    <message>
        <source>&amp;Forget Click</source>
        <translation>&amp;Glem klik</translation>
    </message>
    <message>
        <source>Forget Click</source>
        <translation>Glem klik</translation>
    </message>
    <message>
        <source>Picture on show</source>
        <translation>Vist billede</translation>
    </message>
    <message>
        <source>&amp;Open a Photograph…</source>
        <translation>Å&amp;bn et foto…</translation>
    </message>
    <message>
        <source>Open a Photograph</source>
        <translation>Åbn et foto</translation>
    </message>
    <message>
        <source>Use the &amp;Project&apos;s Picture</source>
        <translation>Brug &amp;projektets billede</translation>
    </message>
    <message>
        <source>Re&amp;move Frame</source>
        <translation>F&amp;jern frame</translation>
    </message>
    <message>
        <source>Remove Frame</source>
        <translation>Fjern frame</translation>
    </message>
    <message>
        <source>Reading the Picture</source>
        <translation>Læser billedet</translation>
    </message>
    <message>
        <source>Add Frame</source>
        <translation>Tilføj frame</translation>
    </message>
    <message>
        <source>Click Fixpoint</source>
        <translation>Klik på fikspunkt</translation>
    </message>
    <message>
        <source>Move the Click on %1</source>
        <translation>Flyt klikket på %1</translation>
    </message>
    <message>
        <source>Live video</source>
        <translation>Livevideo</translation>
    </message>
    <message>
        <source>Frame %1 (%2 clicked)</source>
        <translation>Frame %1 (%2 klik)</translation>
    </message>
    <message>
        <source>Free&amp;ze</source>
        <translation>&amp;Frys</translation>
    </message>
    <message>
        <source>&amp;Live Again</source>
        <translation>&amp;Live igen</translation>
    </message>
    <message>
        <source>There is enough to solve. More clicks make the result more certain.</source>
        <translation>Der er nok til en beregning. Flere klik gør resultatet sikrere.</translation>
    </message>
    <message>
        <source>Take one picture, and click in it each fixpoint that you can see. The arrow keys move the last click.</source>
        <translation>Tag ét billede, og klik på hvert fikspunkt, du kan se i det. Piletasterne flytter det seneste klik.</translation>
    </message>
    <message>
        <source>Freeze a frame with Space, and click each fixpoint in it, out to the corners. The arrow keys move the last click. Do so in three directions.</source>
        <translation>Frys en frame med mellemrum, og klik på hvert fikspunkt i den, helt ud i hjørnerne. Piletasterne flytter det seneste klik. Gør det i tre retninger.</translation>
    </message>
</context>
<context>
    <name>penumbra::RigDelayPage</name>
    <message>
        <source>Delay</source>
        <translation>Forsinkelse</translation>
    </message>
    <message>
        <source>The video comes later than the tracker&apos;s readings. Unless that is made up for, the overlay runs ahead in a pan.</source>
        <translation>Videoen kommer senere end trackerens aflæsninger. Uden kompensation løber overlayet foran i en panorering.</translation>
    </message>
    <message>
        <source> ms</source>
        <translation> ms</translation>
    </message>
    <message>
        <source>&amp;Swing the Head to Check</source>
        <translation>Sving &amp;hovedet som kontrol</translation>
    </message>
    <message>
        <source>Change the Delay</source>
        <translation>Rediger forsinkelsen</translation>
    </message>
    <message>
        <source>&amp;Delay</source>
        <translation>&amp;Forsinkelse</translation>
    </message>
    <message>
        <source>Face something with sharp detail that does not move. For five seconds the head will swing by 12 degrees either way.</source>
        <translation>Peg mod noget stillestående med skarpe detaljer. I fem sekunder svinger hovedet 12 grader til hver side.</translation>
    </message>
    <message>
        <source>Face something with sharp detail that does not move. Press Measure, and for five seconds swing the camera left and right, about once a second.</source>
        <translation>Peg mod noget stillestående med skarpe detaljer. Tryk på Mål, og sving i fem sekunder kameraet til venstre og højre, cirka en gang i sekundet.</translation>
    </message>
    <message>
        <source>&amp;Measure</source>
        <translation>&amp;Mål</translation>
    </message>
    <message>
        <source>With the right delay, the edges stay on the picture during a pan.</source>
        <translation>Med den rigtige forsinkelse følger kanterne billedet under en panorering.</translation>
    </message>
    <message>
        <source>Measuring the Delay</source>
        <translation>Måler forsinkelsen</translation>
    </message>
    <message>
        <source>Measure the Delay</source>
        <translation>Mål forsinkelsen</translation>
    </message>
</context>
<context>
    <name>penumbra::RigFixpointsPage</name>
    <message>
        <source>Fixpoints</source>
        <translation>Fikspunkter</translation>
    </message>
    <message>
        <source>Click sharp corners on the model that the camera can see: left and right, high and low, near and distant. Hold Shift not to snap.</source>
        <translation>Klik på skarpe hjørner på modellen, som kameraet kan se: til venstre og højre, højt og lavt, nært og fjernt. Hold Shift nede for ikke at snappe.</translation>
    </message>
    <message>
        <source>Re&amp;move</source>
        <translation>F&amp;jern</translation>
    </message>
    <message>
        <source>Remove Fixpoint</source>
        <translation>Fjern fikspunkt</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Navn</translation>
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
        <translation>Med dets pejling og klik (Delete)</translation>
    </message>
    <message>
        <source>Import a Survey</source>
        <translation>Importer en opmåling</translation>
    </message>
    <message>
        <source>&amp;Type One</source>
        <translation>In&amp;dtast et</translation>
    </message>
    <message>
        <source>&amp;Import a Survey…</source>
        <translation>&amp;Importer en opmåling…</translation>
    </message>
    <message>
        <source>Add Fixpoint</source>
        <translation>Tilføj fikspunkt</translation>
    </message>
    <message>
        <source>Change Fixpoint</source>
        <translation>Rediger fikspunkt</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is empty or already in use.</source>
        <translation>&quot;%1&quot; er tomt eller allerede i brug.</translation>
    </message>
    <message>
        <source>Give each fixpoint a name of its own.</source>
        <translation>Giv hvert fikspunkt sit eget navn.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a coordinate.</source>
        <translation>&quot;%1&quot; er ikke en koordinat.</translation>
    </message>
    <message>
        <source>Type metres as a plain number, below a million.</source>
        <translation>Skriv meter som et rent tal under en million.</translation>
    </message>
    <message>
        <source>Fixpoints: %1. Four are the least, and ten or so are good.</source>
        <translation>Fikspunkter: %1. Fire er minimum, og omkring ti er godt.</translation>
    </message>
</context>
<context>
    <name>penumbra::RigMonitor</name>
    <message>
        <source>No camera is connected.</source>
        <translation>Der er ikke tilsluttet et kamera.</translation>
    </message>
</context>
<context>
    <name>penumbra::RigPage</name>
    <message>
        <source>Done, with warnings: %1.</source>
        <translation>Udført, med advarsler: %1.</translation>
    </message>
    <message>
        <source>&amp;Export rig.json…</source>
        <translation>&amp;Eksporter rig.json…</translation>
    </message>
    <message>
        <source>Export the Calibration</source>
        <translation>Eksporter kalibreringen</translation>
    </message>
    <message>
        <source>Exporting</source>
        <translation>Eksporterer</translation>
    </message>
    <message>
        <source>Tables (*.csv *.tsv *.txt)</source>
        <translation>Tabeller (*.csv *.tsv *.txt)</translation>
    </message>
    <message>
        <source>Rig calibration (*.json)</source>
        <translation>Rigkalibrering (*.json)</translation>
    </message>
</context>
<context>
    <name>penumbra::RigResultPage</name>
    <message>
        <source>Result</source>
        <translation>Resultat</translation>
    </message>
    <message>
        <source>Each fixpoint is checked against a solve without it. The model&apos;s edges should lie on the real ones wherever the camera looks.</source>
        <translation>Hvert fikspunkt kontrolleres mod en beregning uden det. Modellens kanter bør ligge på de virkelige, uanset hvor kameraet peger hen.</translation>
    </message>
    <message>
        <source>Fixpoint</source>
        <translation>Fikspunkt</translation>
    </message>
    <message>
        <source>Seen in</source>
        <translation>Set i</translation>
    </message>
    <message>
        <source>Miss</source>
        <translation>Afvigelse</translation>
    </message>
    <message>
        <source>When left out</source>
        <translation>Når udeladt</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>Værdi</translation>
    </message>
    <message>
        <source>With its standard deviation</source>
        <translation>Med standardafvigelse</translation>
    </message>
    <message>
        <source>&amp;Live Video</source>
        <translation>&amp;Livevideo</translation>
    </message>
    <message>
        <source>Re&amp;move This One</source>
        <translation>F&amp;jern denne</translation>
    </message>
    <message>
        <source>Remove Observation</source>
        <translation>Fjern observation</translation>
    </message>
    <message>
        <source>Observations</source>
        <translation>Observationer</translation>
    </message>
    <message>
        <source>Values</source>
        <translation>Værdier</translation>
    </message>
    <message>
        <source>Cross hair</source>
        <translation>Trådkors</translation>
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
        <translation>uden for billedet</translation>
    </message>
    <message>
        <source>does not fit</source>
        <translation>passer ikke</translation>
    </message>
</context>
<context>
    <name>penumbra::RigSetupPage</name>
    <message>
        <source>The camera</source>
        <translation>Kameraet</translation>
    </message>
    <message>
        <source>This finds where the camera is, from fixpoints: places in the site whose coordinates are known.</source>
        <translation>Her bestemmes kameraets placering ud fra fikspunkter: steder på locationen med kendte koordinater.</translation>
    </message>
    <message>
        <source>Find the focal length &amp;too</source>
        <translation>Find også &amp;brændvidden</translation>
    </message>
    <message>
        <source>What to calibrate</source>
        <translation>Hvad der skal kalibreres</translation>
    </message>
    <message>
        <source>Lens</source>
        <translation>Objektiv</translation>
    </message>
    <message>
        <source>For a lens that has no calibration. It needs six fixpoints or more, not all in one plane.</source>
        <translation>Til et objektiv uden kalibrering. Det kræver mindst seks fikspunkter, ikke alle i samme plan.</translation>
    </message>
    <message>
        <source>Earlier work</source>
        <translation>Tidligere arbejde</translation>
    </message>
    <message>
        <source>Change What to Calibrate</source>
        <translation>Skift, hvad der skal kalibreres</translation>
    </message>
    <message>
        <source>A camera on a pan-tilt &amp;head or a tracker</source>
        <translation>Et kamera på et pan/tilt-&amp;hoved eller en tracker</translation>
    </message>
    <message>
        <source>A fi&amp;xed camera, from one picture</source>
        <translation>Et &amp;fast kamera, ud fra ét billede</translation>
    </message>
    <message>
        <source>Only the &amp;delay between video and tracker</source>
        <translation>Kun forsinkelsen mellem &amp;video og tracker</translation>
    </message>
    <message>
        <source>The file holds no observations to solve from.</source>
        <translation>Filen indeholder ingen observationer at beregne ud fra.</translation>
    </message>
    <message>
        <source>Import a file that calibrate-rig or this wizard wrote.</source>
        <translation>Importer en fil skrevet af calibrate-rig eller denne guide.</translation>
    </message>
    <message>
        <source>The file has another lens than the project.</source>
        <translation>Filen har et andet objektiv end projektet.</translation>
    </message>
    <message>
        <source>Finishing takes the file&apos;s.</source>
        <translation>Når du afslutter, bruges filens.</translation>
    </message>
    <message>
        <source>Import &amp;Sightings…</source>
        <translation>Importer &amp;pejlinger…</translation>
    </message>
    <message>
        <source>Import Sightings</source>
        <translation>Importer pejlinger</translation>
    </message>
    <message>
        <source>&amp;Import rig.json…</source>
        <translation>&amp;Importer rig.json…</translation>
    </message>
    <message>
        <source>Import a Calibration</source>
        <translation>Importer en kalibrering</translation>
    </message>
    <message>
        <source>Import C&amp;licks…</source>
        <translation>Importer &amp;klik…</translation>
    </message>
    <message>
        <source>Import Clicks</source>
        <translation>Importer klik</translation>
    </message>
    <message>
        <source>&amp;Forget the Sightings and Clicks</source>
        <translation>&amp;Glem pejlinger og klik</translation>
    </message>
    <message>
        <source>Forget the Sightings and Clicks</source>
        <translation>Glem pejlinger og klik</translation>
    </message>
    <message>
        <source>Find the Focal Length Too</source>
        <translation>Find også brændvidden</translation>
    </message>
    <message>
        <source>The focal length and the main distortion will be found from the clicks. A board gives a better lens.</source>
        <translation>Brændvidden og den primære forvrængning bestemmes ud fra klikkene. En plade giver en bedre objektivkalibrering.</translation>
    </message>
    <message>
        <source>%1 × %2 pixels, with a focal length of %L3.</source>
        <translation>%1 × %2 pixel, med en brændvidde på %L3.</translation>
    </message>
    <message>
        <source>It seems not to be calibrated. Do that first, under Calibrate &gt; Camera Intrinsics.</source>
        <translation>Det ser ikke ud til at være kalibreret. Gør det først under Kalibrer &gt; Kameraets objektiv.</translation>
    </message>
    <message>
        <source>The earlier clicks were in pictures of another size, and have been left out.</source>
        <translation>De tidligere klik var i billeder af en anden størrelse og er udeladt.</translation>
    </message>
    <message>
        <source>The project has a tracker. Remove it in the Devices panel first.</source>
        <translation>Projektet har en tracker. Fjern den først i panelet Enheder.</translation>
    </message>
    <message>
        <source>Fixpoints: %1. Sightings: %2. Clicks: %3.</source>
        <translation>Fikspunkter: %1. Pejlinger: %2. Klik: %3.</translation>
    </message>
</context>
<context>
    <name>penumbra::RigSightingsPage</name>
    <message>
        <source>Sightings</source>
        <translation>Pejlinger</translation>
    </message>
    <message>
        <source>Record &amp;Sighting</source>
        <translation>Registrer &amp;pejling</translation>
    </message>
    <message>
        <source>&amp;Turn Near It</source>
        <translation>&amp;Drej derhen</translation>
    </message>
    <message>
        <source>&amp;Forget</source>
        <translation>&amp;Glem</translation>
    </message>
    <message>
        <source>Forget Sighting</source>
        <translation>Glem pejling</translation>
    </message>
    <message>
        <source>Bring each fixpoint onto the cross hair and press Space. Click it or drag the picture to turn the head; the arrow keys step a pixel, or a tenth with Shift.</source>
        <translation>Bring hvert fikspunkt ind i trådkorset, og tryk på mellemrum. Klik på det, eller træk i billedet for at dreje hovedet; piletasterne flytter en pixel, eller en tiendedel med Shift.</translation>
    </message>
    <message>
        <source>Turn the head until each fixpoint lies on the cross hair in the loupe, let go, and press Space.</source>
        <translation>Drej hovedet, til hvert fikspunkt ligger i trådkorset i luppen, slip det, og tryk på mellemrum.</translation>
    </message>
    <message>
        <source>Turns to where the sightings so far put the fixpoint. It needs four of them.</source>
        <translation>Drejer derhen, hvor de hidtidige pejlinger placerer fikspunktet. Det kræver fire pejlinger.</translation>
    </message>
    <message>
        <source>Waiting for the tracker…</source>
        <translation>Venter på trackeren…</translation>
    </message>
    <message>
        <source>Pan %L1°, tilt %L2°: at rest</source>
        <translation>Pan %L1°, tilt %L2°: i ro</translation>
    </message>
    <message>
        <source>Pan %L1°, tilt %L2°: not yet at rest</source>
        <translation>Pan %L1°, tilt %L2°: endnu ikke i ro</translation>
    </message>
    <message>
        <source>The tracker reads just as it did for &quot;%1&quot;.</source>
        <translation>Trackeren viser nøjagtig det samme som for &quot;%1&quot;.</translation>
    </message>
    <message>
        <source>Turn the head to the next fixpoint. If you did, the tracker is not following.</source>
        <translation>Drej hovedet til næste fikspunkt. Hvis du har gjort det, følger trackeren ikke med.</translation>
    </message>
    <message>
        <source>Record Sighting</source>
        <translation>Registrer pejling</translation>
    </message>
</context>
<context>
    <name>penumbra::RigVideo</name>
    <message>
        <source>Waiting for the camera…</source>
        <translation>Venter på kameraet…</translation>
    </message>
    <message>
        <source>No camera is connected. You can still work from photographs and tables.</source>
        <translation>Der er ikke tilsluttet et kamera. Du kan stadig arbejde med fotos og tabeller.</translation>
    </message>
</context>
<context>
    <name>penumbra::RigWizard</name>
    <message>
        <source>Pan-Tilt Fixpoints</source>
        <translation>Pan/tilt-fikspunkter</translation>
    </message>
    <message>
        <source>This calibration is not fit for use. Put it into the project all the same?</source>
        <translation>Denne kalibrering er ikke brugbar. Vil du alligevel lægge den ind i projektet?</translation>
    </message>
    <message>
        <source>Set the Video&apos;s Delay</source>
        <translation>Indstil videoens forsinkelse</translation>
    </message>
    <message>
        <source>Calibrate from Fixpoints</source>
        <translation>Kalibrer med fikspunkter</translation>
    </message>
</context>
<context>
    <name>penumbra::RigWork</name>
    <message>
        <source>The solve did not finish.</source>
        <translation>Beregningen blev ikke færdig.</translation>
    </message>
    <message>
        <source>Go back a page and come here again to repeat it.</source>
        <translation>Gå en side tilbage og frem igen for at gentage den.</translation>
    </message>
    <message>
        <source>Solving</source>
        <translation>Beregner</translation>
    </message>
</context>
<context>
    <name>penumbra::ScreenKeeper</name>
    <message>
        <source>A show is running</source>
        <translation>Et show er i gang</translation>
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
        <translation>Blackout ophæves.</translation>
    </message>
    <message>
        <source>The picture is frozen.</source>
        <translation>Billedet er frosset.</translation>
    </message>
    <message>
        <source>The picture is live.</source>
        <translation>Billedet er live.</translation>
    </message>
    <message>
        <source>The virtual objects are off.</source>
        <translation>De virtuelle objekter er slået fra.</translation>
    </message>
    <message>
        <source>The virtual objects are on.</source>
        <translation>De virtuelle objekter er slået til.</translation>
    </message>
    <message>
        <source>Paused.</source>
        <translation>På pause.</translation>
    </message>
    <message>
        <source>Playing.</source>
        <translation>Afspiller.</translation>
    </message>
    <message>
        <source>The cues loop.</source>
        <translation>Cues kører i loop.</translation>
    </message>
    <message>
        <source>The cues wait to be stepped.</source>
        <translation>Cues skiftes manuelt.</translation>
    </message>
    <message>
        <source>The show begins: %1.</source>
        <translation>Showet begynder: %1.</translation>
    </message>
    <message>
        <source>The log cannot be written to %1.</source>
        <translation>Loggen kan ikke skrives til %1.</translation>
    </message>
    <message>
        <source>The show ends.</source>
        <translation>Showet slutter.</translation>
    </message>
    <message>
        <source>Cue %1: %2</source>
        <translation>Cue %1: %2</translation>
    </message>
    <message>
        <source>%1 is shown.</source>
        <translation>%1 vises.</translation>
    </message>
    <message>
        <source>%1 is hidden.</source>
        <translation>%1 er skjult.</translation>
    </message>
</context>
<context>
    <name>penumbra::ShowMode</name>
    <message>
        <source>A screen was connected or removed.</source>
        <translation>En skærm blev tilsluttet eller fjernet.</translation>
    </message>
    <message>
        <source>Check Before the Show</source>
        <translation>Kontrol før showet</translation>
    </message>
    <message>
        <source>The screen %1 is not connected, so another is used.</source>
        <translation>Skærmen %1 er ikke tilsluttet, så en anden bruges.</translation>
    </message>
</context>
<context>
    <name>penumbra::ShowOutput</name>
    <message>
        <source>No screenshot: the earlier ones are still being written.</source>
        <translation>Intet skærmbillede: De forrige er stadig ved at blive skrevet.</translation>
    </message>
    <message>
        <source>No screenshot: there is no picture yet.</source>
        <translation>Intet skærmbillede: Der er intet billede endnu.</translation>
    </message>
    <message>
        <source>The screenshot is in %1.</source>
        <translation>Skærmbilledet ligger i %1.</translation>
    </message>
    <message>
        <source>No screenshot: %1</source>
        <translation>Intet skærmbillede: %1</translation>
    </message>
    <message>
        <source>No recording: there is no picture yet.</source>
        <translation>Ingen optagelse: Der er intet billede endnu.</translation>
    </message>
    <message>
        <source>Recording to %1.</source>
        <translation>Optager til %1.</translation>
    </message>
    <message>
        <source>The recording failed: %1</source>
        <translation>Optagelsen mislykkedes: %1</translation>
    </message>
    <message>
        <source>The recording is in %1: %2 frames, and %3 that the encoder had no time for.</source>
        <translation>Optagelsen ligger i %1: %2 frames, og %3, som encoderen ikke nåede.</translation>
    </message>
</context>
<context>
    <name>penumbra::ShowcaseOutputs</name>
    <message>
        <source>%1 is not shown, since another device has the output %2.</source>
        <translation>%1 vises ikke, da en anden enhed har udgangen %2.</translation>
    </message>
    <message>
        <source>Choose another for it, or for %1.</source>
        <translation>Vælg en anden til den eller til %1.</translation>
    </message>
    <message>
        <source>&amp;Outputs</source>
        <translation>&amp;Udgange</translation>
    </message>
    <message>
        <source>Send the pictures to the projectors and the screens (Ctrl+9)</source>
        <translation>Send billederne til projektorerne og skærmene (Ctrl+9)</translation>
    </message>
    <message>
        <source>Its output: %1.</source>
        <translation>Udgang: %1.</translation>
    </message>
    <message>
        <source>%1 is shown only in a show, since its output is this window&apos;s screen.</source>
        <translation>%1 vises kun under et show, da udgangen er dette vindues skærm.</translation>
    </message>
    <message>
        <source>Move this window to another screen.</source>
        <translation>Flyt dette vindue til en anden skærm.</translation>
    </message>
</context>
<context>
    <name>penumbra::SiteView</name>
    <message>
        <source>Reading the Site Model</source>
        <translation>Læser locationmodellen</translation>
    </message>
    <message>
        <source>Site model</source>
        <translation>Locationmodel</translation>
    </message>
    <message>
        <source>Drag to orbit, drag with the right button to slide, and turn the wheel to go nearer.
0 shows the whole site, and Home returns to the camera.</source>
        <translation>Træk for at kredse, træk med højre knap for at forskyde, og drej musehjulet for at komme nærmere.
0 viser hele locationen, og Home vender tilbage til kameraet.</translation>
    </message>
    <message>
        <source>The project has no real geometry to show. Add the site&apos;s model to pick points on it.</source>
        <translation>Projektet har ingen virkelig geometri at vise. Tilføj locationens model for at vælge punkter på den.</translation>
    </message>
    <message>
        <source>corner</source>
        <translation>hjørne</translation>
    </message>
</context>
<context>
    <name>penumbra::StagePanel</name>
    <message>
        <source>Stage tools</source>
        <translation>Værktøjer til scenerummet</translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <translation>%1 (%2)</translation>
    </message>
    <message>
        <source>Move</source>
        <translation>Flyt</translation>
    </message>
    <message>
        <source>Drag an arrow, a square or the object itself</source>
        <translation>Træk i en pil, en firkant eller selve objektet</translation>
    </message>
    <message>
        <source>Turn</source>
        <translation>Drej</translation>
    </message>
    <message>
        <source>Drag a ring</source>
        <translation>Træk i en ring</translation>
    </message>
    <message>
        <source>Scale</source>
        <translation>Skala</translation>
    </message>
    <message>
        <source>Drag a rod, or the middle for all axes</source>
        <translation>Træk i en stang, eller i midten for alle akser</translation>
    </message>
    <message>
        <source>Drop</source>
        <translation>Sæt ned</translation>
    </message>
    <message>
        <source>Rest the selection on the surface under it</source>
        <translation>Stil det valgte på fladen nedenunder</translation>
    </message>
    <message>
        <source>Snap</source>
        <translation>Snap</translation>
    </message>
    <message>
        <source>Only While Ctrl Is Held</source>
        <translation>Kun mens Ctrl holdes nede</translation>
    </message>
    <message>
        <source>1 cm, 1°, 1%</source>
        <translation>1 cm, 1°, 1%</translation>
    </message>
    <message>
        <source>10 cm, 15°, 10%</source>
        <translation>10 cm, 15°, 10%</translation>
    </message>
    <message>
        <source>50 cm, 45°, 50%</source>
        <translation>50 cm, 45°, 50%</translation>
    </message>
    <message>
        <source>Look</source>
        <translation>Se</translation>
    </message>
    <message>
        <source>At the Selection</source>
        <translation>På det valgte</translation>
    </message>
    <message>
        <source>Fill the view with it</source>
        <translation>Lad det fylde visningen</translation>
    </message>
    <message>
        <source>At Everything</source>
        <translation>På det hele</translation>
    </message>
    <message>
        <source>The whole site</source>
        <translation>Hele locationen</translation>
    </message>
    <message>
        <source>From the Top</source>
        <translation>Ovenfra</translation>
    </message>
    <message>
        <source>From the Front (South)</source>
        <translation>Forfra (syd)</translation>
    </message>
    <message>
        <source>From the Side (East)</source>
        <translation>Fra siden (øst)</translation>
    </message>
    <message>
        <source>In Perspective</source>
        <translation>I perspektiv</translation>
    </message>
    <message>
        <source>Through the Real Parts</source>
        <translation>Gennem de virkelige dele</translation>
    </message>
    <message>
        <source>Make all of them translucent</source>
        <translation>Gør dem alle gennemskinnelige</translation>
    </message>
    <message>
        <source>With the Lights</source>
        <translation>Med lysene</translation>
    </message>
    <message>
        <source>Amber ones have shadow maps</source>
        <translation>De ravgule har skyggekort</translation>
    </message>
    <message>
        <source>Select the Next</source>
        <translation>Vælg næste</translation>
    </message>
    <message>
        <source>Select the Previous</source>
        <translation>Vælg forrige</translation>
    </message>
</context>
<context>
    <name>penumbra::StageView</name>
    <message>
        <source>Stage</source>
        <translation>Scenerum</translation>
    </message>
    <message>
        <source>%1. Ctrl snaps, Esc cancels.</source>
        <translation>%1. Ctrl snapper, Esc annullerer.</translation>
    </message>
    <message>
        <source>%1 has no handles for this tool.</source>
        <translation>%1 har ingen håndtag til dette værktøj.</translation>
    </message>
    <message>
        <source>Drag to orbit, right-drag to pan, wheel to zoom. Click to select.</source>
        <translation>Træk for at kredse, højretræk for at panorere, rul for at zoome. Klik for at vælge.</translation>
    </message>
    <message>
        <source>Without OpenGL the stage shows outlines only.</source>
        <translation>Uden OpenGL viser scenerummet kun omrids.</translation>
    </message>
</context>
<context>
    <name>penumbra::StartCard</name>
    <message>
        <source>&amp;Outdoors, in daylight</source>
        <translation>&amp;Udendørs, i dagslys</translation>
    </message>
    <message>
        <source>Where is the site?</source>
        <translation>Hvor er locationen?</translation>
    </message>
    <message>
        <source>&amp;Indoors, in steady light</source>
        <translation>&amp;Indendørs, i konstant lys</translation>
    </message>
    <message>
        <source>Which kind of installation is it?</source>
        <translation>Hvilken type installation er det?</translation>
    </message>
    <message>
        <source>A camera on a pan-tilt head</source>
        <translation>Et kamera på et pan/tilt-hoved</translation>
    </message>
    <message>
        <source>It turns, and a tracker tells where it looks.</source>
        <translation>Det drejer, og en tracker melder, hvor det peger hen.</translation>
    </message>
    <message>
        <source>A fixed camera</source>
        <translation>Et fast kamera</translation>
    </message>
    <message>
        <source>It is live, and never moves.</source>
        <translation>Det er live og flytter sig aldrig.</translation>
    </message>
    <message>
        <source>Recorded footage</source>
        <translation>Optaget videomateriale</translation>
    </message>
    <message>
        <source>A still, a video file or a sequence of pictures.</source>
        <translation>Et stillbillede, en videofil eller en billedsekvens.</translation>
    </message>
    <message>
        <source>Or look round first</source>
        <translation>Eller se dig omkring først</translation>
    </message>
    <message>
        <source>Open the Demo</source>
        <translation>Åbn demoen</translation>
    </message>
    <message>
        <source>Open a Project…</source>
        <translation>Åbn et projekt…</translation>
    </message>
    <message>
        <source>Choose the Installation</source>
        <translation>Vælg installation</translation>
    </message>
    <message>
        <source>A showcase</source>
        <translation>En montre</translation>
    </message>
    <message>
        <source>Projectors light real objects, seen through a half mirror.</source>
        <translation>Projektorer belyser virkelige objekter, set gennem et halvspejl.</translation>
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
        <translation>Regulator: %1</translation>
    </message>
</context>
<context>
    <name>penumbra::StepsList</name>
    <message>
        <source>Steps</source>
        <translation>Trin</translation>
    </message>
    <message>
        <source>An arrow opens its wizard; a double click or Enter opens the next that is due.</source>
        <translation>En pil åbner sin guide; dobbeltklik eller Enter åbner den næste, der mangler.</translation>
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
        <translation>Afspilningsmarkør</translation>
    </message>
    <message>
        <source>The time of the playhead</source>
        <translation>Afspilningsmarkørens tid</translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <translation>%1 (%2)</translation>
    </message>
    <message>
        <source>Previous Key</source>
        <translation>Forrige keyframe</translation>
    </message>
    <message>
        <source>Next Key</source>
        <translation>Næste keyframe</translation>
    </message>
    <message>
        <source>Add a Key</source>
        <translation>Tilføj keyframe</translation>
    </message>
    <message>
        <source>Remove the Key</source>
        <translation>Fjern keyframen</translation>
    </message>
    <message>
        <source>Loop the Keys</source>
        <translation>Kør keyframes i loop</translation>
    </message>
    <message>
        <source>Loop</source>
        <translation>Loop</translation>
    </message>
    <message>
        <source>Next Easing</source>
        <translation>Næste easing</translation>
    </message>
    <message>
        <source>Easing</source>
        <translation>Easing</translation>
    </message>
    <message>
        <source>The pace from the key under the playhead to the next (E)</source>
        <translation>Tempoet fra keyframen under afspilningsmarkøren til den næste (E)</translation>
    </message>
    <message>
        <source>Step</source>
        <translation>Trin</translation>
    </message>
    <message>
        <source>Nudge</source>
        <translation>Ryk</translation>
    </message>
    <message>
        <source>Move the Key</source>
        <translation>Flyt keyframen</translation>
    </message>
    <message>
        <source>Choose a Track</source>
        <translation>Vælg et spor</translation>
    </message>
    <message>
        <source>Motions</source>
        <translation>Bevægelser</translation>
    </message>
    <message>
        <source>Change %1</source>
        <translation>Rediger %1</translation>
    </message>
    <message>
        <source>Zoom Out</source>
        <translation>Zoom ud</translation>
    </message>
    <message>
        <source>Zoom In</source>
        <translation>Zoom ind</translation>
    </message>
    <message>
        <source>Fit</source>
        <translation>Tilpas</translation>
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
        <translation>Tilføj %1</translation>
    </message>
    <message>
        <source>Click its top, above one of the points.</source>
        <translation>Klik på toppen, over et af punkterne.</translation>
    </message>
    <message>
        <source>Click a corner of the floor.</source>
        <translation>Klik på et hjørne af gulvet.</translation>
    </message>
    <message>
        <source>Click the next corner, along an edge.</source>
        <translation>Klik på det næste hjørne, langs en kant.</translation>
    </message>
    <message>
        <source>Click the far edge.</source>
        <translation>Klik på den modsatte kant.</translation>
    </message>
    <message>
        <source>Click one end of the wall, at its foot.</source>
        <translation>Klik på den ene ende af væggen, ved foden.</translation>
    </message>
    <message>
        <source>Click the other end, at its foot.</source>
        <translation>Klik på den anden ende, ved foden.</translation>
    </message>
    <message>
        <source>Click a corner of the box, at its foot.</source>
        <translation>Klik på et hjørne af kassen, ved foden.</translation>
    </message>
    <message>
        <source>Click the next corner of its foot.</source>
        <translation>Klik på det næste hjørne af foden.</translation>
    </message>
    <message>
        <source>Click a third corner of its foot.</source>
        <translation>Klik på et tredje hjørne af foden.</translation>
    </message>
    <message>
        <source>Click the rim of the cylinder&apos;s foot, at the left.</source>
        <translation>Klik på randen af cylinderens fod, til venstre.</translation>
    </message>
    <message>
        <source>Click that rim at the front.</source>
        <translation>Klik på samme rand forrest.</translation>
    </message>
    <message>
        <source>Click that rim at the right.</source>
        <translation>Klik på samme rand til højre.</translation>
    </message>
    <message>
        <source>The site is still being read.</source>
        <translation>Locationen er stadig ved at blive indlæst.</translation>
    </message>
    <message>
        <source>That is above the horizon, or the camera&apos;s place is wrong.</source>
        <translation>Det er over horisonten, eller kameraets placering er forkert.</translation>
    </message>
    <message>
        <source>That would leave it without a size.</source>
        <translation>Så ville delen ikke have nogen størrelse.</translation>
    </message>
    <message>
        <source>%L1 m high</source>
        <translation>%L1 m høj</translation>
    </message>
    <message>
        <source>%L1 m wide</source>
        <translation>%L1 m bred</translation>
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
        <translation>Enter tilføjer en del, hvis mål du indtaster. Esc annullerer.</translation>
    </message>
    <message>
        <source>Backspace takes a click back. Shift avoids corners. Esc cancels.</source>
        <translation>Backspace fortryder et klik. Shift undgår hjørner. Esc annullerer.</translation>
    </message>
</context>
<context>
    <name>penumbra::TrackView</name>
    <message>
        <source>Tracks</source>
        <translation>Spor</translation>
    </message>
    <message>
        <source>A key at %1 s. %2 to the next.</source>
        <translation>En keyframe ved %1 s. %2 til den næste.</translation>
    </message>
    <message>
        <source>Drag the end of the first cycle to change the speed. The inspector has the other settings.</source>
        <translation>Træk i slutningen af den første cyklus for at ændre hastigheden. De øvrige indstillinger er i panelet Egenskaber.</translation>
    </message>
    <message>
        <source>Double-click to add a key.</source>
        <translation>Dobbeltklik for at tilføje en keyframe.</translation>
    </message>
    <message>
        <source>Change the Speed</source>
        <translation>Skift hastighed</translation>
    </message>
</context>
<context>
    <name>penumbra::TransportBar</name>
    <message>
        <source>Go to the Start</source>
        <translation>Gå til start</translation>
    </message>
    <message>
        <source>Centre the Head</source>
        <translation>Centrer hovedet</translation>
    </message>
    <message>
        <source>Pause</source>
        <translation>Pause</translation>
    </message>
    <message>
        <source>Play</source>
        <translation>Afspil</translation>
    </message>
    <message>
        <source>The head is turned by %1° of pan and %2° of tilt</source>
        <translation>Hovedet er drejet %1° i pan og %2° i tilt</translation>
    </message>
    <message>
        <source>%1 s</source>
        <translation>%1 s</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Tid</translation>
    </message>
</context>
<context>
    <name>penumbra::TunePlot</name>
    <message>
        <source>fps (click a point to use it)</source>
        <translation>fps (klik på et punkt for at bruge det)</translation>
    </message>
    <message>
        <source>error</source>
        <translation>fejl</translation>
    </message>
    <message>
        <source>Error against frame rate</source>
        <translation>Fejl mod billedfrekvens</translation>
    </message>
</context>
<context>
    <name>penumbra::ViewArea</name>
    <message>
        <source>Composite</source>
        <translation>Komposit</translation>
    </message>
    <message>
        <source>The finished picture</source>
        <translation>Det færdige billede</translation>
    </message>
    <message>
        <source>Video</source>
        <translation>Video</translation>
    </message>
    <message>
        <source>The video alone</source>
        <translation>Videoen alene</translation>
    </message>
    <message>
        <source>Phantoms</source>
        <translation>Fantomer</translation>
    </message>
    <message>
        <source>The real models, drawn over the video</source>
        <translation>De virkelige modeller, tegnet oven på videoen</translation>
    </message>
    <message>
        <source>Lights</source>
        <translation>Lys</translation>
    </message>
    <message>
        <source>The lights on the probe</source>
        <translation>Lysene på proben</translation>
    </message>
    <message>
        <source>Ratio</source>
        <translation>Forhold</translation>
    </message>
    <message>
        <source>What the real pixels are multiplied by</source>
        <translation>Det, de virkelige pixel ganges med</translation>
    </message>
    <message>
        <source>Albedo</source>
        <translation>Albedo</translation>
    </message>
    <message>
        <source>The real surfaces&apos; estimated albedo</source>
        <translation>De virkelige fladers anslåede albedo</translation>
    </message>
    <message>
        <source>Stage</source>
        <translation>Scenerum</translation>
    </message>
    <message>
        <source>The site from any side, beside the picture (Ctrl+7)</source>
        <translation>Locationen fra enhver side, ved siden af billedet (Ctrl+7)</translation>
    </message>
    <message>
        <source>Stage Alone</source>
        <translation>Scenerum alene</translation>
    </message>
    <message>
        <source>Alone</source>
        <translation>Alene</translation>
    </message>
    <message>
        <source>The stage without the picture (Ctrl+8)</source>
        <translation>Scenerummet uden billedet (Ctrl+8)</translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <translation>%1 (%2)</translation>
    </message>
    <message>
        <source>Seen</source>
        <translation>Set</translation>
    </message>
    <message>
        <source>What an observer sees: projected light plus overlay</source>
        <translation>Det, en betragter ser: projiceret lys plus overlay</translation>
    </message>
    <message>
        <source>Overlay</source>
        <translation>Overlay</translation>
    </message>
    <message>
        <source>What an observer&apos;s screen shows</source>
        <translation>Det, en betragters skærm viser</translation>
    </message>
    <message>
        <source>Projector</source>
        <translation>Projektor</translation>
    </message>
    <message>
        <source>What a projector is sent</source>
        <translation>Det, der sendes til en projektor</translation>
    </message>
    <message>
        <source>Shortfall</source>
        <translation>Lysmangel</translation>
    </message>
    <message>
        <source>Where the projectors cannot give enough light</source>
        <translation>Hvor projektorerne ikke kan give lys nok</translation>
    </message>
</context>
<context>
    <name>penumbra::ViewpointChooser</name>
    <message>
        <source>Whose picture</source>
        <translation>Billede for</translation>
    </message>
    <message>
        <source>Whose picture is on screen</source>
        <translation>Den betragter eller projektor, hvis billede vises</translation>
    </message>
    <message>
        <source>What %1 sees: projected light plus overlay</source>
        <translation>Det, %1 ser: projiceret lys plus overlay</translation>
    </message>
    <message>
        <source>The screen of %1, before the mirror</source>
        <translation>Skærmen til %1, før spejlet</translation>
    </message>
    <message>
        <source>The overlay of %1</source>
        <translation>Overlayet til %1</translation>
    </message>
    <message>
        <source>The picture of %1</source>
        <translation>Billedet til %1</translation>
    </message>
    <message>
        <source>Red stripes: the projectors are too dim for %L1% of the real surfaces. Lower the virtual lights.
Blue dots: no projector reaches %L2%. The overlay draws those; another projector would light them.</source>
        <translation>Røde striber: Projektorerne er for svage til %L1% af de virkelige flader. Dæmp de virtuelle lys.
Blå prikker: %L2% nås ikke af nogen projektor. Overlayet tegner dem; endnu en projektor ville belyse dem.</translation>
    </message>
</context>
<context>
    <name>penumbra::Viewport</name>
    <message>
        <source>There is no video yet.
Work through the steps on the left, or choose File &gt; Open Demo.</source>
        <translation>Der er ingen video endnu.
Gennemgå trinnene til venstre, eller vælg Filer &gt; Åbn demo.</translation>
    </message>
    <message>
        <source>Difference from %1, × %2</source>
        <translation>Forskel fra %1, × %2</translation>
    </message>
    <message>
        <source>%1: %2 ms</source>
        <translation>%1: %2 ms</translation>
    </message>
    <message>
        <source>Current</source>
        <translation>Aktuel</translation>
    </message>
    <message>
        <source>RMS difference: %1 levels</source>
        <translation>RMS-forskel: %1 niveauer</translation>
    </message>
    <message>
        <source>Aim the Camera</source>
        <translation>Ret kameraet ind</translation>
    </message>
    <message>
        <source>%1
Work through the steps on the left, or choose File &gt; Open Demo.</source>
        <translation>%1
Gennemgå trinnene til venstre, eller vælg Filer &gt; Åbn demo.</translation>
    </message>
    <message>
        <source>The live picture</source>
        <translation>Livebilledet</translation>
    </message>
</context>
<context>
    <name>penumbra::WarningsList</name>
    <message>
        <source>Warnings</source>
        <translation>Advarsler</translation>
    </message>
    <message>
        <source>The file is missing.</source>
        <translation>Filen mangler.</translation>
    </message>
    <message>
        <source>Click here to find it.</source>
        <translation>Klik her for at finde den.</translation>
    </message>
</context>
<context>
    <name>penumbra::Wizard</name>
    <message>
        <source>Leave the wizard, and lose what you did in it?</source>
        <translation>Vil du forlade guiden og miste det, du har lavet i den?</translation>
    </message>
    <message>
        <source>&amp;Undo</source>
        <translation>&amp;Fortryd</translation>
    </message>
    <message>
        <source>&amp;Redo</source>
        <translation>&amp;Gentag</translation>
    </message>
    <message>
        <source>Recover</source>
        <translation>Gendan</translation>
    </message>
</context>
</TS>
