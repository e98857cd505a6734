<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="de" sourcelanguage="en">
<context>
    <name>CaptureText</name>
    <message>
        <source>Gallery</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Building the demo</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Gallery: Indoors</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Courtyard: Sun and Cloud</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Temple: Shadowing Planes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Courtyard</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>White ball</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Marble plinth</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Golden knot</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Steel ring</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Red ball</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Square</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Temple</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Lantern</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The video&apos;s size is %1 x %2 pixels, but the camera&apos;s is %3 x %4.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Use video from this camera, or correct the camera&apos;s size and lens.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no video.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choose a picture, a sequence of pictures or a video file.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Swinging the head</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Swing the camera left and right now, about once a second</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Waiting for the camera and the tracker</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The camera or the tracker is silent.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Check in the device panel that both are running.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Taking the simulated photographs</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The simulated camera has no site to film.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choose a model with colours in the Devices panel.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Tracing the light in the site</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choose a model with colours and lamps in the Devices panel.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The simulated site has no lamp, so its video would be black.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Give one of its materials an emission, or light it by daylight.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The sky camera is not calibrated, so it is not used.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Give the place, and sight the sun with it, in Calibrate &gt; Daylight.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The sky camera gives no sky. %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The sky camera has stopped, and its last sky is kept. %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The sky camera gives no sky, so it is not used. %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>If you trust it, press Allow on the sky camera&apos;s page of Calibrate &gt; Daylight, or give a command --allow-devices.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The sky camera has no source.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choose a device or a file in Calibrate &gt; Daylight.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Showcase: Projected Light</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Left projector</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Right projector</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Left visitor</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Right visitor</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Skylight</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Lamp</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>As it was found</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Made whole</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>By lamplight</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Niche</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Amphora&apos;s foot</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Column&apos;s base</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Amphora</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ornament</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>CommandText</name>
    <message>
        <source>Show this help.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The argument &apos;%1&apos; is one too many.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Usage: penumbra %1

%2

Options:
</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>
Example:
  %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>--%1 takes a number from %2 to %3, not &apos;%4&apos;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>--%1 takes a whole number from %2 to %3, not &apos;%4&apos;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>--%1 takes one of %2, not &apos;%3&apos;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The option --%1 is missing.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No project or scene file is named.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>See &apos;%1&apos;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>first frame</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>median</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>99th percentile</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>mean by pass:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Times the live pipeline, flat out. Frame k is at k/30 seconds. The first frame,
with the loading, stays out of the median and the 99th percentile.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>How many frames to draw (default %1).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save the last frame as a .png or .exr.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Print the figures as JSON.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The OpenEXR file to write.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A saved response, or srgb or linear (default: recover it).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Keep the response as a table.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Trust that the camera stood still.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Do not look for things that moved.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The same view through a dark filter, for clipped lamps.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>That filter&apos;s strength (default: measure it).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A folder of photographs is needed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The result is an OpenEXR picture.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>End the name with .exr.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>--filter-stops needs --filtered.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A finished picture has no response to save.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Left out, for another size or another view than the rest: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Image circle: centre (%1, %2), diameter %3 px</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It was skipped.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Its size differs from the others&apos; by a pixel.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It is taken as it is.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No pictures or video are named.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This is no name for a lens file.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>End it with .yml.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Saved in %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Finds a camera&apos;s lens from photographs of a board, folders of them, or a video, and says
how far the result can be trusted. BOARD is one of these, with lengths in metres:
  chessboard:9x6:0.025                 inner corners, and a square&apos;s side
  charuco:5x7:0.04:0.02:DICT_6X6_250   squares, a square&apos;s side, a marker&apos;s, the dictionary
  circles:7x5:0.03                     circles, and their spacing
  acircles:4x11:0.02                   staggered circles, and the spacing of the rows</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The board.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>pinhole (default) or fisheye.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The lens file: .yml, or OpenCV&apos;s .xml or .json.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>opencv (default) or ros.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Write the board as a PDF at true size. Needs no pictures.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A4 to A0, Letter or Tabloid (default: the smallest A that fits).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Saved in %1. Print it at 100% on %2 paper.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Give either --lens or, if there is no lens file, --size.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>--focal goes with --size, not with --lens.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>--delay does not go with --%1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The project has no connected camera, or no tracker.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The delay is that between the two, so give it both.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Finds where a pan-tilt head stands, its encoders&apos; zeros and the camera&apos;s place on it,
or the pose of a fixed camera, and says how far the result can be trusted.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The lens&apos;s calibration, from calibrate-lens, OpenCV or ROS.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>pinhole or fisheye, for a lens file that does not say.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The cross hair on fixpoints: name,x,y,z,pan,tilt.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fixpoints in frozen frames: name,x,y,z,pan,tilt,u,v.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The camera is on no head. Takes clicks only: name,x,y,z,u,v.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Instead of --lens: the picture&apos;s size. The focal length is found.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>With --size: the focal length, if it is known.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Where the calibration goes, as JSON.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Instead of all this: pan the project&apos;s rig, and print the video&apos;s delay.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A fixed camera has no sightings.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The table names no picture, so --size is needed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>--size takes a width and a height, as in 1920x1920, not &apos;%1&apos;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>--size differs from the pictures&apos; size, which is %1x%2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fits an all-sky camera&apos;s lens and orientation to the sun at known times. The rows are
time,file, and the sun is then looked for in the picture, or time,u,v.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Of the pictures, if the table names none.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>JSON, for &quot;daylight.sky_camera.view&quot; in a scene file.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No table of sightings is named.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>good</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>warning</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>FAILED</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Tries a show&apos;s devices, calibrations, assets, cues and frame rate. The exit
status is 2 if any of them fails, and 0 if there are only warnings.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Print the findings as JSON.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Opens a demo in the workstation. With -o, or with no display, it renders the
demo to a file instead, by default %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A .png or .exr picture, or an .mp4 or .mkv video.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no demo &apos;%1&apos;, only %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The demo was rendered to %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no display, so the demo was rendered to %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Its scene file is %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Checks OpenGL, the screens, codecs, serial ports and folders, and gives a remedy
for what is amiss. The exit status is 2 if Penumbra cannot draw here.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Check this serial port, and look for no others.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The map is W by W/2 (default: %1).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>fisheye (default), dual-fisheye, ball, cube or lat-long.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>equisolid (default), equidistant or stereographic.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A calibrated lens, in place of a projection.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The field of view across the circle (default: estimate it).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Of 1 + A r^2 + B r^4 (default: estimate it).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The image circle in pixels (default: find it).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Paint out what lies within this angle of straight down.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Restore clipped lamps from a level card at this pixel of the map.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The direction that --filtered shows (default: 1).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>--%1 takes %2 numbers with commas between them.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>--width must be even.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>--lens takes the place of --projection and --fov.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>--grey-card needs a pixel of the map, and a reflectance from 0.01 to 1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>If they are a direction, give them a folder.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Joins fish-eye brackets, a folder for each direction, into one lat-long map. The first
direction becomes +X, and its up +Z. An OpenEXR or Radiance file may stand for a folder.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The diameter of --circle must be 16 pixels or more.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>For rows name,x,y,z,pan,tilt, prints name,u,v: where each point appears in the video.
A fixed camera needs no pan and tilt.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The calibration, from calibrate-rig or the wizard.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No table of points is named.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The rig was calibrated with the tracker&apos;s position, which the table lacks.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add the columns tracker_x, tracker_y and tracker_z.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;%1&quot; is behind the camera or far out of view.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Its u and v are left empty.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1: %2 s, corrected by %3 stops</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Merges a bracket of JPEG, PNG, TIFF or RAW photographs into radiance. Times come
from EXIF, or from exposures.csv (file,seconds) in the folder.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Which of the folder&apos;s brackets, from 1 (default: the fullest).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Merge these on their own with --bracket %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>North is positive.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>East is positive.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>--frames takes a range such as 100-199, 100- or 7, not &apos;%1&apos;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Puts the scene&apos;s virtual objects into its video. OUT is a .png or .exr for one picture,
an .mp4 or .mkv for a video, or a folder for an image sequence.
With #### in its name, a .png or .exr stands for a numbered picture of each frame.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Where the result goes.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The length of the whole run (default: all the footage, or %1 for a still).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Only these frames, counted from 0: 100-199, 100- or 7.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Only every Nth frame, starting with the first.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Write virtual colour, alpha, shadow ratio, plate and depth into the .exr.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>--seconds needs an .mp4 or .mkv output, or numbered pictures.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Writes a hand-over report: each calibration with its date, error, plots and
verdict, solved again from the observations that the project keeps.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The PDF file to write.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The installation&apos;s name (default: the project&apos;s).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>--osc takes a port, or an IP address and a port such as 127.0.0.1:9000, not &apos;%1&apos;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Plays the picture alone on the full screen. Page Down and Page Up step the cues, B blacks
out, Space pauses, C opens the console, Esc leaves for the workstation, and Ctrl+Q quits.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Start at the cue with this name or number.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Step through the cues unattended.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The audience&apos;s screen, by name or by number from 1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open the presenter&apos;s console with one screen too.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Take OSC on this UDP port, by default on 127.0.0.1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Where screenshots and recordings go.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The log (default %1).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Start the show again at its cue if it crashes or hangs.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>How long a supervised show may hang (default %1).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>freed (default), visca or encoders.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>udp (default), serial (a pseudo-terminal), tcp or sony_ip.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>On 127.0.0.1. FreeD goes to 40000; VISCA takes a free one.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Write a scene file that uses this tracker.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Give that scene the true lens, head and delay.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>How far the head swings either way (default 15).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>How far it nods (default 3).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Of the swing (default 12).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Of FreeD packets or encoder lines (default 100).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>FreeD&apos;s camera, or VISCA&apos;s address (default 1).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Of VISCA and encoders (default 36000).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Answer VISCA as a BRC-300 does.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stop after so long, rather than at Ctrl-C.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>--link sony_ip needs --protocol visca.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The output would replace the scene that it is made from.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Type a pan, a tilt and perhaps a speed, such as: 20 -5.5 30</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Plays a pan-tilt head in a real protocol, on 127.0.0.1 or a pseudo-terminal.
It swings until VISCA turns it, or until you type a pan, a tilt and Enter.
With -o it writes SCENE, or the demo, with a simulated camera on that head:
open the file in a workstation while this runs.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The tracker is on %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Prints the sun&apos;s azimuth, clockwise from north, and its elevation with
refraction, in degrees, as JSON.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>ISO 8601 with an offset, or &apos;now&apos;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Of the air (default 1010); 0 leaves refraction out.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Of the air (default 10).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>fps</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>error</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Measures settings on this machine against the highest quality, and picks the best that holds
the frame rate. A project is saved with it; a scene file is left as it is.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The frame rate to hold (default: the project&apos;s target).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Write the tuned scene to this scene file instead.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Leave a project as it is.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Print the measurements as JSON.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nothing was saved. To keep these settings, add -o FILE.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Print the version.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&apos;%1&apos; is neither a command nor a project.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>warning: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Show what the cue with this name or number shows.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The display cannot be opened. Check DISPLAY, or use &apos;penumbra render&apos;, which needs none.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cancelled.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no preset called &apos;%1&apos;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save one in the workstation&apos;s Lighting panel.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choose one of: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The time of the animation and the sweep (default 0).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>How many lights the probe is cut into.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>How many of them get shadow maps.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>For objects without an animation: maps (default) or planes.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The largest shadow map: 64, 128, ... 2048.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Scales the width of every light, from 0 to 4.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Virtual objects pass no light on.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The virtual layer&apos;s resolution, from 0.25 to 2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Compute soft light once in 1, 2, 4 or 8 pixels.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Start from a preset saved in the project.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Use the pipeline of Madsen and Laursen&apos;s paper.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Straighten the video instead of bending the virtual layer.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Brighten or darken the whole picture.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Camera noise on virtual pixels, in 8-bit levels.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>composite (default), video, phantoms, ratio or albedo.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Let the scene open network addresses and run GStreamer pipelines.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The show cannot be started: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The show ended with status %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The show crashed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The show hangs: its window has not answered for %1 s.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The show hangs: it has drawn nothing for %1 s.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The supervisor watches process %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The show does not start.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Try it without --supervise, or run &apos;penumbra check&apos;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The program failed after the show had ended, and is not started again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The supervisor starts it again at cue %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The supervisor starts it again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no display to show it on.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Set DISPLAY, or use &apos;penumbra render&apos;, which needs none.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no screen &apos;%1&apos;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>--%1 takes pixels such as 1920x1080, not &apos;%2&apos;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is marked outside the picture.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Check its u and v, and the picture&apos;s size.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This lens is for pictures of another size.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Check --size.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It lacks &quot;camera&quot; or &quot;real&quot;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Give it the real parts, and calibrate the camera with --marks --camera.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1: %2 px</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Camera</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Projector</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Give --marks, or folders with --board, or one folder with --scene.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Finds a projector&apos;s lens and pose, and says how far they can be trusted. There are three ways:
  --marks TABLE          from marked fiducials
  FOLDER --scene SCENE   from Gray codes on the real parts, seen by the scene&apos;s camera
  FOLDER... --board B    from Gray codes on a board in several poses; finds the camera too
A folder holds a photograph of each picture that &apos;penumbra patterns&apos; writes.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The projector&apos;s picture; with --camera, the camera&apos;s.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fiducials and their pixels: name,x,y,z,u,v.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The marks are in the camera&apos;s picture.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The board, as for calibrate-lens.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The scene that the result is added to.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Which of its projectors, from 0 (default), or the next.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The lens, if it is known. Only the pose is then found.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The scene file to write.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This is no name for a scene file.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>End it with .json.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Writes the pictures that a projector shows while it is measured: its Gray codes,
then white and black. Show them pixel for pixel.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The projector&apos;s picture.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Instead: N by N pieces of white, for a capture piece by piece.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Where the pictures go.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Writing patterns</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Finds the diffuse colour of the real parts in each of a showcase&apos;s captures, and
writes it as reflectance-K.exr in that camera&apos;s pixels: 0 where nothing could be
measured.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is nothing in &quot;%1&quot;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reflectance needs a visible real model, a projector and a capture.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The captures cover %1% of what the projectors light.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Lights the real parts of a showcase by its virtual lights. Writes projector-K.png for each
projector, and view-K.png, the overlay, for each observer.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>direct or radiosity (default: the scene&apos;s, or else direct).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The time of the animation (default 0).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Also write what each observer sees, and where the projectors fall short.</source>
        <translation type="unfinished"></translation>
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
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>Daylight</name>
    <message>
        <source>By its time and the site&apos;s place, the probe was taken at night: the sun stood %L1° below the horizon.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Check the probe&apos;s time, its offset and the signs of latitude and longitude, or take a probe by day.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The probe shows no sky: it is black there, or real models hide it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Check the probe&apos;s position, remove any model of the sky, or choose indoor lighting.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The probe&apos;s sun is %L1° from where its time and the site&apos;s place put it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Shadows will fall the wrong way. Check the probe&apos;s time and its offset, and find north in the daylight wizard.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The probe&apos;s sun is weaker than its shadows show; it may be clipped.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Its strength is taken from the shadows, which is less exact.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>DeviceText</name>
    <message>
        <source>The camera drivers cannot be loaded: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Keep this file beside the program, and install OpenCV and Aravis.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The camera sends no pictures.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Check its cable and power.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>run the GStreamer pipeline &quot;%1&quot;</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>connect to the camera %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>listen for a tracker on %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>connect to the tracker at %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>take OSC commands from the network on %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The project wants to %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>If you trust it, press Allow in the Devices panel, or give a command --allow-devices.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The camera gives %1 x %2 pixels, but the project&apos;s lens is for %3 x %4.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Calibrate the lens, or take the camera&apos;s size in the Devices panel.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The device&apos;s driver failed: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Check the device and its settings.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No GenICam camera is chosen.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Give its name or its IP address, or press Find.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The GenICam camera %1 cannot be used: %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Check its cable, power and name, and close other programs that use it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The camera %1 offers no pixel format that is supported.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Use one with an unpacked Bayer, RGB or mono format.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The camera&apos;s pixel format is not supported.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Make it deliver BGR, grey or a Bayer mosaic.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The camera&apos;s video has ended.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The camera %1 cannot be opened.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Plug it in, close other programs that use it, and be in the group &quot;video&quot;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no FireWire camera &quot;%1&quot;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Plug it in, and give its number on the bus, from 0.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The camera has no RTSP address.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Give one such as rtsp://192.168.0.100:554/stream1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 gives no video.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Check the network, the address, the user&apos;s name and the password.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>GStreamer is not installed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Install it, with its base plugins.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The GStreamer pipeline is wrong: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Correct it, or install the plugin that it names.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no GStreamer pipeline.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Give one without a sink, such as &quot;videotestsrc is-live=true&quot;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The GStreamer pipeline does not start.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Check its source; gst-launch-1.0 says more.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the frame is listed twice</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>frames must be numbered from 0, with none left out</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the frame is no later than the one before</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Line %1: %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Correct it, or use the table as it was recorded.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The column &quot;%1&quot; is in %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Give seconds, degrees and metres.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a reading needs both pan and tilt</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a position needs x, y and z</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the mosaic must be one of: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The camera&apos;s format changed, which ended the recording.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>What came before it is kept.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nothing was recorded, since the camera sent no picture.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Record while the camera is running.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No recording is chosen.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choose one in the Devices panel, or add &quot;video.device.file&quot; to the scene.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The recording has no table of poses.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Its camera is taken to be fixed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The table has %1 frames, but the video has %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choose the table that was recorded with this video, and cut neither.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>camera %1, zoom %2, focus %3</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>pan %1, tilt %2 counts</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The simulated tracker works only with the simulated camera.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choose the tracker that this camera has, or none.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No readings arrive on %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Check the cable, the baud rate and the camera&apos;s number.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>That address hears only this computer. For a tracker on the network, listen on the address of your network card.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Check the address, the port, the camera&apos;s number and the firewall.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>For a serial port, add yourself to the group &quot;dialout&quot;; for a network port, choose one above 1023.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Close the other program that uses it, or choose another port.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Listen on an address of this computer, not on the tracker&apos;s.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Name a serial port, such as /dev/ttyUSB0.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Check the cable, the power and the address.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 cannot be used: %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The tracker has no address.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The address &quot;%1&quot; is unknown.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Give one such as 192.168.0.100, and the port apart from it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A serial port cannot run at %1 baud.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choose a standard rate, such as 9600, 38400 or 115200.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The tracker has no serial port.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 was disconnected.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>Doctor</name>
    <message>
        <source>%1. The processor does the drawing.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>That works, slowly. If there is a graphics card, install its driver with EGL, and join the group &apos;render&apos;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Missing: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Install the package %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Camera drivers</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Serial port</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 does not exist.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Plug the adapter in, or check the name.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 may be read and written.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>You may not use %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Run &apos;sudo adduser $USER %1&apos;, and log in again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Give it to the group &apos;dialout&apos; with a udev rule, and join that group.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Make the folder writable for your user.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1, with %2 free.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Free at least a gigabyte on that disk.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Screen</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no display that answers.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The workstation and the show need one: log in at the desktop, or set DISPLAY.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1: %2 × %3 at %4 Hz, scaled to %5%.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A show fits any screen, but the workstation needs 1366 × 768.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reading video</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Writing video</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pictures</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is none. Only a tracker on a cable needs one.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Autosave</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cache</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This computer is ready.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Penumbra runs here, but mind the warnings.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Penumbra cannot draw on this computer.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>good</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>warning</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>FAILED</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>EquipmentEdits</name>
    <message>
        <source>Plate</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add a Real P&amp;late</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add a Real &amp;Box</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add a Real &amp;Cylinder</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add a &amp;Projector</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add an &amp;Observer</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add a &amp;Screen and Mirror</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add a Poin&amp;t Light</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add an &amp;Area Light</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add a Screen and Mirror</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Duplicate</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 copy</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Remove</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>FileChooser</name>
    <message>
        <source>All files (*)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Projects and scene files (%1 *.json)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Scene file (*.json)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stills and videos (%1 *.mp4 *.mkv *.mov *.avi *.webm)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pictures (%1)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>HDR maps (*.exr *.hdr)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Models (*.glb *.gltf *.obj *.fbx *.ply *.stl *.x)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>PNG picture (*.png)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>OpenEXR, linear (*.exr)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>H.264 video (*.mp4)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Lossless video (*.mkv)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Folder</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>New folder:</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>FileText</name>
    <message>
        <source>The stored pixels do not fill the display window.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The rest is black.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file has no flat picture with R, G and B channels or a Y channel.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Export it as an RGB picture.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file holds several pictures.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;%1&quot; is used.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file cannot be read (%1).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Check its permissions and its drive.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file does not exist.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Check its name and folder; capital letters count.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This is a folder or a device, not a file.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Name a file.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file is empty.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Copy or export it again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file is cut off or damaged.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file is cut off or damaged (%1).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>it has no pixels</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The picture is too large: %1 x %2 pixels.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Scale it to at most 134 megapixels and 32768 pixels a side.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The folder cannot be made (%1).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choose a place where you may write.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file cannot be written (%1).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choose a place where you may write and that has room.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the clip &quot;%1&quot; has a value that is not finite</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The clip &quot;%1&quot; has splines, which are played as straight lines.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Export it sampled, with a key in every frame.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a node is missing, or has two parents</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file is cut off, or is not a glTF 2 model.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The model&apos;s meshes are compressed with %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Export it without compression.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The texture &quot;%1&quot; cannot be used: %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The model is drawn without it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This is not a PLY file.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Check that it is the right file.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The model&apos;s parts are nested more than %1 deep.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Flatten its hierarchy, and export it again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The last line has no end, so the file may be cut off.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Check that the model is whole.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This is not a model of a known kind.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Use a .gltf, .glb, .obj, .fbx, .ply, .stl or .x file.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The model needs the file &quot;%1&quot;, which is missing.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Put it beside the model.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The model is empty, cut off or not what its name says (%1).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The material file &quot;%1&quot; is missing.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The model is plain grey.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The picture has no channel &quot;%1&quot;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Render it again with its layers.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The model has %1 triangles.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Simplify it to at most %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The model is empty: it has no triangles.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Export its surfaces; points and lines cannot be drawn.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a vertex lies more than a million kilometres away</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Triangles with a corner that is NaN or infinite: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>They are left out.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This is not a picture of a known kind.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Use PNG, JPEG or OpenEXR.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pixels that are NaN or infinite: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>They were set to black and white.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The picture is in colour, but the video is said to be a Bayer mosaic.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Remove &quot;bayer&quot; from the video, or use the camera&apos;s raw frames.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This picture cannot be written in the format that the name asks for.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>End the name with %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Most of the probe&apos;s pixels are NaN or infinite.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Export it again, with 32-bit floats.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>They were filled in from their neighbours.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pixels with negative values: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Those values were set to zero.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a cube map must be six times as high as it is wide</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The picture is %1 x %2 pixels, so it is not a map of every direction.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Use a lat-long map, which is twice as wide as it is high, or an OpenEXR cube map.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This is not an OpenEXR or Radiance HDR picture.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A probe needs the full range of the light: use an .exr or .hdr file.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The probe is black all over, so it gives no light.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Check its exposure, and export it again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This RAW file is damaged, or from a camera that is not known.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Copy it again, or convert it to DNG.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This is not a text file.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The text is larger than 64 MB.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Line %1 has a character in an unknown encoding.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save the file as UTF-8.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The picture is tagged as turned, and is used as the sensor took it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>To use it upright, swap the camera&apos;s width and height.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>To use it upright, save it upright from a picture editor.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file is cut off, or is not a picture or video of a known kind.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Use a whole PNG, JPEG, OpenEXR, MP4, MOV, MKV or AVI file.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Counting the video&apos;s frames</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file has no video in it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>it has no whole frame</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The video is cut off or damaged.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Its first %1 frames are used.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The video&apos;s frames are unevenly spaced in time.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>They are played evenly, %1 to the second.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The video&apos;s pixel format is not supported.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Convert it to H.264 or FFV1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The video&apos;s codec (%1) cannot be decoded.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>frame %1 cannot be decoded</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Video cannot be written in the format that the name asks for.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>End the name with .mp4 or .mkv.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This machine&apos;s FFmpeg has no encoder for the format.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Install a full FFmpeg, or choose another format.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>FindingTable</name>
    <message>
        <source>Findings</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Good</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Warning</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Failed</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>HdrText</name>
    <message>
        <source>Not in use, for another size or another view than the rest: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Tick them, or move them to their direction, if they belong.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The lens was calibrated for %1 x %2 pixels, but the photographs have %3 x %4.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Use the calibration of this camera, or choose a projection.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No image circle was found.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Set it with the wizard&apos;s handles or with --circle, or choose another kind of picture.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Check the circle and the projection, or shoot three directions 120° apart.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No overlap with the first direction was found, so it was taken to be exactly opposite, and a seam may show.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No overlap with another direction was found, so it was left out.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A whole map needs no second one, so it was left out.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Give only the map that is wanted.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Finding the overlaps</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Blending the directions</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The image circle lies outside the picture.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Set it again, or let it be found.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Field of view: %1°</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Vignetting: %1% at the rim (%2, %3)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Direction %1: %2° from the first</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Overlaps differ by %1 stops</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The probe covers %1% of the sphere.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The rest was filled in from its surroundings, so any lamp there is missing. Add the directions that were not seen.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The directions disagree where they overlap, so a seam may show. Check the projection, and turn the camera about its lens.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No photograph is in use.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add a folder of photographs.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No clipped lamp shines on the grey card from above, so it was not used.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Remove the card, or level the probe first.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The grey card is clipped, or darker than the probe&apos;s light allows, so it was not used.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Mark a card that lies face up in the lamp&apos;s light, and check its reflectance.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Estimating the lens</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The picture is %1 x %2 pixels, which is no lat-long or cube map.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Use a map of 2:1, a cross of 4:3 or 3:4, or a strip of six faces.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Its size is %1 x %2 pixels, but that of the others is %3 x %4.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It was left out. Use the files as the camera saved them.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reading the photographs</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A bracket has no photograph in use.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Tick some of its photographs, or remove it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It was left out.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sorting the photographs</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no photograph here that can be read.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choose a folder of JPEG, PNG, TIFF or RAW files.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The filtered bracket&apos;s size differs from that of the plain one.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Shoot both with the same camera and picture size.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The filtered bracket has too little in common with the plain one to measure the filter by.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Give the filter&apos;s strength in stops, or add longer exposures from the same place.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Clipped lamps that the filtered bracket does not show: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Shoot it from the same place without moving the camera, and check the filter&apos;s strength.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Shoot a bracket in manual mode, with times about 2 stops apart.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is only one exposure, which cannot hold the range of a scene&apos;s light.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The exposures are all equal, so they were only averaged.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The photographs&apos; exposure times are missing.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>List them in exposures.csv, with the columns file and seconds, or type them into the wizard&apos;s table. With the camera&apos;s response given, they are not needed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The camera&apos;s response cannot be recovered from these photographs and their times, so it was taken as sRGB.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Check the times, keep the exposures at most 3 stops apart, or load a response.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Its exposure time is missing, and was measured from the pictures.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>To be sure of it, give it in exposures.csv or in the wizard&apos;s table.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Its exposure is %1 stops from what its settings say, and was corrected.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Check its time, aperture and ISO, and that the light did not change.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Its exposure is equal to that of %1, so the two were averaged.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Leave it out if it was taken by mistake.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Aligning the exposures</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Recovering the camera&apos;s response</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Removing ghosts</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Merging the exposures</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The photographs are black.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Take the lens cap off, and add longer exposures.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>One picture was read.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 exposures, corrected by up to %2 stops and aligned by up to %3 px. Ghosts were removed in %4% of the picture.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>and %1 more</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Light is clipped in even the shortest exposure, at pixel %1, so shadows will be too weak.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add shorter exposures, or restore it from a filtered bracket or a grey card.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This is not a response: its light must rise from level 0 to white.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Use a response that was saved from a merge, or let the merge recover one.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Line %1 gives &quot;%2&quot; for %3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Give a number above zero, such as 0.004 or 1/250 for a time.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Line %1 names &quot;%2&quot;, which is not there.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The line was left out: check its spelling.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Line %1 gives &quot;%2&quot; a second, different exposure.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Remove the line that is wrong.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The video and the probe share too few even, well-exposed surfaces to match the exposure by.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Aim the camera at a lit wall or floor that the probe shows.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Exposure and white balance agree within %1 stops on %2 patches.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Check the probe&apos;s heading, the video&apos;s response, and that the light has not changed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No fixpoint has been clicked in the probe.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The fixpoints fit the probe within %1°.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>They give only the heading. Click one well away from them to level the probe.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Click a third, so that a mistake would show.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 fits worst. Click it again, and check where the probe stood.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Matching the probe to the video</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Check where the probe stood and that the camera is calibrated. Aim at more detail, or click fixpoints.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The video and the probe see too little in common.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No heading makes the probe agree with the video.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The probe&apos;s detail agrees %1% with the video&apos;s.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Another heading fits nearly as well. Check the site&apos;s edges on the probe.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>With no real model, everything was taken to be far away. Add the site&apos;s model.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The head does not come to rest.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Lock it, and check the tracker in the Devices panel.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The camera&apos;s exposure cannot be set, so there is only one exposure of each view.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Lamps will be clipped: restore them from a grey card, or use a stills camera.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The head moved during the bracket.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Hold it still, and add the view again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Bracketing the view</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This head cannot be turned from here.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Turn it by hand, and add one view after another.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Bracketing view %1 of %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The project has no video to match.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choose the video first, or click fixpoints and set the exposure by hand.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The tracker does not say where the camera looks.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Check it in the Devices panel.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The camera sends no frames.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The camera&apos;s pictures are not of the size of the project&apos;s lens.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Calibrate the lens first.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>Importer</name>
    <message>
        <source>Import %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It is copied into the project when you save.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It is copied into the project.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add %1</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>LensDialogs</name>
    <message>
        <source>Import a Lens</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Which is it?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Pinhole</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Fish-eye</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>OpenCV and ROS calibrations</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Export the Lens</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>OpenCV YAML</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>ROS YAML</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>OpenCV XML</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>OpenCV JSON</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save the Board</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>PDF</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Saved as %1. Print it at 100% on %2 paper, and glue it to something flat and stiff.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>LensText</name>
    <message>
        <source>&quot;%1&quot; does not describe a board.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Write it like chessboard:9x6:0.025, charuco:5x7:0.04:0.02:DICT_6X6_250, circles:7x5:0.03 or acircles:4x11:0.02.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A board of %1 × %2 cannot be used.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Give from %1 to 50 each way.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The board&apos;s spacing is given as %1 metres.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Give it in metres, from 0.0005 to 1: 25 mm is 0.025.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Staggered circles in an even number of rows look the same upside down.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Give an odd number of rows.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The markers do not suit the squares.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Make a marker&apos;s side from 30% to 90% of a square&apos;s.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no dictionary of markers called &quot;%1&quot;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choose one of %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The board needs %1 markers, which is more than %2 has.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choose a larger dictionary, or fewer squares.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Print at 100%: the rule is 100 mm.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The board is %1 × %2 mm, and does not fit on %3 paper.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choose larger paper, or a smaller spacing.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Hold the board in the top left corner.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Hold the board at the top edge.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Hold the board in the top right corner.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Hold the board at the left edge.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Hold the board at the right edge.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Hold the board in the bottom left corner.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Hold the board at the bottom edge.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Hold the board in the bottom right corner.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Hold the board in the middle, with its left edge tilted away.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Hold the board in the middle, with its right edge tilted away.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Hold the board in the middle, with its top tilted away.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Hold the board in the middle, with its bottom tilted away.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Hold the board square on, and so near that it fills the picture.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It misses by %1 px, far more than the others: the board moved or bent, or the lens was set differently.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The board %1 was found in none of the pictures.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Count the inner corners, where four squares meet, and keep the whole board in view.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Check its columns and rows, and a ChArUco board&apos;s dictionary and size of marker.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Views that can be used: %1. No lens can be found from so few.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Take ten or more, with the board tilted and in different parts of the picture.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>These views do not lead to any real lens.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Check the board and the kind of lens, and add views in which the board is near, tilted by about 30 degrees, and reaches the corners of the picture.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Solving for the lens</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Line %1 cannot be read: %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Mend that line, or export the calibration again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no &quot;camera_matrix&quot; in it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choose a camera calibration written by OpenCV, ROS or Penumbra.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;camera_matrix&quot; is not a camera matrix.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Give nine numbers with decimal points: fx, 0, cx, 0, fy, cy, 0, 0, 1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;camera_matrix&quot; does not suit the size of the pictures.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Give the focal length and the principal point in pixels.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The camera matrix has a skew.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It was left out, which moves points by up to %1 px.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It gives &quot;%1&quot; twice, with different values.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Keep one camera in the file.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;%1&quot; has %2 numbers, where its rows and columns call for %3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Write numbers with a decimal point, and part them with commas.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;%1&quot; in &quot;%2&quot; is not a number.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Write numbers with a decimal point, and with no unit.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It does not give the size of the pictures.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 × %2 was assumed: check that the lens was calibrated at that size.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It does not give a usable size of the pictures.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Give &quot;image_width&quot; and &quot;image_height&quot; in pixels, from 2 to 16384.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Its model of distortion, &quot;%1&quot;, is not known.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Use plumb_bob, rational_polynomial or equidistant, or calibrate again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Its four coefficients of distortion may be a pinhole&apos;s or a fish-eye&apos;s.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add &quot;distortion_model: plumb_bob&quot; for a pinhole, or &quot;distortion_model: equidistant&quot; for a fish-eye.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The number of &quot;distortion_coefficients&quot; is %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Give 4, 5, 8, 12 or 14 for a pinhole and 4 for a fish-eye, with decimal points.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A coefficient of distortion is too large for any real lens.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Check the decimal points, or calibrate again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It has more than five coefficients of distortion. The nearest lens of ours differs from it by %1 px RMS, and %2 px at worst.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Calibrate the lens again, as a pinhole or as a fish-eye.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>That lens is used instead.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>taken as flat</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>bowed by %1 mm; fitted</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>warped by %1 mm; fitted</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>uneven by %1 mm; fitted point by point</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 px</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Lens</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>fish-eye, %1 × %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>pinhole, %1 × %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Focal length</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Principal point</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Distortion</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Field of view</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>over 100 px</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 views are too few. Take ten or more.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The views suit a fish-eye lens far better. Solve for that instead.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The views suit a pinhole lens far better. Solve for that instead.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The board&apos;s points miss by %1 px. Mount the board on something stiff, hold it still, and lock the focus, the zoom and any stabiliser.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 views disagree with the others. Check that all were taken with one camera at one zoom and focus.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The board&apos;s tilt differs by only %1° between views. Add views with it tilted by about 30° to either side, up and down.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The focal length is uncertain by %1%. Add views in which the board is near and tilted.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The board covered only %1% of the picture. Add views in the other parts.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The outer parts of the picture are uncertain by %1. Add views that reach right into its corners.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The distortion folds back at the very edge of the picture, where nothing can then be placed. Add views that reach there.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The lens is well calibrated: uncertain by %1 in half of the picture, and by less than %2 in nearly all of it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Do not trust this lens.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This lens can be used, but could be better.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The small residual shows only that it fits these views.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Residual</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 px RMS</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Views</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 of %2 used; stray points left out: %3</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Coverage</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1% of the picture</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Board</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Uncertainty</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 typical, %2 in the outer parts</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Looking for the board in the video</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1, frame %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The board %1 was not found in the video.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Check how the board is counted, and move it slowly.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The folder holds no photographs.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Name another, or a video.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Looking for the board</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The board was not found.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The whole board was not found.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It was saved turned on its side: it is %1 × %2, and the others are %3 × %4.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It is %1 × %2, and the others are %3 × %4.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Too little of the board is seen.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It is blurred by %1 px, far more than the others.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The board is where it was in %1.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>ModelRows</name>
    <message>
        <source>What 1 in the file stands for. glTF and FBX files are in metres already.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Unit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Own unit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source> m</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Role</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Hides objects behind it</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Otherwise they show through, as through glass</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Casts shadows</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Otherwise it blocks no light, though the probe still lies on it</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Receives shadows</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Otherwise it stays as it was filmed</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>MotionLane</name>
    <message>
        <source>Clip</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Spin</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Orbit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Bob</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pulse</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Linear</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ease in</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ease out</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ease in and out</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Hold</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1, %2 ×</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 °/s</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 s</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>ObjectEdits</name>
    <message>
        <source>Add %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add a Real Model</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add a Virtual Object</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add a Level Floor</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Duplicate</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 copy</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Remove</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>Pages</name>
    <message>
        <source>%1, at %2 s</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Keyframes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add a Key</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A second after the last. Keys replace the placement</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Remove</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Remove a Key</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Key</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Time</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Between the keys before and after it</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source> s</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Easing</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The pace from this key to the next</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This key sets the position</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Position</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This key sets the rotation</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rotation</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This key sets the scale</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Scale</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Start again after the last key</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Matt paint</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Glossy plastic</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Brushed steel</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Chrome</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Gold</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Bronze</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Mirror</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Lamp</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The model&apos;s own</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Material</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Preset</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Custom</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Replace the model&apos;s own</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Colour</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Its albedo: the share of the light that it gives back</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Metallic</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Roughness</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>0 is polished, and 1 is matt</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The strength of a mirror term, added to the rest</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Glow</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Light of its own; 1 is the video&apos;s white</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Emission</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The glow&apos;s red, green and blue</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Real site</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Models of the real surfaces catch the virtual shadows and hide virtual objects. Only their shape is used. A floor is enough to start with.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add a Level Floor</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>20 by 20 metres, at Z = 0</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add a Real Model…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Virtual objects</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add a model in glTF, OBJ, FBX, PLY, STL or DirectX format. You can also drop its file on this window.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add a Virtual Object…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Real model</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Only its shape is used. The Phantoms view shows how well it fits the video.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Virtual object</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It has keys, so a change here sets the key at the playhead.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Name</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Model</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choose a Model</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Up axis</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>For formats that do not say which way is up</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Z</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Y</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Placement</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>X east, Y north and Z up, in metres</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Degrees about X, then Y, then Z</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Along the model&apos;s X, Y and Z</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Size</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Scales all three axes together</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source> ×</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source> °/s</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A direction in the world: X, Y and Z</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Motion</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Clip</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Speed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Below 0 it plays backwards</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>At its end</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stop</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Start again</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Spin</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Turns it about its own origin</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Axis</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Orbit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Carries it round a centre</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Centre</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Facing</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stays the same</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Turns with the orbit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Bob</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Moves it to and fro along an axis</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Amplitude</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source> m</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Period</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pulse</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Grows and shrinks it</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>As a share of its size</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>°</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pan-tilt head</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>While the tracker reports, these values place the camera, and not its position above.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Axes cross at</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>X, Y and Z in metres</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Lean</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Of the base, about X and then Y</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Zeros</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The pan and the tilt at which the encoders read 0</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Lens offset</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>From the axes: right, down and ahead, in metres</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Yaw and roll</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Of the camera on its plate</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Forget the Head</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Radial</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>OpenCV&apos;s distortion coefficients k1, k2 and k3</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Tangential</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>OpenCV&apos;s distortion coefficients p1 and p2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>OpenCV&apos;s fish-eye coefficients</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>k1 and k2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>k3 and k4</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Installation</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Kind</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It decides which steps the project needs</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Not stated</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Camera on a pan-tilt head</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fixed camera</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Recorded footage</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Light</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Outdoors, the sun and the sky are followed from frame to frame</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Indoors, unchanging</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Outdoors, daylight</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Camera</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>In metres: X east, Y north, Z up. Dragging the picture pans and tilts.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>X, Y and Z of the lens&apos;s centre</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Looks at</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A point on the optical axis</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Roll</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Clockwise, as seen from behind</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Calibrate from Fixpoints…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Lens</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Calibrate with a Board…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A change clears the distortion</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pinhole</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fish-eye</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Picture size</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Width and height in pixels; the field of view is kept</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Field of view</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Across the picture; it sets the focal length</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Focal length</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>fx and fy, in pixels</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The principal point cx and cy, in pixels</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sweep</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pan and tilt</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>How far the camera swings either way by itself</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Recorded video does not swing with a sweep, so the objects slide across it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Light probe</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A lat-long HDR map of the site, taken with no virtual object present and in the video&apos;s units.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Make One from Photographs…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Map</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choose a Light Probe</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Taken at</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Until there is one, a uniform grey sky lights the scene.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The Lighting panel shows how it is cut into lights.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Finish</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Exposure</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Brightens or darkens the whole picture, in stops</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source> EV</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Noise</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Camera noise on virtual pixels only, in 8-bit levels</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rectify the video</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Straightens the video, instead of bending the virtual layer to the lens</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Camera response</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It is undone on the way in and applied on the way out.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Curve</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>sRGB</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Linear</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Gamma</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Exponential</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Parameter</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The gamma, or g in 1 - exp(-g L)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pipeline</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Classic (2007)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Madsen and Laursen&apos;s steps, all run in every frame. It is slower and is there for comparison.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The video comes from the camera in the Devices panel.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A simulated pan-tilt rig films %1. Drag the picture to turn its head.</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>%n picture(s), starting with %1.</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>Choose the footage of the real place. The camera takes on its picture size.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The footage is %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Video</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Connect a Camera and a Tracker…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choose a Still or a Video…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choose a Still or a Video</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choose an Image Sequence…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Select all of its pictures</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choose an Image Sequence</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Film a Model with the Simulated Rig…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The model needs colours, and glowing surfaces as its lamps</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choose a Site to Film</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Format</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pixels</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A raw mosaic is named by its top-left 2×2 pixels</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Bayer RGGB</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Bayer BGGR</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Bayer GRBG</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Bayer GBRG</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Frame rate</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A video file brings its own</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source> fps</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sensor noise</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Of the simulated camera, in 8-bit levels</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Showcase with projectors</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>PickTool</name>
    <message>
        <source>%1. Shift stands it on what is under the pointer, Ctrl snaps, Esc cancels.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>PlanePage</name>
    <message>
        <source>Shadowing plane</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No plane is selected.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Name</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Centre</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>X east, Y north and Z up, in metres</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rotation</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Degrees about X, then Y, then Z; at 0 it faces up</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Size</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Width and length, in metres</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>PlaneText</name>
    <message>
        <source>Baking shadowing plane %1 of %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Shadowing planes serve objects without an animation, and there is none.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Shadow maps are used.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The shadowing planes are out of date: something has moved since the bake.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Shadow maps are used until you bake again: Calibrate &gt; Shadowing Planes.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No flat real surface takes the objects&apos; shadows, so no plane was placed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The shadowing planes miss %1% of the shadows.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add or widen planes in Calibrate &gt; Shadowing Planes, or use shadow maps.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Much of the light comes from wide lamps nearby, which shadowing planes take as distant.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Shadow maps put their shadows in the right place.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ledge</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ground</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Slope</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Wall</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Beneath an object</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add a building, or take the animation from one.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no real surface for the shadows to fall on.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add a model of the site, or block in its ground.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Finding where the shadows fall</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no plane.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Press Propose or Add.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The planes catch %L1% of the shadows.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The planes catch no shadow.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Red dots mark where shadows are missed. Add puts a plane where most are.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A plane that catches nothing must be laid on a real surface, with its Z pointing out of it.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>ProjectStep</name>
    <message>
        <source>Daylight</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Give place and times</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Give the probe&apos;s time</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Check place and times</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>North is in doubt</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Calibrate the sky camera</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Follows sun and cloud</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Simulated camera</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Connected camera</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Simulated pan-tilt rig</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>Sequence of %n picture(s)</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>Choose a still or a video</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>classic</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>rectified</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 EV</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>noise %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>As filmed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1, %L2 px</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>done</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>doubtful</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>bad</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>to do</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>given</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No wizard has checked it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>changed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It is no longer what the wizard found.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>out of date</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The lens has changed since.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Video</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Camera and tracker</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Live camera</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Connect the camera</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Connect the tracker</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Lens</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Place</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pan-tilt</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Capture</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The head has been calibrated since.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Camera</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Calibration</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 × %2, %3° wide</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Set its lens and place</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Light probe</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choose an HDR map</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Real site</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>%n model(s)</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>Add what catches shadows</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Virtual objects</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>%n object(s)</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>Add a model</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Finish</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Shadowing planes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Optional, for a building</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Something moved: bake again</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>%n plane(s)</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>Placed by the program</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1. %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Geometry</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No wizard has checked every projector.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reflectance</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the models&apos; own</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nothing has been captured.</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>%n capture(s)</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>It was measured on the simulated rig.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>ProjectText</name>
    <message>
        <source>This is not a model, a light probe, footage or a project.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Models are glTF, FBX, OBJ, PLY, STL or DirectX files; probes are OpenEXR or Radiance files.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A project has one video, but there is other footage with this one.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Drop it alone.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no project, model or footage in this folder.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Drop the files themselves.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reading %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Metres</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Centimetres</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Millimetres</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Inches</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Feet</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There are %1 shadowing planes.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Use at most %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This folder is not a project: it has no %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open a project&apos;s folder, or name a scene file.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Another Penumbra has this project open.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Close it there, or save into another folder.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Another Penumbra had this project open first.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It cannot be saved here until that one closes it; use Save As.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The project is recovered without its unfinished wizard.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The key &quot;%1&quot; stands twice in one object.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Remove one of them.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The text ends before its JSON is complete.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Close every bracket and quotation mark, or copy the file again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Line %1 is not valid JSON, near &apos;%2&apos;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Write paths with / or with doubled backslashes.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Use straight double quotation marks, a point in numbers, and a comma between items but none after the last.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The JSON is nested more than %1 deep, or has an object of over %2 keys.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Check that it is the right file.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The key &quot;%1&quot; is missing.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Its default is used.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This version has no use for &quot;%1&quot;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It is ignored.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>an object in { }</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;%1&quot; cannot be %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Give %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The key &quot;%1&quot; is unknown.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The keys here are: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Did you mean &quot;%1&quot;?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>one of: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a number, without quotation marks</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a whole number of up to nine digits</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>true or false</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>text in quotation marks</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the name of a file</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a path with / or with doubled backslashes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a path relative to the scene file, without a drive letter</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a list of %1 numbers</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a number or a list of 3 numbers</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a list in [ ]</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This is JSON, but not a scene file.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open a scene file or a project&apos;s folder.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The scene file has format %1, and this version reads format %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open it with a newer Penumbra.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Correct the key &quot;format&quot;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A name in the project is not valid Unicode.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Type it again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no cue called &apos;%1&apos;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add one in the workstation&apos;s Cues panel.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choose one of: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;%1&quot; shows &quot;%2&quot;, which is no virtual object.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add the object, or take it out of the cue.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;%1&quot; lists &quot;%2&quot; twice.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Remove one.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;show.osc.address&quot; cannot be &quot;%1&quot;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Give 127.0.0.1, another IP address of this computer, or 0.0.0.0 for all of them.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cue %1 has no name.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Two cues are called &quot;%1&quot;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Give every cue a name of its own.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It is saved as it is.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The project refers to it, but has no copy.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A link leads from here out of the project&apos;s folder.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Remove the link, or save into another folder.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Copying %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The project has format %1, and this version reads up to format %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open it with a newer Penumbra. It has not been changed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>line %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a list is not as long as it says</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file is damaged, or is not a Penumbra project.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Restore it from a copy.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;%1&quot; has no model.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Name a file.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There are more shadow lights (%1) than lights (%2).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>All %1 lights cast shadows.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not in order of time.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It was sorted.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;%1&quot; has no length, so it points nowhere.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Give a direction, such as [0, 0, 1].</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Give a point in front of the camera.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The video has more than one source.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Keep one of &quot;file&quot;, &quot;frames&quot;, &quot;simulated_site&quot; and &quot;device&quot;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Only VISCA is sent over the link &quot;sony_ip&quot;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Give &quot;udp&quot;, &quot;tcp&quot; or &quot;serial&quot;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The sky camera has more than one source.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Keep one of &quot;file&quot;, &quot;device&quot; and &quot;simulated&quot;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The simulated rig&apos;s camera cannot be the sky camera.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Give &quot;simulated&quot;: true instead of a device.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A fish-eye lens has four coefficients of distortion, not five.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Give k1, k2, k3, k4 and 0.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The simulated camera has nothing to film.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add &quot;video.device.simulation&quot;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The simulated camera&apos;s lens cannot stand off the axes of its head.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Remove &quot;%1&quot;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;site.latitude&quot; cannot be %1: no place lies there.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Give degrees from -90 (south) to 90 (north), and see that latitude and longitude are not swapped.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Outdoor lighting needs the site&apos;s place, to know where the sun is.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Give it in Calibrate &gt; Daylight, or add &quot;site&quot; with &quot;latitude&quot; and &quot;longitude&quot; to the scene file.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Outdoor lighting needs the time at which the probe was taken.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Give it in Calibrate &gt; Daylight, or add &quot;time&quot; to &quot;environment&quot; in the scene file.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The time &quot;%1&quot; (%2) has no offset, so its time zone is unknown.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add that of the clock, with summer time, as in %1+02:00.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The time &quot;%1&quot; (%2) is not ISO 8601 with an offset.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Write it as in 2025-06-10T08:30:00+02:00.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Give a value from %1 to %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is used.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Projector %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Observer %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Light %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add one in the workstation, or add &quot;%1&quot; to the scene file.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The showcase has no real object.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The showcase has no projector.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The showcase has no observer.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The showcase has no virtual light.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 cannot see the screen in the mirror, since they are on opposite sides of it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Check the corners of the screen and of the mirror.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 sees the back of the screen in the mirror.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Name the screen&apos;s corners as they are when you face the screen itself.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The sides of the screen of %1 meet at %2 degrees.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Measure its corners again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;%1.look_at&quot; is the camera&apos;s own position.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;%1&quot; has %2 entries.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Keep %1 at most.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Two observers&apos; trackers listen on port %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Give each a port of its own.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;%1&quot; is %2, and there is no such projector.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add the projector to &quot;projectors&quot;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Projectors count from 0: give a value from 0 to %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;%1&quot; lists no photograph.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Give at least one under full white and one under full black.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The corners of &quot;%1&quot; lie on one line.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Give three corners of a rectangle.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;%1&quot; gives no position.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Give the protocol &quot;freed&quot;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Give four corners of a flat shape, anticlockwise as seen from the side that the light shines on.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;%1&quot; is crossed, bent or has no area.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>ProjectThings</name>
    <message>
        <source>Light %1, ambient</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Light %1, with a shadow map</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A drag carries its whole motion. Pause to set a key.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A drag sets its key at %L1 s.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Plane %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Camera</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The head&apos;s calibration gives its place.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Moving it overrides its calibration.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Probe</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>ProjectorText</name>
    <message>
        <source>The camera cannot see the projection: it faces no real surface that the projector lights.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Aim both at the real parts, and check their calibrations.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The capture is overexposed: %1% of what is lit is clipped, and cannot be measured.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Shorten the exposure, and capture again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The camera sees no projection: white is hardly brighter than black.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Check that the projector is on and uncovered, that white and black are not swapped, and that the surface is not black.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The capture is underexposed: the projector&apos;s white reaches only %1% of the camera&apos;s range.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Lengthen the exposure, and capture again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1% of what was measured is a black surface, on which no projector can paint light.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Give it a lighter, matte finish. If it is not black, check the calibrations and the model.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1% of what was measured gives back more light than it gets, and is taken as white.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Measure the projector&apos;s intensity with a card at this exposure, and check that the surface is matte.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Where they overlap, this capture differs by %1% from that of %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Lock the camera&apos;s exposure, and check the object&apos;s pose and the projectors&apos; intensities.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The photographs differ in size.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Take them all with one camera, and do not crop them.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reading Gray codes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The camera cannot see the projection: white is no brighter than black.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Check that the projector is on and aimed where the camera looks, and that the exposure is neither too short nor too long.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The stripes cannot be read.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Focus the projector and the camera, shorten the exposure, and check the projector&apos;s delay.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no such folder.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Name a folder with a photograph of each pattern.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It holds %1 photographs, but a projector of %2 × %3 has %4 patterns.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Check the projector&apos;s size, and keep one photograph of each pattern there.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The board %1 is not found under white.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Count its inner corners, and keep all of it in the camera&apos;s view.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Less than half of the board has readable stripes on it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Hold it still, in the projector&apos;s light and focus.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The photographs are not of the calibrated camera&apos;s size.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Calibrate the camera at the size that it is used at.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Hardly any stripes are seen on the real parts&apos; model.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Aim the projector at the real parts, and check the camera&apos;s calibration.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Too few poses of the board: %1 of at least %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Take five or more, with the board tilted in different ways.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This pose is of another board.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Remove the poses, and take them again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pose %1 was left out. %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The poses do not agree. Keep the board flat and still, move neither device, and switch off any keystone correction.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The lenses are uncertain. Add poses, tilted by about 30 degrees in different ways.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 poses fit to %2 px RMS, and the focal lengths are known to %3%.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Solving for the pair</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>These fiducials do not lead to any real lens.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Check that each mark is on the right fiducial and that the picture is not mirrored, and add fiducials at other depths.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Focal length %1 px, principal point (%2, %3)
Position (%4, %5, %6) m</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Too few fiducials are marked: %1 of at least %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Mark more, spread over the picture and at different depths.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The fiducials lie on one line.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add some far from it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The fiducials lie in one plane, which does not tell the lens from the distance.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add some well off that plane, or find the lens with a board first.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 misses by %2 px and was left out. Mark it again, or check its place.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Many points fit badly and were left out. Check that the model is like the real parts.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The points do not agree. Check the marks and the model&apos;s measures, and switch off any keystone correction.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The points leave the lens and the distance uncertain. Add some at other depths, and near the picture&apos;s edges.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 points fit to %2 px RMS, and the position is known to %3% of the distance.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The result is good.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The result is doubtful.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The result cannot be trusted.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Capture %1 lacks its projector, or its white or black photographs.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Give it all three, or remove it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Capture %1 has %2 by %2 pieces, but %3 white photographs.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>List the same number for each piece, piece after piece.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reading the captures</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Removing scattered light</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It has %1 × %2 pixels, but its capture&apos;s camera has %3 × %4.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Use the photograph as it was taken, or calibrate the camera at this size.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The projector&apos;s white does not brighten the card.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Lay the card where the projector lights it, and measure again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No projector has such a black level. Keep the room&apos;s light steady, and measure again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The black level is as stated. Cover the lens to measure it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The response is no plain curve. Switch off the projector&apos;s dynamic contrast and white boost, and lock the camera&apos;s exposure.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The response is sRGB&apos;s, to %1 levels RMS.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The response is a gamma of %1, to %2 levels RMS.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Check that the projector is on, uncovered and on the chosen output, and that both are aimed at the real parts.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The camera is not calibrated.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Mark its fiducials first.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The camera&apos;s picture changed its size.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Try again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Finding the exposure</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Measuring the delay</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The picture is overexposed, and the exposure cannot be shortened from here.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The picture is underexposed, and the exposure cannot be lengthened from here.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Use the camera&apos;s iris, or lock another exposure in the Devices panel.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The card&apos;s rectangle leaves the picture.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Draw it again, within the card.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The card is overexposed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Shorten the exposure, or use a darker card.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The rectangle is not all on one flat, well lit surface of the model.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Lay the card flat on such a surface, and draw the rectangle within it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reading the card</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The card is underexposed, or the projector does not light it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Uncover the projector, lengthen the exposure, or use a lighter card.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The projector still lights the card.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cover its lens wholly, and measure again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Photographing</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The projector&apos;s pictures come later than its delay says, or the room&apos;s light changed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Test the projector and the camera on the first page, and capture again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This camera&apos;s exposure cannot be changed from here.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Leave the exposure at 0 stops, and lock it in the Devices panel or on the camera.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The camera does not offer this exposure.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choose one nearer to 0 stops, and use the iris.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Setting up the simulated rig</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The simulated projector has another size of picture.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Switch the simulated rig off and on again.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>Readiness</name>
    <message>
        <source>%1: not calibrated; the project&apos;s values are used</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Devices</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Calibrations</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Assets</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cues</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Frame rate</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The show is ready.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The show can run, but see the warnings.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The show is not ready.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Outputs</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Only the workstation&apos;s check can see whether they are connected.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>Render</name>
    <message>
        <source>The model has no clips.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Export it with its animations, or choose no clip.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The model has no clip &quot;%1&quot;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choose one of %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Outdoor lighting needs the site&apos;s place and the probe&apos;s time.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Give them in the daylight wizard, or as &quot;site&quot; and &quot;environment.time&quot;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Taking the light out of the probe</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No real surface is trusted, so the light cannot follow the video.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Model the ground, and paint diffuse surfaces in the daylight wizard.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Gathering the site&apos;s light</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This machine offers no OpenGL 4.5 context.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Install the graphics card&apos;s driver, or the packages libegl-mesa0 and libgl1-mesa-dri to draw on the CPU.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The graphics device has run out of memory.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Use fewer shadow lights, smaller maps or smaller models.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The quality settings would take too much memory.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Only the strongest %1 lights cast shadows.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A layer scale of %L1 is used.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Soft light is computed once in %1 pixels each way.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reading %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reading the light probe</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The classic pipeline does not follow the daylight.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The objects keep the light of the probe.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cutting the probe into lights</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>its clip sends a vertex to no place</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Preparing %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Even when simplified, the model has more than %L1 vertices.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Join its parts, or reduce it in a modelling program.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Finding the site&apos;s shadows</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>Report</name>
    <message>
        <source>Hand-over report, made by Penumbra %1 on %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The states are those that the project recorded. The verdicts and plots below come from solving again the observations that it keeps.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Date</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A report is a PDF document.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>End the name with .pdf.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Page %1 of %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Residuals across the picture, %1 times their size</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Picture</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Model</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fish-eye</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pinhole</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Focal length</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Principal point</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Distortion</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Board</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Views used</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 of %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Error (RMS)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Typical uncertainty</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The error of each view; a cross is one that was left out</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>How uncertain each part of the picture is, in pixels</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Position</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Lean</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Zeros of pan and tilt</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Camera on the head</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Delay of the video</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fixpoints</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Error, each left out (RMS)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Uncertainty of the position</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Each observation&apos;s miss with its fixpoint left out; a cross does not fit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Yes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Turned to the site</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Matched to the video</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The miss of each fixpoint in the probe</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>File</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The probe</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The probe, %1 stops darker</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Latitude and longitude</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>North</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The sky camera&apos;s miss of the sun at each sighting</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>cannot be checked</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Intensity</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Black level</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Covered of what the projectors light</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The captured colours; what is striped is not covered</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Camera</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>RigText</name>
    <message>
        <source>There are %L1 observations, and at most %L2 can be solved.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Keep a hundred or so that are well spread.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The fixpoint &quot;%1&quot; is more than 1,000 km from the origin.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Give coordinates in metres from a point at the site, as the site model has them.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A number of %1 is absurdly large.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Correct it or remove it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Some readings have the tracker&apos;s position, and others have not.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Give it for all of them or for none.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 clicks lie outside the lens&apos;s picture of %2 x %3 pixels.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Use a lens of the pictures&apos; size, and count u to the right and v down from the top left.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Some observations do not fit, and the rest are not enough.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>These observations do not fix where the camera is.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Check them, and add fixpoints that are further apart: to the left and right, high and low, near and distant.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The lens comes out %L1 m from the head&apos;s axes and %L2 m from the fixpoints, which cannot be in metres.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Give them in metres, or name the unit in the table&apos;s headings, as in &quot;x (mm)&quot;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The head was panned by less than 5 degrees, so its axes cannot be found.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Aim at fixpoints far to the left and right.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Placing the camera</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Looking for the cause of a poor fit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No place of the camera agrees with most of the observations.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Check that each names the right fixpoint, that the lens is this camera&apos;s, and that the tracker counts degrees, to the right and upward.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Checking the result</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The picture is %1 × %2, which is not the shape of the lens&apos;s %3 × %4.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Calibrate the lens for such pictures, or tick &quot;Find the focal length too&quot; on the first page.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The picture is mirrored, or the clicks&apos; u and v are mixed up.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Turn off the camera&apos;s mirror. Count u to the right and v down, from the top left.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The fixpoints are a mirror image of what the camera sees.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Two coordinates are swapped, or one has the wrong sign. Surveyors often put north first; here x is east, y north and z up.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Or else the picture is mirrored, or v was counted upward.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reverse its sign in the tracker&apos;s settings, or in the tables.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The pan counts the wrong way: it must grow to the right.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The tilt counts the wrong way: it must grow upward.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pan and tilt are swapped.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Swap the encoders or the columns.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The roll counts the wrong way: it must grow clockwise.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The tracker&apos;s positions and the fixpoints are in different units.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Give both in metres.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Too few different fixpoints were seen: %1 of at least %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add more, far apart and both near and distant. Ten or so are a good number.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The fixpoints lie on one line, and the camera could be anywhere round it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add two or more that are well off that line.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The cross hair alone cannot tell how the camera is rolled on the head.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Click at least two fixpoints near the edges of a frozen frame.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There are too few sightings and clicks: %1 of at least %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Aim at more fixpoints, or click more in frozen frames.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The pan reading never changes, so the head&apos;s axes cannot be found.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Aim at fixpoints far to the left and right, and check that the tracker follows. A camera that never turns is calibrated as a fixed one.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The head pans %1 degrees for each one that it reports.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The head tilts %1 degrees for each one that it reports.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The readings seem to be radians. Give degrees, or head the columns &quot;pan (rad)&quot; and &quot;tilt (rad)&quot;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Divide the tracker&apos;s counts per turn by that, and take the observations again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The lens does not match the clicks, which call for %1 times its focal length.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Calibrate the lens again, at the zoom, focus and picture size that are in use.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The key &quot;%1&quot; is missing.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Correct it, or write the file again with calibrate-rig.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The value of &quot;%1&quot; is of the wrong kind.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The key &quot;%1&quot; is unknown.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This is JSON, but not a rig&apos;s calibration.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Give a file that calibrate-rig or the wizard wrote.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file&apos;s format is not 1, which is what this version reads.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open it with a newer Penumbra.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>line %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The unit &quot;%1&quot; of the column &quot;%2&quot; is unknown.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Use one of: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The column &quot;%1&quot; names no unit, but its fellows do.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Name the unit in each of %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Two different fixpoints are called &quot;%1&quot;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rename or remove one.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The table has no rows.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nothing is taken from it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The clicks have different readings, so the camera is not a fixed one.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Keep the clicks of one picture, or calibrate it as a camera on a head.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>An observation of &quot;%1&quot; stands twice.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It counts once.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The calibration is good.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The calibration is doubtful.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The calibration is not fit for use.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A fixpoint that is left out is missed by %L1 px, and the overlay is uncertain by %L2 px.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It fits &quot;%1&quot;, which was probably taken for it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Take it again, or remove it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No observation of that fixpoint fits: check its coordinates.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Check the fixpoint&apos;s coordinates, and that it is the one that was seen.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Only %1 of the %2 observations agree. Check whether the camera, its zoom or the encoders&apos; zeros moved between them.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>it misses by %L1 px</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the fixpoint is out of view</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Left out %1: %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The observations disagree by %L1 px. Aim and click with the loupe, and check the fixpoints&apos; coordinates, the lens, and the head for play.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The result leans on single fixpoints, most of all on &quot;%1&quot;. Add others in that direction and at that distance.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>To make the overlay more certain, click more fixpoints, out to the picture&apos;s corners and both near and distant.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>With only %1 fixpoints, a wrong one may go unnoticed. Add some more.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The head was seen over only %L1 degrees of pan and %L2 of tilt, and is unchecked beyond. Aim at fixpoints all over the range that will be used.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The fixpoints lie in one plane, where mirrored coordinates fit as well. Check that the camera comes out on the right side, or add one off the plane.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The fixpoints come out %L1 m from the camera. If they are not, give them in metres, or name the unit in the table&apos;s headings, as in &quot;x (mm)&quot;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The head comes out leaning by %L1 degrees. If it stands upright, the fixpoints&apos; z does not point up.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The picture comes out upside down. If it is not, the fixpoints&apos; coordinates are mirrored or their z does not point up.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The head comes out hanging upside down. If it stands, pan and tilt both count the wrong way, which the result makes up for.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The camera comes out turned on its side. If it is not, the fixpoints&apos; z does not point up.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Most fixpoints are far outside the site model, or hidden by it. Check that both have the same origin, axes and unit.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the sighting of &quot;%1&quot;</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the click on &quot;%1&quot; in frame %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Position</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%L1, %L2, %L3 m ± %L4 mm</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pan</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pan at reading 0</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Tilt</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Tilt at reading 0</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Camera&apos;s roll</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Camera&apos;s yaw</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Lens right, down, ahead</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%L1, %L2, %L3 ± %L4 mm</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Lean about X</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Lean about Y</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Focal length</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%L1 ± %L2 px</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Residual</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%L1 px RMS</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The video is %L1 ± %L2 ms behind the tracker.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>That is not very certain. Measure again, swinging faster and turning back more often.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>From frame to frame it varies by %L1 ms, so the overlay will shake in a fast pan. Look for a busy network or computer.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Only %1 frames came.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Check that the camera is running, and measure for longer.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Following the picture</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The picture&apos;s motion could not be followed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Face something with sharp detail, and pan more slowly or shorten the exposure.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The speed of the pan changed too little to show the delay.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Swing the camera left and right, turning back about once a second.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The picture does not move as the tracker says, at any delay from %1 to %2 ms.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Check the tracker&apos;s connection, sign and counts per turn, and that little else moves in the picture.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>SessionText</name>
    <message>
        <source>The last frame is a single picture.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>End its name in .png or .exr.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Timing frame %1 of %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The video has no time, so the sun stands where it did in the probe.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Give the time in the daylight wizard, or as &quot;video.time&quot;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This kind of output cannot be written.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>End its name in .png or .exr for a picture, or in .mp4 or .mkv for a video. An image sequence can also go into a folder.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The frames run from 0 to %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Start the range within them.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The range ends there.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rendering frame %1 of %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Following the daylight to frame %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The result would replace one of the scene&apos;s own files.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choose another output.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Two frames of the sequence would both get this name.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Give every frame a name of its own, or render to a video file.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Only OpenEXR files can hold layers.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>End the name in .exr.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Only the composite view has layers.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choose that view.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The range holds no frames.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Let it end at or after its first frame.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Every frame of the range would get this name.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Put #### in the name, where the frame&apos;s number is to go.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A live camera has no frames to skip to.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Make a recording in the Devices panel, and render from that.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rendering the picture</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The scene has no video.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choose one in the workstation, or add &quot;video&quot; to the scene file.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The scene has no light probe.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choose one in the workstation, or add &quot;environment&quot; to the scene file.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The scene has no camera.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Set one in the workstation, or add &quot;camera&quot; to the scene file.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The scene shows no virtual object, so there is nothing to tune.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add one first.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Preparing the scene</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rendering at the highest quality</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Measuring setting %1 of %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Best at %1 fps or more: %2 (%3 fps, error %4).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No setting holds %1 fps on this machine, so nothing was changed. The fastest: %2 (%3 fps, error %4).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>N %1, M %2, maps %3 px, layer %4%, soft step %5</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>N %1, M %2, maps %3 px, layer %4%, soft step %5, no bounce</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The scene is a showcase, which has no video to draw into.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Use &apos;penumbra showcase&apos; for its pictures.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A showcase has no layers and no numbered frames.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Name one picture or one video.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Drawing the showcase</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>ShowText</name>
    <message>
        <source>Camera</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Scene</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Frame rate</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It cannot be measured until the scene can be drawn.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Waiting for the devices</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It does not answer.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It runs, but has been lost before. Check its cable.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>None is needed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It gives %L1 frames a second.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Its exposure, gain or white balance is automatic, so the virtual objects will not match the video. Lock them in the Devices panel.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Tracker</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It gives %L1 readings a second.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>OSC</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The show will listen on %1, port %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The show will not listen on %1, port %2, until you allow it in the Cues panel.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cues</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There are none, so every object is on show.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 in all, starting with %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It is hidden in the Objects list, so its cues cannot show it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No cue shows it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Files</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>All %1 are there.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Timing the cue %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Slowest cue: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sky camera</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The governor will lower the quality.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Tune it, or switch the governor on.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%L1 frames a second, for a target of %L2. %3</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The camera is lost; its last picture is held.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no camera.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The camera is back after %1 s.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The tracker is lost; its last pose is held.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no tracker.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The tracker is back after %1 s.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The picture cannot be drawn. %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The picture is drawn again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The sky camera is back.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The daylight is measured again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Tracker of %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Looking at the light</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The projectors are too dim for %L1% of the real surfaces in view. Lower the virtual lights.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Use fewer lights, simpler models or smaller pictures.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No longer so: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The tracker of %1 is lost; its last position is held.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is not tracked, and stays at its fixed position.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>ShowcasePages</name>
    <message>
        <source>Change the Output</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Output</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Position</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Aimed at</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Roll</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Clockwise, as seen from behind</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>°</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Picture</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Width and height, in pixels</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Angle</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Across the picture&apos;s width</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Projector</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The output of this computer that it is plugged into</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Without an output it lights only the preview.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Its picture goes there in a show, and while Outputs is on.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Take the Output&apos;s Size</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The lens keeps its angle</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Calibrate and Capture…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reflectance was captured under it, and holds only for the values below. Removing it removes those captures.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Place and lens</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Axis at</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The principal point, in pixels. With lens shift it may lie beyond the picture&apos;s edge</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Light</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Its white</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Intensity</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Of its full white, in the units of a point light</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Black level</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Its black, as a share of its white</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Observer</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The output of this computer that shows the overlay</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Without an output the overlay is only previewed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The overlay goes there in a show, and while Outputs is on.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Eye</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Display</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A screen in a half mirror</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Without them the overlay is what the eye sees, not mirrored</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Place the Screen</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Place the Mirror</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stereo, side by side</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The left eye&apos;s picture is the left half of the overlay</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Eyes apart</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source> m</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Screen</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Half mirror</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Three corners of its picture, named as you face the screen itself. Type them, or drag them on the stage.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Three corners of its reflecting side. Type them, or drag them on the stage.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Top left</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Top right</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Bottom left</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It is %L1 by %L2 m.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 sees the screen in the mirror.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Last seen at %L1, %L2, %L3 m.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No position has arrived yet.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Tracked by FreeD</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Its X, Y and Z replace the eye&apos;s position</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Link</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>UDP</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Serial</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>TCP</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Address</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>For UDP one of this computer&apos;s: 127.0.0.1 hears only its own programs, and 0.0.0.0 every network. For TCP the tracker&apos;s. Or a serial port, such as /dev/ttyUSB0</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Port</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Each observer needs one of its own</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Baud</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Camera no.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Packets with other numbers are ignored</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The first that is heard</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Its origin</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Where the tracker&apos;s 0, 0, 0 lies in the showcase, in metres</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Its heading</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>How far the tracker&apos;s Y is turned from north, clockwise</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The project wants to %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Allow</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Only if you trust whoever made the project</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Name</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Point light</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Area light</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It has keys, so a change here sets the key at the playhead.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Colour</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>At 3.14, a white surface that faces it from a metre away looks white</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Radiance</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A larger light of the same radiance gives more light</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Corners</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It shines on the side from which they run anticlockwise. Turn and scale it on the stage.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Corner %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Motion</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Keys are set in the timeline (Ctrl+T), and cues switch the light in the Cues panel.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Method</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Direct</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Radiosity</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Light comes straight from the virtual lights. Everything may move.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Light also bounces between real and virtual surfaces. When an object or a light has moved, the bounced light takes some seconds to follow. Observers move freely.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Its colour</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ambient</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Light on every surface, which keeps shadows from going black</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cover&apos;s edge</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>How softly an overlay covers the other observers&apos; occlusion shadows. More hides larger errors of registration</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source> px</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Frame rate</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>What the check before the show asks for</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source> fps</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Installation</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Real objects</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Models of what stands in the case, in metres. The projectors paint light and shadow onto them. A plate is enough to start with.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add a Real Plate</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>60 by 45 cm, at Z = 0</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add a Real Model…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Projectors</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Projectors are the only light in the case. Two or more fill each other&apos;s shadows. Place one roughly now; calibration then finds its lens and its place.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add a Projector</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Observers</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>An observer sees the real objects through a half mirror, which adds the virtual ones from a screen. There can be four, fixed or tracked.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add an Observer</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Virtual lights</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Real and virtual objects both look lit by these. A point light casts sharp shadows, and an area light soft ones.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add a Point Light</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add an Area Light</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reflectance</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>One colour in place of the model&apos;s own</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It stands in wherever no capture covers the surface.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>X east, Y north and Z up, in metres</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>ShowcasePictures</name>
    <message>
        <source>Reading %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>its clip sends a vertex to no place</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Laying the captured colours on the real parts</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Dividing the surfaces into patches</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1% of %2 is black, so no projected light shows there.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a real part</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Give it a lighter, matt finish, or correct its albedo.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 lights no real part.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Aim it at them, or calibrate it again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 cannot see the screen in the mirror, so the overlay is black.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Check the corners of both. The screen belongs on the observer&apos;s side of the mirror.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Radiosity is too slow to follow an animation that is playing.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The direct light follows it, and the bounced light waits until it stops.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Letting the light bounce</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Finding which surfaces see each other</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Drawing the pictures</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The projectors are too dim for %1% of the real surfaces that %2 sees.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Dim the virtual lights, or bring a projector nearer or more face-on.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>ShowcaseSteps</name>
    <message>
        <source>%1 of %2 with an output</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Projectors</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add what lights them</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Real objects</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>%n model(s)</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>Add what is in the case</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Observers</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add who looks at them</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Virtual lights</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>%n light(s)</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>Add a light</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Virtual objects</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>%n object(s)</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>Add a model</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Method</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Direct light</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Radiosity</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>ShowcaseThings</name>
    <message>
        <source>Click a corner to move it alone.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Top left</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Top right</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Bottom left</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Moving it overrides its calibration.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Its tracker gives its place.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Screen of %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Mirror of %1</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>SkyText</name>
    <message>
        <source>The picture has %1 x %2 pixels, but the sightings so far are in %3 x %4.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Use pictures of one size, or remove the other sightings.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The sky camera&apos;s calibration was given. No sighting has checked it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It would agree %1 h later. Check the time&apos;s offset, and summer time.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It would agree %1 h earlier. Check the time&apos;s offset, and summer time.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It would agree at the opposite longitude. West of Greenwich is negative.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It would agree at the opposite latitude. South of the equator is negative.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Check the date, the time and the place, and that the model stands level.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The sun stood so high that its bearing is uncertain. Sight it earlier or later.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The shadow is under half a metre long, so a centimetre is over a degree. Use a longer one.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>of the sighting</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>At that time the sun is below the horizon.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Check the time, its offset and the place.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The line to the sun does not point upward.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Click the shadow&apos;s tip first, and then the point that casts it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Click the sun itself, not its reflection.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The sun was seen %L1° high, but stood %L2° high at that time.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>See also that the shadow belongs to the point that you chose.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>North lies at a pan of %L1°. The sun&apos;s height agrees within %L2°.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>So near noon the height would agree even with a clock that is an hour out. Make sure of the time&apos;s offset.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The picture has %1 x %2 pixels, but those before it have %3 x %4.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Use pictures of one camera, as it gave them.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Looking for the sun</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>line %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The table has only one of the columns u and v.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add the other.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Line %1 has neither a pixel nor a picture.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Give it u and v, or a file.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The sun is not clear in this picture.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It was left out.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>of a sighting</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The sightings do not lie on the sun&apos;s path: %1 of %2 are more than %L3° off.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Check the place, and each sighting&apos;s time and offset.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The sky camera shows the sun within %L1° (median of %2). Its axis is %L3° from the zenith, and the picture&apos;s top points to %L4°.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The sightings span only %L1° of the sun&apos;s path, which leaves the rest of the sky uncertain. Add some from two hours earlier or later.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The sightings scatter. Use pictures in which no cloud touches the sun.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>If the camera stands level, the times are out: an hour looks like a lean of up to 15°. Check their offset, and the longitude.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Left out, as not on the sun&apos;s path: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The picture is mirrored, which is allowed for.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The sky camera has %1 of the %2 sightings of the sun that it needs.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add pictures from other times of day, an hour or more apart.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>At %1 the sun is below the horizon.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Check that time, its offset and the place.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The sighting at %1 lies outside a picture of %2 x %3 pixels.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Check the size, and that u counts columns and v rows.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The sky camera gives %1 x %2 pixels, but was calibrated for %3 x %4.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Set it to that size, or calibrate it again in Calibrate &gt; Daylight.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The sky camera&apos;s picture is white all over.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Shorten its exposure.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The sky camera&apos;s picture is black by day.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Uncover it, or lengthen its exposure.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>SurveyText</name>
    <message>
        <source>Reading the probe</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The project has no video.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Use the probe, or choose the video first.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Taking the light out of the probe</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nothing has checked north, for the probe shows no sun.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sight a shadow on a sunny day.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 of %2 samples are clipped or disagree.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Check the video&apos;s time and exposure, and that the model lies on the picture.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no video to try it on.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The daylight is set up, and can be trusted.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The daylight can be used, but something is in doubt.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The light will be wrong as things stand.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sun and sky are measured, from %1 samples in the sun and %2 in the shade.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Only sunlit surfaces are in view, so the sky is kept as it was.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>To measure it, have a real shadow on a trusted surface in view.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Only shade is in view, so the sun is kept as it was.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>To measure it, have a sunlit, trusted surface in view that is not clipped.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nothing trusted is in view, so the last good light is kept.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Aim at modelled ground or walls that the probe shows too, or paint them in Calibrate &gt; Daylight.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It is night. There is no sun, and what light there is counts as sky.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Preview: the virtual objects have the light of a clear day, not the video&apos;s.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1, sun below the horizon</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>north</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>north-east</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>east</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>south-east</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>south</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>south-west</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>west</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>north-west</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1, sun %2° high in the %3</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Give the site&apos;s latitude and longitude.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Any map shows them. Two decimals are enough.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The project has no light probe.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Make one by day in Calibrate &gt; HDR Light Probe, note the time, and come back.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Give the time at which the probe was taken.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Four minutes move the sun by up to a degree.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>By this time and place the probe was taken at night.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Check the time, its offset and the signs of latitude and longitude, or take a probe by day.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The probe: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No clock at this longitude has that offset. West of Greenwich both are negative.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The video: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The video has no time, so the sun will stand where it did in the probe.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 in the sun, %2 in the shade, %3 left out</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>N</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>E</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>S</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>W</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>TableText</name>
    <message>
        <source>The table has more than %L1 lines or %L2 cells.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Check that it is the right file, or split it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The table has no column &quot;%1&quot;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Start it with a row that names these columns: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>More than one column could be &quot;%1&quot;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Remove or rename all but one.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Line %1 starts with the spreadsheet&apos;s error %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Correct that cell&apos;s formula, and save the table again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Line %1 starts with #.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It is left out as a comment.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Line %1 has %2 cells, but the header has %3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Name every column. With decimal commas, separate the cells by semicolons.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Line %1: &quot;%2&quot; may be thousands or decimals.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Use one decimal mark throughout, and no thousands separator.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Line %1 has no value for &quot;%2&quot;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Line %1: &quot;%2&quot; is not a number for &quot;%3&quot;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Give a plain number, without a unit or a thousands separator.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>Task</name>
    <message>
        <source>Cancelling…</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>ThingDrag</name>
    <message>
        <source>Turned by %L1°</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Scaled by %L1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>At X %L1, Y %L2, Z %L3 m</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Turn %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Scale %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Move %1</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>TrackSheet</name>
    <message>
        <source>Each virtual object gets a track here.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Seconds</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add a key, move the playhead on, and move the object.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>penumbra::AssetWatch</name>
    <message>
        <source>Update %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 has changed, and is read again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Find %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Files of its kind (*%1)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Relink %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 was found.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 was found, and %2 more with it.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>penumbra::Autosave</name>
    <message>
        <source>The autosave failed, so save often. %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Recover Unsaved Work</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Penumbra ended with unsaved changes to %1, from %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Penumbra ended in the middle of a wizard, in %1, on %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Recover</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Unsaved work was kept, but cannot be read. %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ask &amp;Next Time</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Discard</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>penumbra::BracketTree</name>
    <message>
        <source>Photograph</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Time (s)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>f-number</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>ISO</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Direction %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Direction %1, through a filter</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Drop a folder of photographs here.
JPEG, PNG, TIFF and RAW are sorted into brackets.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a number above zero.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Type a time as 1/250 or 0.004.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Change a Photograph</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>penumbra::CalibrateMenu</name>
    <message>
        <source>Connecting the Camera</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Calibrate</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Camera &amp;Intrinsics…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pan-Tilt &amp;Fixpoints…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>HDR Light &amp;Probe…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Daylight…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Shadowing Planes…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Projector and &amp;Reflectance…</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>penumbra::CameraMarksPage</name>
    <message>
        <source>The Camera&apos;s Place</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Click a corner of the model, and then the same corner in the camera&apos;s picture. Mark eight or more, not all in one plane. The wheel zooms, and the arrow keys move a mark.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Take a New Picture</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The Camera Has Moved</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Clears its marks. The simulated camera is moved for you</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Use the Project&apos;s Camera</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>For one whose lens and place are calibrated already</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Move Camera</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The camera&apos;s pictures are not of the calibrated size.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Clear its marks, and mark again.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>penumbra::CheckDialog</name>
    <message>
        <source>Check Before the Show</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Start the Show</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>penumbra::ClipChooser</name>
    <message>
        <source>Clip</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No clip</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 (not found)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>One of the model&apos;s own animations</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The model has no animations of its own</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Change the Clip</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>penumbra::CuesPanel</name>
    <message>
        <source>Preview it in the picture</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Start at the Chosen C&amp;ue</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Edit the &amp;Cues</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>C&amp;heck Before the Show…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open the &amp;Log</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A cue says which virtual objects are visible and playing. In the show, a key or a clicker steps from one cue to the next. Without cues, every object is on show.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cues</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add a Cue</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Adds a cue after the chosen one, with the same objects</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Remove</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Earlier</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Later</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Name</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>What the console, OSC and --cue call it</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The cue&apos;s objects</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Visible</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Playing</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fade</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>How long objects take to come and go</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source> s</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Hold</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>How long the cue stays after its fade, when the show loops</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Start its animations again</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Otherwise an object&apos;s animation starts when it appears, and goes on through later cues</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>While this panel is in view</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cue %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Remove a Cue</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Move a Cue</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Change the Cue&apos;s Objects</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 (hidden in the Objects list)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1, %2 × %3</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1, not connected</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Screen</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Where the audience looks. Automatic takes a second screen if there is one</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open the console with one screen too</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>In the show, C opens and closes it</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The Folder for Screenshots and Recordings</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Record to</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Remote control by OSC</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>While the show runs</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Listen on</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>127.0.0.1 for programs on this computer, 0.0.0.0 for every network</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Port</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>UDP; 0 takes any that is free</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reply port</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Where the controller listens for the status; 0 answers where it asked from</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Anyone who can reach this address could run the show.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Allow</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Remembered on this computer</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The show</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Check…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Start (F11)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Loop through the cues unattended</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Each stays for its hold time</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>penumbra::DaylightNorthPage</name>
    <message>
        <source>North</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The yellow lines are the shadows that the model casts. If they lie on the real ones, north is right already.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Find North by the Probe&apos;s Sun</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Needs no click, if the sun was out</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Or by clicking</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sight</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A shadow</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The sun</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Click the middle of the sun.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Now click the point that casts it. The click snaps to a corner of the model.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Click the tip of a shadow, or a corner of one. The wheel zooms.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Result</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Clockwise from the model&apos;s +Y, seen from above. Typing it drops the sighting</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>°</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Shadow&apos;s tip</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>X, Y and Z in metres</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cast by</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>X, Y and Z in metres. Type them for a pole that is not in the model</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Tip</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sun</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No real model lies under that click.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choose a shadow of something that is modelled, on a surface that is too.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The probe shows no clear sun.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Click a shadow or the sun in a sunny frame of the video.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The video has no time.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Go back and give it, or use the probe.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Find North</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>penumbra::DaylightPage</name>
    <message>
        <source>The work was stopped.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Go back and come here again to repeat it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Picture</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The video</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The probe</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Take a Later Frame</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>For one with sun, or without people</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>As in %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Now</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>By this computer&apos;s clock</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>penumbra::DaylightPanel</name>
    <message>
        <source>Preview a clear day at another time</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The light is now the probe&apos;s, and never changes. Outdoors it can follow sun and cloud all day, measured in the video.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Set Up Daylight…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Place, times, north, trusted surfaces and the sky camera</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Follow the daylight</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Otherwise the light is the probe&apos;s</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Simulated cloud</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>From 0 for a clear sky to 1 for an overcast one</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Span of the plot</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Last minute</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Whole day</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Irradiance in the video&apos;s units: of a surface that faces the sun, and of open ground from the sky</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Lights the virtual objects, and casts their shadows, as at that time. The video stays as it is</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Time of day</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>From midnight to midnight</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Samples</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Relit map</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Trusted surfaces</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Albedo</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Normals</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sky exposure</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sky camera</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Show</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The wheel zooms</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No frame has been measured yet.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No sky camera gives a sky.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nothing to show yet.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The sky, with the sun taken out</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>All round, from where the probe was taken</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sun %L1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sky %L1</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>penumbra::DaylightPlacePage</name>
    <message>
        <source>Place and Times</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>They say where the sun stands. The chart shows its way on the probe&apos;s day, as on a map.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Latitude</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>South of the equator is negative</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>°</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Longitude</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>West of Greenwich is negative</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>In decimal degrees. South and west are negative.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Probe taken</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Video begins</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A time ends in its clock&apos;s offset from UTC, with summer time.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The camera&apos;s frames take this computer&apos;s time, now %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The video&apos;s frames have their own times.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The sun&apos;s way appears here once the place is given.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Change %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Video</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Probe</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>penumbra::DaylightPlot</name>
    <message>
        <source>Sun and sky over time</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>hour of the day</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>seconds</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>penumbra::DaylightResultPage</name>
    <message>
        <source>Verdict</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The light as it is measured in a frame of the video. Finish makes the project follow the daylight.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Try a Later Frame</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no frame of the video to show.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>penumbra::DaylightSkyPage</name>
    <message>
        <source>Sky Camera</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This is optional. A fish-eye camera that looks straight up tells which parts of the sky are bright.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sightings of the sun</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add three or more, spread over at least two hours. They are kept with the project, so you can come back for the next.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Take a Picture</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open a Picture…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Taken</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add Sighting</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Remove</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Import Table…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Take a picture, or open one that the sky camera took.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Without a sky camera, the sky keeps the probe&apos;s pattern, and its colour and strength follow the video.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1    %L2° off</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sun</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The sun is ringed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Click to move the ring if it is wrong, see that the time is the picture&apos;s, and add the sighting.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The sun is not clear in this picture.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Click it if you can see it, or wait for the cloud to pass.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open a Picture of the Sky</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Import Sightings: time,file or time,u,v</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Tables (*.csv *.tsv *.txt)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The table names no picture, so their size is unknown.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Take or open a picture first.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Import Sightings</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No sun is marked.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Take or open a picture, and click the sun in it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add a Sighting</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Remove Sightings</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Source</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No sky camera</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A picture or a video file</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>USB or capture card (V4L2)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Network (RTSP)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>GStreamer pipeline</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>FireWire</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>GenICam (GigE, USB3)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Simulated</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>File</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choose the Sky Camera&apos;s File</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Address</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A device&apos;s file, number or name, a URL or a pipeline, as in the Devices panel</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The project wants to %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Allow</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Only if you trust whoever made the project</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sky begins at</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Below this height are trees and roofs, and the sky is continued from above</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>°</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>penumbra::DaylightSurfacesPage</name>
    <message>
        <source>Trusted Surfaces</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The light is read on the green surfaces. Paint out glass, water, polished metal, leaves, and whatever moves or gets wet.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source> m</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Show</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Trusted surfaces</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Albedo</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Normals</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sky exposure</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Only what the probe shows can be trusted, and never the edges of surfaces or of the probe&apos;s shadows.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The colours with the light taken out. If the probe&apos;s shadows are still here, or are doubled by bright ones, its time, north or the model is wrong.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Which way each surface faces: red for +X, green for +Y and blue for up.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>How much of the sky&apos;s light a surface gets. Open ground is white.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Brush</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Paints</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Not trusted</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Trusted</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Width</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>On the site, not in the picture</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Return to the Guess</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Removes all that was painted</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Remove the Paint</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No surface is trusted, so the light cannot follow the video.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Model the ground and the walls, and paint the matte ones as trusted.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Paint</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>penumbra::DaylightWizard</name>
    <message>
        <source>Daylight</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Set Up Daylight</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>penumbra::DevicePanel</name>
    <message>
        <source>Camera</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Source</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>None: video from files</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>USB or capture card (V4L2)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Network (RTSP)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>GStreamer pipeline</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>FireWire</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>GenICam (GigE, USB3)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Simulated</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Recording</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Size</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>To ask the camera for; 0 takes what it gives</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Frame rate</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>To ask the camera for</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source> fps</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Site</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choose a Site to Film</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>File</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Play a Recording</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Device</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Address</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A password in it is saved with the project</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pipeline</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>As for gst-launch, without a sink</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Number</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>On the bus, from 0</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Its name or IP address. Find asks on all of this computer&apos;s networks</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Name or IP address</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Find Cameras</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Exposure</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>In milliseconds; for FireWire in the driver&apos;s steps</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Gain</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>In dB; for V4L2 and FireWire in the driver&apos;s steps</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>White balance</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The colour temperature of the light</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source> K</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Exposure, gain and white balance cannot be reached from here. Lock them in the camera&apos;s own settings, or in the pipeline.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Lock</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Change %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>(auto)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>(none)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>(%L1)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source> ms</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Take the True Calibration</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Skips the wizards, or shows what they should find</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The simulated head sends the FreeD</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Otherwise the simulated camera looks where another program&apos;s FreeD says</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Camera and &amp;Tracker</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Rehearse on the Simulated Rig</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rehearsal</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>With no hardware at hand, practise on a simulated camera and head whose lens, place, lean and delay are hidden until you calibrate them.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rehearse on the Simulated Rig</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>State</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A frame is dropped when a newer one comes before it is drawn</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Tracker</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reading</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>As the tracker tells it, before any calibration</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Latency</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>From a frame&apos;s arrival to the finished picture</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%L1 ms</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>None</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Video delay</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>How much later a frame arrives than the reading of its moment. The pan-tilt wizard measures it</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The project wants to %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Allow</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Only if you trust whoever made the project</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Take the Camera&apos;s Size</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The lens keeps its field of view</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1: the video will drift away from the probe&apos;s light. Lock it below.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Play a Recording…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>In place of the camera and the tracker</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Find…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>None was found</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rehearse</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Protocol</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>None: a fixed camera</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>FreeD</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>VISCA</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Lines of encoder counts</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Link</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>UDP</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Serial</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>TCP</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Plain UDP</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sony over IP</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Listen on</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>An address of this computer: 127.0.0.1 hears only its own programs, and 0.0.0.0 every network</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Of the head</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Port</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Serial port</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Baud</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Camera no.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Other cameras&apos; packets are ignored</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The first that is heard</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>X, Y and Z move the camera</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Head no.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Its place in a serial chain</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Counts a turn</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Of pan and of tilt, in 360 degrees; see the head&apos;s manual</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reverse pan</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The reading must grow as the camera turns right</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reverse tilt</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The reading must grow as the camera turns up</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>penumbra::DeviceWatch</name>
    <message numerus="yes">
        <source>Lost %n time(s)</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>Lost; trying again</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Not connected; trying again</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Connecting…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Running, %L1 fps, %L2 dropped</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>colour</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Bayer RGGB</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Bayer BGGR</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Bayer GRBG</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Bayer GBRG</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 × %2, %3, %4 bits</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>From the recording</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>None: the camera is fixed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Running, %L1 Hz, %L2 damaged</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>None</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>pan %L1°, tilt %L2°</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>roll %L1°</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>at %L1, %L2, %L3 m</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The camera is lost; its last picture is held.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No camera.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The tracker is lost; its last pose is held.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No tracker.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>exposure</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>gain</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>white balance</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Automatic %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No camera</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No tracker</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>penumbra::DoctorDialog</name>
    <message>
        <source>Check This Computer</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Copy as &amp;Text</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>penumbra::Document</name>
    <message>
        <source>Untitled</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Floor</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Wall</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Box</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cylinder</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>penumbra::DropTarget</name>
    <message>
        <source>Drop models, a light probe, footage or a project</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Import</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Change the Video</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The footage is now the project&apos;s video.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Change the Light Probe</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is now the light probe. Check where it was taken.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>penumbra::FileMenu</name>
    <message>
        <source>&amp;File</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open &amp;Recent</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;New</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Open…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open a Project or a Scene File</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open &amp;Demo</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Re&amp;load Models, Probe and Video</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Save</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save &amp;As…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Import a Model…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Import a Model</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Find &amp;Missing Files…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open Demo</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Unsaved Changes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save the changes to %1?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save the Project as a Folder</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save As</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 holds another project. Replace it?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Another program has saved %1 since it was opened here. Replace what it saved?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Saved in %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Untitled</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Export &amp;Picture…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Export &amp;Video…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Export &amp;Frames…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Export Frames</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>frames</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Export a Ran&amp;ge of Frames…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Export La&amp;yers for Compositing…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Export Layers</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>OpenEXR with layers (*.exr)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>layers</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Export S&amp;cene File…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Export a &amp;Hand-over Report…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Export Scene File</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Exported to %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Export a Hand-over Report</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>PDF documents (*.pdf)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Export Picture</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>picture</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Export Video</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Length in seconds:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>video</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Export</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>penumbra::FixpointChooser</name>
    <message>
        <source>Fixpoints</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>done</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>to do</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>penumbra::Form</name>
    <message>
        <source>Change %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>None</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choose…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Lights N</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>How many lights the probe is cut into</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Shadowed M</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>How many lights get shadow maps; at most N</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>penumbra::FrameTimePlot</name>
    <message>
        <source>ms per frame</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>╌&amp;nbsp;target&amp;nbsp;%1&amp;nbsp;ms</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>penumbra::HdrInspector</name>
    <message>
        <source> stops</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>False colour</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Mark clipped and unseen</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A ball of 18% grey and a mirror ball, lit by the probe</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stops above middle grey, at this exposure</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Auto</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>View at</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Point at the picture to read a pixel. The wheel zooms.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Dynamic range: %1 stops, from %2 to %3</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Dynamic range: over %1 stops, from %2 to %3, where it clips</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>(lost in noise)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>(not seen: filled in)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>(clipped: really more)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pixel %1, %2:   R %3   G %4   B %5   luminance %6   %7</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>clipped</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>penumbra::HelpMenu</name>
    <message>
        <source>&amp;Help</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Check This Computer…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;About Penumbra</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>About Penumbra</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Virtual objects in video of a real place, with its light and shadows.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The German, Danish and Japanese texts are machine translations.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Language</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Language</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The language changes when Penumbra next starts.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>As the System&apos;s</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 (machine translation)</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>penumbra::ImportDialog</name>
    <message>
        <source> m</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Import %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Name</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Use as</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A virtual object</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A part of the real site</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Size</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Triangles</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Import</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Up a&amp;xis</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>As the file states</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Z</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Y</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Tip it</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Not at all</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Forward</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Backward</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>To the right</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>To the left</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Upside down</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>For a model that still does not stand upright</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Un&amp;it</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>From the height</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Type the true height if you know it, and the unit follows</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Height</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 × %2 × %3</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>That is an unusual size. Choose another unit, or type the height.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This format states no unit and no up axis, so both are guessed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It keeps its own coordinates, and only its shape is used.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It will stand on the floor, where the camera sees it.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>penumbra::KeyCommands</name>
    <message>
        <source>Add a Key</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Remove a Key</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Change the Easing</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Move a Key</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>penumbra::LensBoardPage</name>
    <message>
        <source> mm</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save as &amp;PDF…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The Board</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Describe the board that you have, or print this one. Set the camera&apos;s zoom and focus as they will be used, and lock them.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pinhole: up to about 110° across</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fish-eye: wider, beyond 180° too</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Chessboard</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>ChArUco</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Circles</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Staggered circles</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Smallest A size that fits</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Lens</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Kind</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Board</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>P&amp;attern</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Columns</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Rows</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Spacing</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Marker</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Dictionary</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Printing</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pap&amp;er</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Import a Lens…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>E&amp;xport the Project&apos;s…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>OpenCV and ROS Files</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Count the inner corners, where four squares meet. The spacing is a square&apos;s side. All of the board must be in view.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Count the squares. The spacing is a square&apos;s side. A part of the board is enough, so it reaches the picture&apos;s corners best.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Count the circles. The spacing is from one middle to the next. All of the board must be in view.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Count the circles in one row, and all the rows. The spacing is from one row to the next. All of the board must be in view.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 × %2 mm</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The views that you took are of another board. Remove them?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Change the Board or the Lens</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>penumbra::LensDraft</name>
    <message>
        <source>Solving for the Lens</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Change the Kind of Lens</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Looking for the Board</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add Views</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Change the Board</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>penumbra::LensResidualCloud</name>
    <message>
        <source>Residuals</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Right (px)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Up (px)</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>penumbra::LensResidualsTab</name>
    <message>
        <source>Strokes are %1 times as long as the residuals. Where neighbours agree, the cause is not noise.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>penumbra::LensResultPage</name>
    <message>
        <source>The Lens</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Finish gives this lens to the project&apos;s camera.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>E&amp;xport…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>How far from its true place this lens may put a point, in pixels: one standard deviation. Views of the board in the bright parts help most.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Residuals</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Before and &amp;After</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Uncertainty</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Picture to compare</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>As taken</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Without the distortion</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>What is straight in the room should be straight on the right. The wheel zooms.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Read from %1. A file does not tell how far its lens can be trusted.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The connected camera&apos;s pictures are %1 × %2, which is not this lens&apos;s size. Calibrate it in the mode in which it will be used.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The camera&apos;s picture</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A square grid</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Solve as a Fish-eye</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Solve as a Pinhole</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This lens cannot be trusted. Give it to the camera all the same?</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>penumbra::LensViewList</name>
    <message>
        <source>Views</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>View</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>State</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Left out. %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 px RMS</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 points found</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>penumbra::LensViewsPage</name>
    <message>
        <source>Take views &amp;automatically</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Take Now</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Re&amp;move</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Show the Camera</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Show the Coverage</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Views of the Board</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Show the board in every part of the picture, tilted in different ways. The hatched parts have not been covered yet.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Waiting for the camera…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Drop photographs, a folder or a video here.

To work live, connect a camera under Video, and open this wizard again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add &amp;Photographs…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add a &amp;Video…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Undo</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Redo</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add Photographs</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add a Video</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Remove Views</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 of %2 positions, %3% covered</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add ten or more views of the board.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>That is enough. Go on to the result.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The board is not seen.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Hold it still.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The board is blurred. Give it more light, or hold it in focus. If it never gets sharper, press Take Now.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is a view like this already.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This view is worth taking.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>More views do no harm.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A photograph like that would add most. You may go on without it.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>penumbra::LensWizard</name>
    <message>
        <source>Camera Intrinsics</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Import the Lens</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Calibrate the Lens</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>penumbra::LightingPanel</name>
    <message>
        <source>Show their difference</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Click a light to solo, mute or trim it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Selected light: %1%, %2° wide, on a real surface.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Selected light: %1%, %2° wide, far away.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Shadow maps cover %1% of the power.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Light</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The arrow keys step through the lights</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Trim</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Multiplies this light&apos;s power</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source> ×</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Solo</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>While any light is solo, the others are dark</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Mute</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reset All Lights</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Quality</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The classic pipeline is on, under Finish. It has no further settings.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 px</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Map size</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The side of an object&apos;s largest shadow map</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Softness</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Scales the width of every light; 1 is true to the probe</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Layer scale</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pixels of the virtual layer to one of the video</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Soft light</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>How finely soft light on real surfaces is computed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Every pixel</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Every 2nd pixel</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Every 4th pixel</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Every 8th pixel</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Still objects</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>How objects without an animation shade the site</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Shadow maps</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Shadowing planes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Bounce light off virtual objects</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Delete</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Preset</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Named settings, saved in the project</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>None</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Apply a Preset</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Delete a Preset</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save a Preset</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Name (a preset of the same name is replaced):</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Split view</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Compare with</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Draws a second setting on the right. A snapshot keeps the settings as they are when it is chosen</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nothing</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Snapshot</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Highest quality</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>penumbra::LiveBoard</name>
    <message>
        <source>Live view %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Take a View</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>penumbra::LiveLoop</name>
    <message>
        <source>Preparing the scene</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The renderer failed: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Undo the last change, or lower the quality.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Drawing the picture</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>penumbra::MainWindow</name>
    <message>
        <source>Steps</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Objects</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Warnings</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Inspector</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Lighting</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Performance</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Devices</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Daylight</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cues</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Timeline</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Undo</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Redo</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Start the Show</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The picture alone, on the full screen (F11); Esc leaves</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Show</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Views</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1[*] – Penumbra</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Start Show</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ne&amp;xt Panel</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pre&amp;vious Panel</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>penumbra::MarksPage</name>
    <message>
        <source>The model: click a corner, or drag to turn it</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fiducials</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add One by Its Coordinates</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>For a point that is no corner of the model</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Mark</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Place</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>X, Y and Z in metres</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Remove It</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>With its marks in every picture</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Remove Fiducial</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Result</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The lens is known</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>From a board, or as the project has it. Four fiducials then do</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The project&apos;s lens is for pictures of another size.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Calibrate the lens first.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add Fiducial</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No fiducial is chosen.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Click a corner of the model first.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Mark Fiducial</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The lens and the pose are as the project states them, and nothing has checked them.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Go on only if the model&apos;s edges lie on the real ones.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1, not marked</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1, off by %2 px</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Orange lines are the residuals, %1 times enlarged.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1, left out</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>penumbra::ObjectsPanel</name>
    <message>
        <source>Virtual</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Real</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Show %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Hide %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add a &amp;Virtual Object…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add a Real &amp;Model…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add a Level &amp;Floor</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Trace a Floor</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Trace a &amp;Wall</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Trace a &amp;Box</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Trace a &amp;Cylinder</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Duplicate</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>R&amp;emove</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Lights</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Projectors</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Observers</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Screen</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Mirror</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>penumbra::OscServer</name>
    <message>
        <source>OSC is off: the project wants to %1. If you trust it, press Allow in the Cues panel, or give --allow-devices.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>OSC listens on %1, port %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>OSC cannot listen on %1, port %2: %3. It keeps trying.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>OSC messages come faster than %1 a second, and some are dropped.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A datagram from %1 holds no OSC message that can be used.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The OSC message %1 from %2 is unknown, or its arguments are.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>penumbra::OutputWindow</name>
    <message>
        <source>None</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A window, to rehearse</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 (not connected)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 (%2 × %3)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 has no output.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choose one in its inspector.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is unplugged: there is no output called %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Connect it and switch it on, or choose one of: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 has a picture of %2 × %3, but its output is %4.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Set the output to that resolution, or calibrate again. Until then the picture is stretched.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>penumbra::PerformancePanel</name>
    <message>
        <source>Use a Measured Setting</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Target</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The frame rate that the tuner and the governor hold</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source> fps</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Tune</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Measures settings on this machine and applies the best for the target</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Governor: hold the target while playing</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Lowers the map size, the soft light and the layer&apos;s scale when frames are late</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>penumbra::PictureView</name>
    <message>
        <source>Picture</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>penumbra::PlaneBakePage</name>
    <message>
        <source>Ba&amp;ke</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Bake</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Each plane gets a basis image for each light of a dome. Live, they are weighted by the sky of the moment, and the sun gets a sharper image of its own.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>All, weighted by the probe</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>One light of the dome</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The shadows on the plane</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nothing is baked yet.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Plane</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Lights</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Azimuth</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Elevation</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Baking the Shadowing Planes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Baked. %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The bake holds under any sky and from any viewpoint. Bake again after moving a plane, a real part or an object without an animation.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The bake was stopped.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Press Bake to go on. The planes that were finished are kept.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>penumbra::PlaneDraft</name>
    <message>
        <source>Reading the Models</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Plane %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Propose Planes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add a Plane</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Remove a Plane</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>penumbra::PlanePlacePage</name>
    <message>
        <source>Place the planes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Objects without an animation cast their shadows only on real surfaces that lie on a plane. Cover those that the camera will see.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Shadowing planes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Plane</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Size</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Catches</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Undo</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Take back the last change</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Remove</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Remove the selected plane</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Propose</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Replace the planes by one on each flat part of the site</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Add</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add a plane where most of the shadows are missed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%L1 × %L2 m</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%L1%</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>penumbra::PlaneWizard</name>
    <message>
        <source>Shadowing Planes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Bake the Shadowing Planes</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>penumbra::PresenterConsole</name>
    <message>
        <source>Presenter&apos;s Console</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The live picture</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cues</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Log</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Previous</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Page Up</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Next</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Page Down</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Blackout</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Freeze</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Objects Off</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pause</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Space</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Loop</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Screenshot</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Record</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Leave</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Esc</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No cues</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The audience sees black</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The audience sees a frozen picture</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Loading</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Paused</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Live</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 fps</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>next cue in %1 s</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>penumbra::PreviewView</name>
    <message>
        <source>%1 mm</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 cm</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 m</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Preview</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Drag, or use the arrow keys, to walk round it</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Drawing…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The mug is 10 cm high.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The person is 1.75 m tall.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The bus is 12 m long.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 A square is %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Up, %1</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>penumbra::ProbeDraft</name>
    <message>
        <source>Making the Probe</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The probe is not turned to the site, so shadows may fall the wrong way.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Match it to the video, or click fixpoints in it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Its exposure is not matched to the video, so objects may be too bright or too dark.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The probe&apos;s heading is set.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Its exposure is set.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It is in the video&apos;s units.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The work was stopped.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Try again when you are ready.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>penumbra::ProbeFinishPage</name>
    <message>
        <source>Result</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The probe is now level with the site and in the video&apos;s units: at 0 stops it should look as the video does.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Folder for the OpenEXR file</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>C&amp;hoose…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Folder for the Probe</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It gets a new name there, so no earlier probe is lost. The photographs stay where they are.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The folder&apos;s whole path is needed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choose a folder for the probe.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Writing the Probe</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Make the Light Probe</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>penumbra::ProbeFusePage</name>
    <message>
        <source>Fuse</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No seam should show. Paint out the tripod and yourself, and restore any lamp that is clipped.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 x %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Change the Size</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Size</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Lens</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Equisolid</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Equidistant</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stereographic</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Calibrated, from a file…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Calibrated, the project&apos;s</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Projection</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Estimate</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Field of view</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a and b of 1 + a r² + b r⁴, with r = 1 at the rim</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Vignetting</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Paint out</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Radius</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Where I Click</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The &amp;Tripod</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Paint Out the Tripod</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>C&amp;lear</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Clear the Paint</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Restore clipped lamps from a grey card</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Click the &amp;Card</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A matte card that lies face up near the camera, in the light of the clipped lamps</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The card&apos;s reflectance</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Remo&amp;ve</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Remove the Grey Card</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>grey card</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Load a Lens</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Calibrations (*.yml *.yaml *.xml *.json *.txt)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choose the Projection</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Paint Out</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Mark the Grey Card</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>penumbra::ProbeMergePage</name>
    <message>
        <source>Merge</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Look at each direction for ghosts and clipped lamps. If the circle is off the rim, drag its middle or its edge.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Align exposures</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Remove ghosts</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source> stops</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>measured</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Filter</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Image circle: x, y, diameter</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fin&amp;d</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Find the Circle</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Camera&apos;s response</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reco&amp;ver</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Recover the Response</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Save…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Load…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Move the Circle</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Load a Response</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Tables (*.csv)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no response to save.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Merge a bracket of photographs first.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save the Response</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No image circle was found.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Drag the dashed one onto the rim, or go on and choose a calibrated lens.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Direction %1: %2</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>penumbra::ProbePage</name>
    <message>
        <source>Try Again</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Change a Number</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>penumbra::ProbeRegisterPage</name>
    <message>
        <source>Register</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Say where the probe stood, and turn it until the site&apos;s edges lie on it. Then match its exposure to the video.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Correct the position too</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Show the site&apos;s edges</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source> m</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stood at</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>While matching to the video, or from four fixpoints or more</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>By the Video</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>By Fixpoints</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>By Hand</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Match &amp;Exposure and White Balance</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Aim the camera at detail that the probe shows too, with nobody in view.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The probe is compared with the first frame of the project&apos;s video.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Match to the Video</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Heading</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pitch</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Roll</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Of the middle of the map. The heading runs clockwise from north.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source> stops</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Exposure</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Red, blue</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reading the Site</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Matching the Video</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Match the Video</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>penumbra::ProbeSightings</name>
    <message>
        <source>Pick a corner here or in the list, then click it in the probe.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>For&amp;get Click</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Forget a Click</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1: off by %2°</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Point %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Click a Fixpoint</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1, about here</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>penumbra::ProbeSourcePage</name>
    <message>
        <source>Photographs</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Shoot a bracket in each direction from where the virtual objects will stand: manual mode, fixed white balance, 2 stops apart, down to where no lamp is white.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fish-eye brackets</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Dual fish-eye frames</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A mirror ball</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A cube map</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A lat-long map</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A sweep of the rig&apos;s camera</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choose the Source</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Made from</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add &amp;Folder…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add Photographs</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add F&amp;iles…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Photograph the &amp;Simulated Site</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Move To</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Remo&amp;ve</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Remove Photographs</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choose a photograph to see it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No camera is connected.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Connect one in the Devices panel, or use photographs.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Exposure times that are missing: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Double-click in the table to type them.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>One direction covers only half of the sphere.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add the opposite one.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Directions: %1. Photographs in use: %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Adding Photographs</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add Photographs or a Finished Map</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Photographing the Simulated Site</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Photograph the Simulated Site</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Move Photographs</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Direction %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A New Direction</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Direction %1, Through a Filter</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reading the Photograph</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>penumbra::ProbeSweepPage</name>
    <message>
        <source>Sweep</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The camera brackets one view after another. Keep the site empty and the light steady until it is done.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No view has been taken yet.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Let the head turn</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pan through</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Tilt from, to</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Sweep</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Or turn it by hand</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add This &amp;View</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Start &amp;Again…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The pan-tilt head is not calibrated, so the views may not meet.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Calibrate it first.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nothing of the sphere is covered yet.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sweeping</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Throw away the views that were taken?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Start Again</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>penumbra::ProbeView</name>
    <message>
        <source>The probe has not been read.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>shadow map</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>ambient</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>dark</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>penumbra::ProbeWizard</name>
    <message>
        <source>HDR Light Probe</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>penumbra::ProjectorMarksPage</name>
    <message>
        <source>The Projector&apos;s Place</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Let Gray codes find it. Or choose a fiducial, click in the projector&apos;s picture, and move the cross hair with the arrow keys until it lies on the real one.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The projector&apos;s picture</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>What the camera sees</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Find It by Gray Codes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The camera reads stripes on the real parts</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Project</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The model&apos;s edges, as a check</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The cross hair</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Take a New Picture</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Clear Its Marks</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Clear Marks</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Read Gray Codes</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>penumbra::RangeDialog</name>
    <message>
        <source>Numbered PNG pictures</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Numbered OpenEXR pictures, linear</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Numbered OpenEXR layers for compositing</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Lossless video</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>H.264 video</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Export a Range of Frames</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;First frame, from 0</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Last frame</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Step</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>2 takes every second frame</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Write as</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Renders the same frames of the project as it was last saved</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>On a f&amp;arm</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Export…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>frame-####</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>frames</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>penumbra::RecordingRow</name>
    <message>
        <source>Record Video and Poses</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>take-%1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Recording: %L1 s, %L2 frames, %L3 missed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stop Re&amp;cording</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Re&amp;cord Video and Poses…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stop Recording</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Record Video and Poses…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%L1 frames are in %2; %L3 were missed.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>penumbra::ReflectanceBenchPage</name>
    <message>
        <source>Projector and Camera</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Darken the room, and aim both at the real parts. One projector is measured at a time.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The test shows what the camera sees.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rehearse on the simulated rig</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It stands in for both, and differs a little from what the project says</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add a Projector</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Camera</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Exposure</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>From the project&apos;s own. It may change between captures</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>stops</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Frames</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>So many are averaged, against noise and a DLP&apos;s colour wheel</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Test, and Find Exposure and Delay</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The projector shows white and black</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Next</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Lenses</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Flat real parts do not tell a lens, and need a board</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Find them on the real parts</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Find them with a board first</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Projector</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Measure</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Output</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The projector takes its size</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Delay</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>From sending a picture until it is shown</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>ms</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The project has no projector.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add one.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No camera is connected.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Connect one in the Devices panel, or rehearse on the simulated rig.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The camera sees the projection, but its exposure is not locked.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Lock the exposure, the gain and the white balance, in the Devices panel or on the camera.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The camera sees the projection. The exposure and the delay are set.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add Projector</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choose Output</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Find Exposure and Delay</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>penumbra::ReflectanceBoardPage</name>
    <message>
        <source>Lenses from a Board</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stand a printed board still in the projector&apos;s light and the camera&apos;s view. Take five poses or more, tilted in different ways.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No pose has been taken.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Board</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Inner corners and a square&apos;s side in metres, as for calibrate-lens</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Take a Pose</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The projector shows its Gray codes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pose</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Remove This Pose</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Remove Pose</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Camera: focal length %1 px, error %2 px
Projector: focal length %3 px, error %4 px</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Take Pose</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1, off by %2 px</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>penumbra::ReflectanceCapturePage</name>
    <message>
        <source>Captures</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Take the card and the cover away, and capture. For what is missed, turn the real parts, or go back and move the camera or choose another projector.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nothing has been captured.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Light</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Scattered light is always computed and removed. Pieces leave less of it</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>All at once</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>In 2 × 2 pieces</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>In 3 × 3 pieces</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>In 4 × 4 pieces</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Parts turned</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>All real parts, in degrees about the world&apos;s X, then Y, then Z</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Parts moved</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>In metres, after the turn</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Capture</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Taken</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Show</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The reflectance</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Its weight in the blend</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Remove This Capture</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Remove Capture</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Capture Reflectance</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1, under %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The captures cover %1% of what the projectors light. Black in the picture was not measured.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Capture %1: %2 %3</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>penumbra::ReflectanceCardPage</name>
    <message>
        <source>The Projector&apos;s Light</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Lay a matte card of known reflectance flat on a modelled surface. Drag a rectangle within it in the picture, and measure.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Take a New Picture</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Card</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Its reflectance: 0.18 for a photographer&apos;s grey card, 0.9 for its white side</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Measure Intensity and Response</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>For the black level, leave the card and cover the projector&apos;s lens.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The Lens Is Covered: Measure</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Result, or as stated</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Intensity</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Red, green and blue: the irradiance from white at a metre</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Black level</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>As a share of white</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The card is not marked.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Drag a rectangle within it in the picture.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Measure Card</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Measure Black Level</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The intensity is as stated, and not what a card gave for this pose of the projector.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Every captured colour is too dark or too bright by as much as it is wrong.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>penumbra::ReflectanceDraft</name>
    <message>
        <source>Connect it, and on the first page choose its output and give it that output&apos;s size.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The project has no real model.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Leave the wizard, and add a model of the real parts.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No camera is connected.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Connect one in the Devices panel, or rehearse on the simulated rig.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Projector %1</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>penumbra::ReflectancePage</name>
    <message>
        <source>The camera&apos;s picture</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The work was stopped.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nothing has changed.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>penumbra::ReflectanceRelightPage</name>
    <message>
        <source>The Result</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Drag the lamp in the picture, or move it with the arrow keys. No shading or shadow of the projector&apos;s should be left in the colours.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The real parts in their captured colours</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Show</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Relit by a lamp</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>What is not covered</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Look towards</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>°</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Tilt</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Lamp&apos;s depth</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>0 is at the eye, and 1 as far as the middle of the real parts</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Lamp</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The captures cover %1% of what the projectors light.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>What is not covered is shown striped, and keeps the model&apos;s own colour. Add captures from other sides.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A capture has a fault, which the previous page names.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>penumbra::ReflectanceWizard</name>
    <message>
        <source>Projector and Reflectance</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Capture Reflectance</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>penumbra::ResponsePlot</name>
    <message>
        <source>The camera&apos;s red, green and blue; the dotted line is sRGB.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>stops from grey (dotted: sRGB)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>level</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>penumbra::RigClicksPage</name>
    <message>
        <source>Clicks</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Forget Click</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Forget Click</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Picture on show</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Open a Photograph…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open a Photograph</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Use the &amp;Project&apos;s Picture</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Re&amp;move Frame</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Remove Frame</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reading the Picture</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add Frame</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Click Fixpoint</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Move the Click on %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Live video</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Frame %1 (%2 clicked)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Free&amp;ze</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Live Again</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is enough to solve. More clicks make the result more certain.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Take one picture, and click in it each fixpoint that you can see. The arrow keys move the last click.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Freeze a frame with Space, and click each fixpoint in it, out to the corners. The arrow keys move the last click. Do so in three directions.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>penumbra::RigDelayPage</name>
    <message>
        <source>Delay</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The video comes later than the tracker&apos;s readings. Unless that is made up for, the overlay runs ahead in a pan.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source> ms</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Swing the Head to Check</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Change the Delay</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Delay</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Face something with sharp detail that does not move. For five seconds the head will swing by 12 degrees either way.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Face something with sharp detail that does not move. Press Measure, and for five seconds swing the camera left and right, about once a second.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Measure</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>With the right delay, the edges stay on the picture during a pan.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Measuring the Delay</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Measure the Delay</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>penumbra::RigFixpointsPage</name>
    <message>
        <source>Fixpoints</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Click sharp corners on the model that the camera can see: left and right, high and low, near and distant. Hold Shift not to snap.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Re&amp;move</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Remove Fixpoint</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Name</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>X (m)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Y (m)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Z (m)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>With its sighting and its clicks (Delete)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Import a Survey</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Type One</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Import a Survey…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add Fixpoint</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Change Fixpoint</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;%1&quot; is empty or already in use.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Give each fixpoint a name of its own.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a coordinate.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Type metres as a plain number, below a million.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fixpoints: %1. Four are the least, and ten or so are good.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>penumbra::RigMonitor</name>
    <message>
        <source>No camera is connected.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>penumbra::RigPage</name>
    <message>
        <source>Done, with warnings: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Export rig.json…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Export the Calibration</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Exporting</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Tables (*.csv *.tsv *.txt)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rig calibration (*.json)</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>penumbra::RigResultPage</name>
    <message>
        <source>Result</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Each fixpoint is checked against a solve without it. The model&apos;s edges should lie on the real ones wherever the camera looks.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fixpoint</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Seen in</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Miss</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>When left out</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Value</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>With its standard deviation</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Live Video</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Re&amp;move This One</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Remove Observation</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Observations</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Values</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cross hair</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Frame %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%L1 px</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>out of view</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>does not fit</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>penumbra::RigSetupPage</name>
    <message>
        <source>The camera</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This finds where the camera is, from fixpoints: places in the site whose coordinates are known.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Find the focal length &amp;too</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>What to calibrate</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Lens</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>For a lens that has no calibration. It needs six fixpoints or more, not all in one plane.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Earlier work</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Change What to Calibrate</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A camera on a pan-tilt &amp;head or a tracker</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A fi&amp;xed camera, from one picture</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Only the &amp;delay between video and tracker</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file holds no observations to solve from.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Import a file that calibrate-rig or this wizard wrote.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file has another lens than the project.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Finishing takes the file&apos;s.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Import &amp;Sightings…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Import Sightings</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Import rig.json…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Import a Calibration</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Import C&amp;licks…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Import Clicks</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Forget the Sightings and Clicks</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Forget the Sightings and Clicks</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Find the Focal Length Too</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The focal length and the main distortion will be found from the clicks. A board gives a better lens.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 × %2 pixels, with a focal length of %L3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It seems not to be calibrated. Do that first, under Calibrate &gt; Camera Intrinsics.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The earlier clicks were in pictures of another size, and have been left out.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The project has a tracker. Remove it in the Devices panel first.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fixpoints: %1. Sightings: %2. Clicks: %3.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>penumbra::RigSightingsPage</name>
    <message>
        <source>Sightings</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Record &amp;Sighting</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Turn Near It</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Forget</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Forget Sighting</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Bring each fixpoint onto the cross hair and press Space. Click it or drag the picture to turn the head; the arrow keys step a pixel, or a tenth with Shift.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Turn the head until each fixpoint lies on the cross hair in the loupe, let go, and press Space.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Turns to where the sightings so far put the fixpoint. It needs four of them.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Waiting for the tracker…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pan %L1°, tilt %L2°: at rest</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pan %L1°, tilt %L2°: not yet at rest</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The tracker reads just as it did for &quot;%1&quot;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Turn the head to the next fixpoint. If you did, the tracker is not following.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Record Sighting</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>penumbra::RigVideo</name>
    <message>
        <source>Waiting for the camera…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No camera is connected. You can still work from photographs and tables.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>penumbra::RigWizard</name>
    <message>
        <source>Pan-Tilt Fixpoints</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This calibration is not fit for use. Put it into the project all the same?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Set the Video&apos;s Delay</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Calibrate from Fixpoints</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>penumbra::RigWork</name>
    <message>
        <source>The solve did not finish.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Go back a page and come here again to repeat it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Solving</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>penumbra::ScreenKeeper</name>
    <message>
        <source>A show is running</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>penumbra::ShowControl</name>
    <message>
        <source>Blackout.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The blackout ends.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The picture is frozen.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The picture is live.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The virtual objects are off.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The virtual objects are on.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Paused.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Playing.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The cues loop.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The cues wait to be stepped.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The show begins: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The log cannot be written to %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The show ends.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cue %1: %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is shown.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is hidden.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>penumbra::ShowMode</name>
    <message>
        <source>A screen was connected or removed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Check Before the Show</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The screen %1 is not connected, so another is used.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>penumbra::ShowOutput</name>
    <message>
        <source>No screenshot: the earlier ones are still being written.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No screenshot: there is no picture yet.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The screenshot is in %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No screenshot: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No recording: there is no picture yet.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Recording to %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The recording failed: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The recording is in %1: %2 frames, and %3 that the encoder had no time for.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>penumbra::ShowcaseOutputs</name>
    <message>
        <source>%1 is not shown, since another device has the output %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choose another for it, or for %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Outputs</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Send the pictures to the projectors and the screens (Ctrl+9)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Its output: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is shown only in a show, since its output is this window&apos;s screen.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Move this window to another screen.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>penumbra::SiteView</name>
    <message>
        <source>Reading the Site Model</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Site model</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Drag to orbit, drag with the right button to slide, and turn the wheel to go nearer.
0 shows the whole site, and Home returns to the camera.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The project has no real geometry to show. Add the site&apos;s model to pick points on it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>corner</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>penumbra::StagePanel</name>
    <message>
        <source>Stage tools</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Move</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Drag an arrow, a square or the object itself</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Turn</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Drag a ring</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Scale</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Drag a rod, or the middle for all axes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Drop</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rest the selection on the surface under it</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Snap</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Only While Ctrl Is Held</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>1 cm, 1°, 1%</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>10 cm, 15°, 10%</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>50 cm, 45°, 50%</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Look</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>At the Selection</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fill the view with it</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>At Everything</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The whole site</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>From the Top</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>From the Front (South)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>From the Side (East)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>In Perspective</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Through the Real Parts</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Make all of them translucent</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>With the Lights</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Amber ones have shadow maps</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>penumbra::StageView</name>
    <message>
        <source>Stage</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1. Ctrl snaps, Esc cancels.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 has no handles for this tool.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Drag to orbit, right-drag to pan, wheel to zoom. Click to select.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Without OpenGL the stage shows outlines only.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>penumbra::StartCard</name>
    <message>
        <source>&amp;Outdoors, in daylight</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Where is the site?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Indoors, in steady light</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Which kind of installation is it?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A camera on a pan-tilt head</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It turns, and a tracker tells where it looks.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A fixed camera</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It is live, and never moves.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Recorded footage</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A still, a video file or a sequence of pictures.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Or look round first</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open the Demo</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open a Project…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choose the Installation</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A showcase</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Projectors light real objects, seen through a half mirror.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>penumbra::StatusBar</name>
    <message>
        <source>Frame %1 ms, %2 fps</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Frame %1 ms</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Governor: %1</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>penumbra::StepsList</name>
    <message>
        <source>Steps</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>An arrow opens its wizard; a double click or Enter opens the next that is due.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>penumbra::TimelinePanel</name>
    <message>
        <source> s</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Playhead</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The time of the playhead</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Previous Key</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Next Key</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add a Key</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Remove the Key</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Loop the Keys</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Loop</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Next Easing</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Easing</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The pace from the key under the playhead to the next (E)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Step</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nudge</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Move the Key</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choose a Track</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Motions</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Change %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Zoom Out</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Zoom In</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fit</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>penumbra::TraceTool</name>
    <message>
        <source>%1 %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Click its top, above one of the points.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Click a corner of the floor.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Click the next corner, along an edge.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Click the far edge.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Click one end of the wall, at its foot.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Click the other end, at its foot.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Click a corner of the box, at its foot.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Click the next corner of its foot.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Click a third corner of its foot.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Click the rim of the cylinder&apos;s foot, at the left.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Click that rim at the front.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Click that rim at the right.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The site is still being read.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>That is above the horizon, or the camera&apos;s place is wrong.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>That would leave it without a size.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%L1 m high</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%L1 m wide</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%L1 × %L2 m</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%L1 m</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Z %L1 m</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Enter adds one to be sized by typing. Esc cancels.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Backspace takes a click back. Shift avoids corners. Esc cancels.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>penumbra::TrackView</name>
    <message>
        <source>Tracks</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A key at %1 s. %2 to the next.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Drag the end of the first cycle to change the speed. The inspector has the other settings.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Double-click to add a key.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Change the Speed</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>penumbra::TransportBar</name>
    <message>
        <source>Go to the Start</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Centre the Head</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pause</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Play</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The head is turned by %1° of pan and %2° of tilt</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 s</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>penumbra::TunePlot</name>
    <message>
        <source>fps (click a point to use it)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>error</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>penumbra::ViewArea</name>
    <message>
        <source>Composite</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The finished picture</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Video</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The video alone</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Phantoms</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The real models, drawn over the video</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Lights</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The lights on the probe</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ratio</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>What the real pixels are multiplied by</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Albedo</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The real surfaces&apos; estimated albedo</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stage</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The site from any side, beside the picture (Ctrl+7)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stage Alone</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Alone</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The stage without the picture (Ctrl+8)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Seen</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>What an observer sees: projected light plus overlay</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Overlay</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>What an observer&apos;s screen shows</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Projector</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>What a projector is sent</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Shortfall</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Where the projectors cannot give enough light</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>penumbra::ViewpointChooser</name>
    <message>
        <source>Whose picture</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Whose picture is on screen</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>What %1 sees: projected light plus overlay</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The screen of %1, before the mirror</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The overlay of %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The picture of %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Red stripes: the projectors are too dim for %L1% of the real surfaces. Lower the virtual lights.
Blue dots: no projector reaches %L2%. The overlay draws those; another projector would light them.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>penumbra::Viewport</name>
    <message>
        <source>There is no video yet.
Work through the steps on the left, or choose File &gt; Open Demo.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Difference from %1, × %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1: %2 ms</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Current</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>RMS difference: %1 levels</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Aim the Camera</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1
Work through the steps on the left, or choose File &gt; Open Demo.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>penumbra::WarningsList</name>
    <message>
        <source>Warnings</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file is missing.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Click here to find it.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>penumbra::Wizard</name>
    <message>
        <source>Leave the wizard, and lose what you did in it?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Undo</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Redo</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Recover</source>
        <translation type="unfinished"></translation>
    </message>
</context>
</TS>
