<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="ja" sourcelanguage="en">
<context>
    <name>CaptureText</name>
    <message>
        <source>Gallery</source>
        <translation>ギャラリー</translation>
    </message>
    <message>
        <source>Building the demo</source>
        <translation>デモを作成中</translation>
    </message>
    <message>
        <source>&amp;Gallery: Indoors</source>
        <translation>ギャラリー: 屋内(&amp;G)</translation>
    </message>
    <message>
        <source>&amp;Courtyard: Sun and Cloud</source>
        <translation>中庭: 太陽と雲(&amp;C)</translation>
    </message>
    <message>
        <source>&amp;Temple: Shadowing Planes</source>
        <translation>寺院: シャドウプレーン(&amp;T)</translation>
    </message>
    <message>
        <source>Courtyard</source>
        <translation>中庭</translation>
    </message>
    <message>
        <source>White ball</source>
        <translation>白いボール</translation>
    </message>
    <message>
        <source>Marble plinth</source>
        <translation>大理石の台座</translation>
    </message>
    <message>
        <source>Golden knot</source>
        <translation>金の結び目</translation>
    </message>
    <message>
        <source>Steel ring</source>
        <translation>スチールのリング</translation>
    </message>
    <message>
        <source>Red ball</source>
        <translation>赤いボール</translation>
    </message>
    <message>
        <source>Square</source>
        <translation>広場</translation>
    </message>
    <message>
        <source>Temple</source>
        <translation>寺院</translation>
    </message>
    <message>
        <source>Lantern</source>
        <translation>灯籠</translation>
    </message>
    <message>
        <source>The video&apos;s size is %1 x %2 pixels, but the camera&apos;s is %3 x %4.</source>
        <translation>映像のサイズは %1 x %2 ピクセルですが、カメラは %3 x %4 です。</translation>
    </message>
    <message>
        <source>Use video from this camera, or correct the camera&apos;s size and lens.</source>
        <translation>このカメラの映像を使うか、カメラのサイズとレンズを修正してください。</translation>
    </message>
    <message>
        <source>There is no video.</source>
        <translation>映像がありません。</translation>
    </message>
    <message>
        <source>Choose a picture, a sequence of pictures or a video file.</source>
        <translation>画像、連番画像、または動画ファイルを選択してください。</translation>
    </message>
    <message>
        <source>Swinging the head</source>
        <translation>雲台をスイング中</translation>
    </message>
    <message>
        <source>Swing the camera left and right now, about once a second</source>
        <translation>今からカメラを約 1 秒に 1 回、左右に振ってください</translation>
    </message>
    <message>
        <source>Waiting for the camera and the tracker</source>
        <translation>カメラとトラッカーを待機中</translation>
    </message>
    <message>
        <source>The camera or the tracker is silent.</source>
        <translation>カメラまたはトラッカーから応答がありません。</translation>
    </message>
    <message>
        <source>Check in the device panel that both are running.</source>
        <translation>デバイスパネルで両方が動作していることを確認してください。</translation>
    </message>
    <message>
        <source>Taking the simulated photographs</source>
        <translation>模擬写真を撮影中</translation>
    </message>
    <message>
        <source>The simulated camera has no site to film.</source>
        <translation>模擬カメラで撮影する現場がありません。</translation>
    </message>
    <message>
        <source>Choose a model with colours in the Devices panel.</source>
        <translation>デバイスパネルで色付きのモデルを選択してください。</translation>
    </message>
    <message>
        <source>Tracing the light in the site</source>
        <translation>現場の光をトレース中</translation>
    </message>
    <message>
        <source>Choose a model with colours and lamps in the Devices panel.</source>
        <translation>デバイスパネルで色と光源のあるモデルを選択してください。</translation>
    </message>
    <message>
        <source>The simulated site has no lamp, so its video would be black.</source>
        <translation>模擬現場に光源がないため、映像が真っ黒になります。</translation>
    </message>
    <message>
        <source>Give one of its materials an emission, or light it by daylight.</source>
        <translation>いずれかのマテリアルに発光を設定するか、昼光で照らしてください。</translation>
    </message>
    <message>
        <source>The sky camera is not calibrated, so it is not used.</source>
        <translation>天空カメラはキャリブレーションされていないため、使用しません。</translation>
    </message>
    <message>
        <source>Give the place, and sight the sun with it, in Calibrate &gt; Daylight.</source>
        <translation>「キャリブレーション &gt; 昼光」で場所を指定し、そのカメラで太陽を視準してください。</translation>
    </message>
    <message>
        <source>The sky camera gives no sky. %1</source>
        <translation>天空カメラから空の画像が得られません。%1</translation>
    </message>
    <message>
        <source>The sky camera has stopped, and its last sky is kept. %1</source>
        <translation>天空カメラが停止したため、最後の空を保持します。%1</translation>
    </message>
    <message>
        <source>The sky camera gives no sky, so it is not used. %1</source>
        <translation>天空カメラから空の画像が得られないため、使用しません。%1</translation>
    </message>
    <message>
        <source>If you trust it, press Allow on the sky camera&apos;s page of Calibrate &gt; Daylight, or give a command --allow-devices.</source>
        <translation>信頼できる場合は、「キャリブレーション &gt; 昼光」の天空カメラのページで「許可」を押すか、コマンドに --allow-devices を付けてください。</translation>
    </message>
    <message>
        <source>The sky camera has no source.</source>
        <translation>天空カメラのソースがありません。</translation>
    </message>
    <message>
        <source>Choose a device or a file in Calibrate &gt; Daylight.</source>
        <translation>「キャリブレーション &gt; 昼光」でデバイスまたはファイルを選択してください。</translation>
    </message>
    <message>
        <source>&amp;Showcase: Projected Light</source>
        <translation>ショーケース: 投影光(&amp;S)</translation>
    </message>
    <message>
        <source>Left projector</source>
        <translation>左プロジェクター</translation>
    </message>
    <message>
        <source>Right projector</source>
        <translation>右プロジェクター</translation>
    </message>
    <message>
        <source>Left visitor</source>
        <translation>左の来場者</translation>
    </message>
    <message>
        <source>Right visitor</source>
        <translation>右の来場者</translation>
    </message>
    <message>
        <source>Lamp</source>
        <translation>ランプ</translation>
    </message>
    <message>
        <source>As it was found</source>
        <translation>発見時の姿</translation>
    </message>
    <message>
        <source>Made whole</source>
        <translation>復元した姿</translation>
    </message>
    <message>
        <source>By lamplight</source>
        <translation>ランプの明かりで</translation>
    </message>
    <message>
        <source>Niche</source>
        <translation>壁のくぼみ</translation>
    </message>
    <message>
        <source>Amphora&apos;s foot</source>
        <translation>アンフォラの脚部</translation>
    </message>
    <message>
        <source>Column&apos;s base</source>
        <translation>柱の基部</translation>
    </message>
    <message>
        <source>Amphora</source>
        <translation>アンフォラ</translation>
    </message>
    <message>
        <source>Ornament</source>
        <translation>装飾</translation>
    </message>
    <message>
        <source>Daylight</source>
        <translation>昼光</translation>
    </message>
</context>
<context>
    <name>CommandText</name>
    <message>
        <source>Show this help.</source>
        <translation>このヘルプを表示します。</translation>
    </message>
    <message>
        <source>The argument &apos;%1&apos; is one too many.</source>
        <translation>引数 &apos;%1&apos; は余分です。</translation>
    </message>
    <message>
        <source>Usage: penumbra %1

%2

Options:
</source>
        <translation>使い方: penumbra %1

%2

オプション:
</translation>
    </message>
    <message>
        <source>
Example:
  %1</source>
        <translation>
例:
  %1</translation>
    </message>
    <message>
        <source>--%1 takes a number from %2 to %3, not &apos;%4&apos;.</source>
        <translation>--%1 には &apos;%4&apos; ではなく、%2 から %3 までの数値を指定してください。</translation>
    </message>
    <message>
        <source>--%1 takes a whole number from %2 to %3, not &apos;%4&apos;.</source>
        <translation>--%1 には &apos;%4&apos; ではなく、%2 から %3 までの整数を指定してください。</translation>
    </message>
    <message>
        <source>--%1 takes one of %2, not &apos;%3&apos;.</source>
        <translation>--%1 には &apos;%3&apos; ではなく、%2 のいずれかを指定してください。</translation>
    </message>
    <message>
        <source>The option --%1 is missing.</source>
        <translation>オプション --%1 がありません。</translation>
    </message>
    <message>
        <source>No project or scene file is named.</source>
        <translation>プロジェクトまたはシーンファイルが指定されていません。</translation>
    </message>
    <message>
        <source>See &apos;%1&apos;.</source>
        <translation>&apos;%1&apos; を参照してください。</translation>
    </message>
    <message>
        <source>first frame</source>
        <translation>最初のフレーム</translation>
    </message>
    <message>
        <source>median</source>
        <translation>中央値</translation>
    </message>
    <message>
        <source>99th percentile</source>
        <translation>99 パーセンタイル</translation>
    </message>
    <message>
        <source>mean by pass:</source>
        <translation>パス別の平均:</translation>
    </message>
    <message>
        <source>Times the live pipeline, flat out. Frame k is at k/30 seconds. The first frame,
with the loading, stays out of the median and the 99th percentile.</source>
        <translation>ライブパイプラインを全速で動かして計時します。フレーム k の時刻は k/30 秒です。
読み込みを含む最初のフレームは、中央値と 99 パーセンタイルから除外します。</translation>
    </message>
    <message>
        <source>How many frames to draw (default %1).</source>
        <translation>描画するフレーム数 (既定: %1)。</translation>
    </message>
    <message>
        <source>Save the last frame as a .png or .exr.</source>
        <translation>最後のフレームを .png または .exr で保存します。</translation>
    </message>
    <message>
        <source>Print the figures as JSON.</source>
        <translation>数値を JSON で出力します。</translation>
    </message>
    <message>
        <source>The OpenEXR file to write.</source>
        <translation>書き出す OpenEXR ファイル。</translation>
    </message>
    <message>
        <source>A saved response, or srgb or linear (default: recover it).</source>
        <translation>保存した応答曲線、srgb、または linear (既定: 推定)。</translation>
    </message>
    <message>
        <source>Keep the response as a table.</source>
        <translation>応答曲線を表として保存します。</translation>
    </message>
    <message>
        <source>Trust that the camera stood still.</source>
        <translation>カメラは静止していたものとみなします。</translation>
    </message>
    <message>
        <source>Do not look for things that moved.</source>
        <translation>動いたものを検出しません。</translation>
    </message>
    <message>
        <source>The same view through a dark filter, for clipped lamps.</source>
        <translation>白飛びした光源用に、減光フィルター越しに撮った同じ構図。</translation>
    </message>
    <message>
        <source>That filter&apos;s strength (default: measure it).</source>
        <translation>そのフィルターの濃度 (既定: 測定)。</translation>
    </message>
    <message>
        <source>A folder of photographs is needed.</source>
        <translation>写真のフォルダーが必要です。</translation>
    </message>
    <message>
        <source>The result is an OpenEXR picture.</source>
        <translation>結果は OpenEXR 画像です。</translation>
    </message>
    <message>
        <source>End the name with .exr.</source>
        <translation>名前の末尾を .exr にしてください。</translation>
    </message>
    <message>
        <source>--filter-stops needs --filtered.</source>
        <translation>--filter-stops には --filtered が必要です。</translation>
    </message>
    <message>
        <source>A finished picture has no response to save.</source>
        <translation>完成済みの画像には、保存できる応答曲線がありません。</translation>
    </message>
    <message>
        <source>Left out, for another size or another view than the rest: %1.</source>
        <translation>サイズまたは構図がほかと異なるため除外しました: %1。</translation>
    </message>
    <message>
        <source>Image circle: centre (%1, %2), diameter %3 px</source>
        <translation>イメージサークル: 中心 (%1, %2)、直径 %3 px</translation>
    </message>
    <message>
        <source>It was skipped.</source>
        <translation>スキップしました。</translation>
    </message>
    <message>
        <source>Its size differs from the others&apos; by a pixel.</source>
        <translation>サイズがほかと 1 ピクセル異なります。</translation>
    </message>
    <message>
        <source>It is taken as it is.</source>
        <translation>そのまま使用します。</translation>
    </message>
    <message>
        <source>No pictures or video are named.</source>
        <translation>画像または動画が指定されていません。</translation>
    </message>
    <message>
        <source>This is no name for a lens file.</source>
        <translation>レンズファイルの名前としては使えません。</translation>
    </message>
    <message>
        <source>End it with .yml.</source>
        <translation>末尾を .yml にしてください。</translation>
    </message>
    <message>
        <source>Saved in %1</source>
        <translation>%1 に保存しました</translation>
    </message>
    <message>
        <source>Finds a camera&apos;s lens from photographs of a board, folders of them, or a video, and says
how far the result can be trusted. BOARD is one of these, with lengths in metres:
  chessboard:9x6:0.025                 inner corners, and a square&apos;s side
  charuco:5x7:0.04:0.02:DICT_6X6_250   squares, a square&apos;s side, a marker&apos;s, the dictionary
  circles:7x5:0.03                     circles, and their spacing
  acircles:4x11:0.02                   staggered circles, and the spacing of the rows</source>
        <translation>ボードの写真、そのフォルダー、または動画からカメラのレンズを求め、結果の
信頼度を示します。BOARD は次のいずれかで、長さの単位はメートルです:
  chessboard:9x6:0.025                 内側の交点の数、マスの一辺
  charuco:5x7:0.04:0.02:DICT_6X6_250   マスの数、マスとマーカーの一辺、辞書
  circles:7x5:0.03                     円の数、円の間隔
  acircles:4x11:0.02                   千鳥配置の円の数、行の間隔</translation>
    </message>
    <message>
        <source>The board.</source>
        <translation>ボード。</translation>
    </message>
    <message>
        <source>pinhole (default) or fisheye.</source>
        <translation>pinhole (既定) または fisheye。</translation>
    </message>
    <message>
        <source>The lens file: .yml, or OpenCV&apos;s .xml or .json.</source>
        <translation>レンズファイル: .yml、または OpenCV の .xml か .json。</translation>
    </message>
    <message>
        <source>opencv (default) or ros.</source>
        <translation>opencv (既定) または ros。</translation>
    </message>
    <message>
        <source>Write the board as a PDF at true size. Needs no pictures.</source>
        <translation>ボードを原寸の PDF に書き出します。画像は不要です。</translation>
    </message>
    <message>
        <source>A4 to A0, Letter or Tabloid (default: the smallest A that fits).</source>
        <translation>A4～A0、Letter、Tabloid (既定: 収まる最小の A 判)。</translation>
    </message>
    <message>
        <source>Saved in %1. Print it at 100% on %2 paper.</source>
        <translation>%1 に保存しました。%2 の用紙に 100% で印刷してください。</translation>
    </message>
    <message>
        <source>Give either --lens or, if there is no lens file, --size.</source>
        <translation>--lens か、レンズファイルがない場合は --size のどちらかを指定してください。</translation>
    </message>
    <message>
        <source>--focal goes with --size, not with --lens.</source>
        <translation>--focal は --lens ではなく --size と併用します。</translation>
    </message>
    <message>
        <source>--delay does not go with --%1.</source>
        <translation>--delay は --%1 と併用できません。</translation>
    </message>
    <message>
        <source>The project has no connected camera, or no tracker.</source>
        <translation>プロジェクトに、接続されたカメラまたはトラッカーがありません。</translation>
    </message>
    <message>
        <source>The delay is that between the two, so give it both.</source>
        <translation>遅延は両者の間の時間差なので、両方を設定してください。</translation>
    </message>
    <message>
        <source>Finds where a pan-tilt head stands, its encoders&apos; zeros and the camera&apos;s place on it,
or the pose of a fixed camera, and says how far the result can be trusted.</source>
        <translation>パン・チルト雲台の位置、エンコーダーのゼロ点、雲台上のカメラ位置、または
固定カメラの姿勢を求め、結果の信頼度を示します。</translation>
    </message>
    <message>
        <source>The lens&apos;s calibration, from calibrate-lens, OpenCV or ROS.</source>
        <translation>calibrate-lens、OpenCV、ROS によるレンズのキャリブレーション。</translation>
    </message>
    <message>
        <source>pinhole or fisheye, for a lens file that does not say.</source>
        <translation>pinhole または fisheye。種類の記載がないレンズファイル用。</translation>
    </message>
    <message>
        <source>The cross hair on fixpoints: name,x,y,z,pan,tilt.</source>
        <translation>基準点に合わせた十字線: name,x,y,z,pan,tilt。</translation>
    </message>
    <message>
        <source>Fixpoints in frozen frames: name,x,y,z,pan,tilt,u,v.</source>
        <translation>フリーズしたフレーム内の基準点: name,x,y,z,pan,tilt,u,v。</translation>
    </message>
    <message>
        <source>The camera is on no head. Takes clicks only: name,x,y,z,u,v.</source>
        <translation>雲台のないカメラ。クリックのみを使います: name,x,y,z,u,v。</translation>
    </message>
    <message>
        <source>Instead of --lens: the picture&apos;s size. The focal length is found.</source>
        <translation>--lens の代わりに指定する画像サイズ。焦点距離も求めます。</translation>
    </message>
    <message>
        <source>With --size: the focal length, if it is known.</source>
        <translation>--size と併用: 焦点距離 (既知の場合)。</translation>
    </message>
    <message>
        <source>Where the calibration goes, as JSON.</source>
        <translation>キャリブレーションの出力先 (JSON)。</translation>
    </message>
    <message>
        <source>Instead of all this: pan the project&apos;s rig, and print the video&apos;s delay.</source>
        <translation>上記の代わりに、プロジェクトのリグをパンして映像の遅延を出力します。</translation>
    </message>
    <message>
        <source>A fixed camera has no sightings.</source>
        <translation>固定カメラには視準はありません。</translation>
    </message>
    <message>
        <source>The table names no picture, so --size is needed.</source>
        <translation>表に画像の指定がないため、--size が必要です。</translation>
    </message>
    <message>
        <source>--size differs from the pictures&apos; size, which is %1x%2.</source>
        <translation>--size が画像のサイズ %1x%2 と異なります。</translation>
    </message>
    <message>
        <source>Fits an all-sky camera&apos;s lens and orientation to the sun at known times. The rows are
time,file, and the sun is then looked for in the picture, or time,u,v.</source>
        <translation>既知の時刻の太陽から、全天カメラのレンズと向きを求めます。各行は
time,file (画像内で太陽を探します) または time,u,v です。</translation>
    </message>
    <message>
        <source>Of the pictures, if the table names none.</source>
        <translation>画像のサイズ (表に画像の指定がない場合)。</translation>
    </message>
    <message>
        <source>JSON, for &quot;daylight.sky_camera.view&quot; in a scene file.</source>
        <translation>シーンファイルの &quot;daylight.sky_camera.view&quot; 用の JSON。</translation>
    </message>
    <message>
        <source>No table of sightings is named.</source>
        <translation>視準の表が指定されていません。</translation>
    </message>
    <message>
        <source>Tries a show&apos;s devices, calibrations, assets, cues and frame rate. The exit
status is 2 if any of them fails, and 0 if there are only warnings.</source>
        <translation>ショーのデバイス、キャリブレーション、アセット、キュー、フレームレートを
点検します。終了ステータスは、不合格があれば 2、警告だけなら 0 です。</translation>
    </message>
    <message>
        <source>Print the findings as JSON.</source>
        <translation>点検結果を JSON で出力します。</translation>
    </message>
    <message>
        <source>Opens a demo in the workstation. With -o, or with no display, it renders the
demo to a file instead, by default %1.</source>
        <translation>ワークステーションでデモを開きます。-o を付けた場合やディスプレイがない場合は、
デモをファイル (既定: %1) にレンダリングします。</translation>
    </message>
    <message>
        <source>A .png or .exr picture, or an .mp4 or .mkv video.</source>
        <translation>.png か .exr の画像、または .mp4 か .mkv の動画。</translation>
    </message>
    <message>
        <source>There is no demo &apos;%1&apos;, only %2.</source>
        <translation>デモ &apos;%1&apos; はありません。あるのは %2 だけです。</translation>
    </message>
    <message>
        <source>The demo was rendered to %1</source>
        <translation>デモを %1 にレンダリングしました</translation>
    </message>
    <message>
        <source>There is no display, so the demo was rendered to %1</source>
        <translation>ディスプレイがないため、デモを %1 にレンダリングしました</translation>
    </message>
    <message>
        <source>Its scene file is %1</source>
        <translation>シーンファイルは %1 です</translation>
    </message>
    <message>
        <source>Checks OpenGL, the screens, codecs, serial ports and folders, and gives a remedy
for what is amiss. The exit status is 2 if Penumbra cannot draw here.</source>
        <translation>OpenGL、画面、コーデック、シリアルポート、フォルダーを点検し、問題があれば
対処法を示します。Penumbra が描画できない場合、終了ステータスは 2 です。</translation>
    </message>
    <message>
        <source>Check this serial port, and look for no others.</source>
        <translation>このシリアルポートだけを点検し、ほかは探しません。</translation>
    </message>
    <message>
        <source>The map is W by W/2 (default: %1).</source>
        <translation>マップのサイズは W × W/2 です (既定: %1)。</translation>
    </message>
    <message>
        <source>fisheye (default), dual-fisheye, ball, cube or lat-long.</source>
        <translation>fisheye (既定)、dual-fisheye、ball、cube、lat-long。</translation>
    </message>
    <message>
        <source>equisolid (default), equidistant or stereographic.</source>
        <translation>equisolid (既定)、equidistant、stereographic。</translation>
    </message>
    <message>
        <source>A calibrated lens, in place of a projection.</source>
        <translation>射影方式の代わりに使う、キャリブレーション済みのレンズ。</translation>
    </message>
    <message>
        <source>The field of view across the circle (default: estimate it).</source>
        <translation>イメージサークル全体の画角 (既定: 推定)。</translation>
    </message>
    <message>
        <source>Of 1 + A r^2 + B r^4 (default: estimate it).</source>
        <translation>1 + A r^2 + B r^4 の係数 (既定: 推定)。</translation>
    </message>
    <message>
        <source>The image circle in pixels (default: find it).</source>
        <translation>ピクセル単位のイメージサークル (既定: 検出)。</translation>
    </message>
    <message>
        <source>Paint out what lies within this angle of straight down.</source>
        <translation>真下からこの角度以内にあるものを塗り消します。</translation>
    </message>
    <message>
        <source>Restore clipped lamps from a level card at this pixel of the map.</source>
        <translation>マップのこのピクセルにある水平なカードから、白飛びした光源を復元します。</translation>
    </message>
    <message>
        <source>The direction that --filtered shows (default: 1).</source>
        <translation>--filtered が写している方向 (既定: 1)。</translation>
    </message>
    <message>
        <source>--%1 takes %2 numbers with commas between them.</source>
        <translation>--%1 にはカンマ区切りで %2 個の数値を指定してください。</translation>
    </message>
    <message>
        <source>--width must be even.</source>
        <translation>--width は偶数にしてください。</translation>
    </message>
    <message>
        <source>--lens takes the place of --projection and --fov.</source>
        <translation>--lens は --projection と --fov の代わりに指定するものです。</translation>
    </message>
    <message>
        <source>--grey-card needs a pixel of the map, and a reflectance from 0.01 to 1.</source>
        <translation>--grey-card には、マップのピクセルと 0.01～1 の反射率が必要です。</translation>
    </message>
    <message>
        <source>If they are a direction, give them a folder.</source>
        <translation>それらが 1 つの方向なら、専用のフォルダーに入れてください。</translation>
    </message>
    <message>
        <source>Joins fish-eye brackets, a folder for each direction, into one lat-long map. The first
direction becomes +X, and its up +Z. An OpenEXR or Radiance file may stand for a folder.</source>
        <translation>方向ごとのフォルダーに入れた魚眼のブラケットを、1 枚の緯度経度マップに
つなぎます。最初の方向が +X、その上方が +Z になります。フォルダーの代わりに
OpenEXR または Radiance ファイルも使えます。</translation>
    </message>
    <message>
        <source>The diameter of --circle must be 16 pixels or more.</source>
        <translation>--circle の直径は 16 ピクセル以上にしてください。</translation>
    </message>
    <message>
        <source>For rows name,x,y,z,pan,tilt, prints name,u,v: where each point appears in the video.
A fixed camera needs no pan and tilt.</source>
        <translation>name,x,y,z,pan,tilt の各行について、点が映像に現れる位置 name,u,v を
出力します。固定カメラでは pan と tilt は不要です。</translation>
    </message>
    <message>
        <source>The calibration, from calibrate-rig or the wizard.</source>
        <translation>calibrate-rig またはウィザードによるキャリブレーション。</translation>
    </message>
    <message>
        <source>No table of points is named.</source>
        <translation>点の表が指定されていません。</translation>
    </message>
    <message>
        <source>The rig was calibrated with the tracker&apos;s position, which the table lacks.</source>
        <translation>リグはトラッカーの位置を使ってキャリブレーションされていますが、表にその位置がありません。</translation>
    </message>
    <message>
        <source>Add the columns tracker_x, tracker_y and tracker_z.</source>
        <translation>列 tracker_x、tracker_y、tracker_z を追加してください。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is behind the camera or far out of view.</source>
        <translation>「%1」はカメラの後方にあるか、視野から大きく外れています。</translation>
    </message>
    <message>
        <source>Its u and v are left empty.</source>
        <translation>その u と v は空欄にします。</translation>
    </message>
    <message>
        <source>%1: %2 s, corrected by %3 stops</source>
        <translation>%1: %2 秒、%3 段補正</translation>
    </message>
    <message>
        <source>Merges a bracket of JPEG, PNG, TIFF or RAW photographs into radiance. Times come
from EXIF, or from exposures.csv (file,seconds) in the folder.</source>
        <translation>JPEG、PNG、TIFF、RAW 写真のブラケットを放射輝度にマージします。露出時間は
EXIF、またはフォルダー内の exposures.csv (file,seconds) から取得します。</translation>
    </message>
    <message>
        <source>Which of the folder&apos;s brackets, from 1 (default: the fullest).</source>
        <translation>フォルダー内のブラケットの番号。1 から (既定: 枚数が最多のもの)。</translation>
    </message>
    <message>
        <source>Merge these on their own with --bracket %1.</source>
        <translation>これらは --bracket %1 で別にマージしてください。</translation>
    </message>
    <message>
        <source>North is positive.</source>
        <translation>北が正です。</translation>
    </message>
    <message>
        <source>East is positive.</source>
        <translation>東が正です。</translation>
    </message>
    <message>
        <source>--frames takes a range such as 100-199, 100- or 7, not &apos;%1&apos;.</source>
        <translation>--frames には &apos;%1&apos; ではなく、100-199、100-、7 のような範囲を指定してください。</translation>
    </message>
    <message>
        <source>Puts the scene&apos;s virtual objects into its video. OUT is a .png or .exr for one picture,
an .mp4 or .mkv for a video, or a folder for an image sequence.
With #### in its name, a .png or .exr stands for a numbered picture of each frame.</source>
        <translation>シーンの仮想オブジェクトを映像に合成します。OUT は、1 枚の画像なら .png か
.exr、動画なら .mp4 か .mkv、連番画像ならフォルダーです。
.png や .exr の名前に #### を含めると、フレームごとの連番画像になります。</translation>
    </message>
    <message>
        <source>Where the result goes.</source>
        <translation>結果の出力先。</translation>
    </message>
    <message>
        <source>The length of the whole run (default: all the footage, or %1 for a still).</source>
        <translation>全体の長さ (既定: 映像素材の全体、静止画では %1)。</translation>
    </message>
    <message>
        <source>Only these frames, counted from 0: 100-199, 100- or 7.</source>
        <translation>このフレームのみ。0 から数えます: 100-199、100-、7。</translation>
    </message>
    <message>
        <source>Only every Nth frame, starting with the first.</source>
        <translation>最初のフレームから N フレームごとに 1 枚のみ。</translation>
    </message>
    <message>
        <source>Write virtual colour, alpha, shadow ratio, plate and depth into the .exr.</source>
        <translation>仮想カラー、アルファ、影の比率、プレート、深度を .exr に書き出します。</translation>
    </message>
    <message>
        <source>--seconds needs an .mp4 or .mkv output, or numbered pictures.</source>
        <translation>--seconds には、.mp4 か .mkv の出力、または連番画像が必要です。</translation>
    </message>
    <message>
        <source>Writes a hand-over report: each calibration with its date, error, plots and
verdict, solved again from the observations that the project keeps.</source>
        <translation>引き渡しレポートを書き出します。プロジェクトが保持する観測から再計算し、
各キャリブレーションの日付、誤差、グラフ、判定を記載します。</translation>
    </message>
    <message>
        <source>The PDF file to write.</source>
        <translation>書き出す PDF ファイル。</translation>
    </message>
    <message>
        <source>The installation&apos;s name (default: the project&apos;s).</source>
        <translation>設備の名前 (既定: プロジェクト名)。</translation>
    </message>
    <message>
        <source>--osc takes a port, or an IP address and a port such as 127.0.0.1:9000, not &apos;%1&apos;.</source>
        <translation>--osc には &apos;%1&apos; ではなく、ポート、または 127.0.0.1:9000 のように IP アドレスとポートを指定してください。</translation>
    </message>
    <message>
        <source>Plays the picture alone on the full screen. Page Down and Page Up step the cues, B blacks
out, Space pauses, C opens the console, Esc leaves for the workstation, and Ctrl+Q quits.</source>
        <translation>映像だけを全画面で再生します。Page Down と Page Up でキューを送り、B で暗転、
Space で一時停止、C でコンソールを開き、Esc でワークステーションに戻り、
Ctrl+Q で終了します。</translation>
    </message>
    <message>
        <source>Start at the cue with this name or number.</source>
        <translation>この名前または番号のキューから開始します。</translation>
    </message>
    <message>
        <source>Step through the cues unattended.</source>
        <translation>無人でキューを順に進めます。</translation>
    </message>
    <message>
        <source>The audience&apos;s screen, by name or by number from 1.</source>
        <translation>観客用の画面。名前、または 1 からの番号。</translation>
    </message>
    <message>
        <source>Open the presenter&apos;s console with one screen too.</source>
        <translation>画面が 1 つでもプレゼンターコンソールを開きます。</translation>
    </message>
    <message>
        <source>Take OSC on this UDP port, by default on 127.0.0.1.</source>
        <translation>この UDP ポートで OSC を受信します。既定は 127.0.0.1 です。</translation>
    </message>
    <message>
        <source>Where screenshots and recordings go.</source>
        <translation>スクリーンショットと録画の保存先。</translation>
    </message>
    <message>
        <source>The log (default %1).</source>
        <translation>ログ (既定: %1)。</translation>
    </message>
    <message>
        <source>Start the show again at its cue if it crashes or hangs.</source>
        <translation>クラッシュやハングの際、ショーをそのキューから再起動します。</translation>
    </message>
    <message>
        <source>How long a supervised show may hang (default %1).</source>
        <translation>監視中のショーのハングを許容する時間 (既定: %1)。</translation>
    </message>
    <message>
        <source>freed (default), visca or encoders.</source>
        <translation>freed (既定)、visca、encoders。</translation>
    </message>
    <message>
        <source>udp (default), serial (a pseudo-terminal), tcp or sony_ip.</source>
        <translation>udp (既定)、serial (擬似端末)、tcp、sony_ip。</translation>
    </message>
    <message>
        <source>On 127.0.0.1. FreeD goes to 40000; VISCA takes a free one.</source>
        <translation>127.0.0.1 上。FreeD は 40000 へ送信し、VISCA は空きポートを使います。</translation>
    </message>
    <message>
        <source>Write a scene file that uses this tracker.</source>
        <translation>このトラッカーを使うシーンファイルを書き出します。</translation>
    </message>
    <message>
        <source>Give that scene the true lens, head and delay.</source>
        <translation>そのシーンにレンズ、雲台、遅延の真値を設定します。</translation>
    </message>
    <message>
        <source>How far the head swings either way (default 15).</source>
        <translation>雲台が左右それぞれに振れる角度 (既定: 15)。</translation>
    </message>
    <message>
        <source>How far it nods (default 3).</source>
        <translation>上下に振れる角度 (既定: 3)。</translation>
    </message>
    <message>
        <source>Of the swing (default 12).</source>
        <translation>スイングの周期 (既定: 12)。</translation>
    </message>
    <message>
        <source>Of FreeD packets or encoder lines (default 100).</source>
        <translation>FreeD パケットまたはエンコーダー行の頻度 (既定: 100)。</translation>
    </message>
    <message>
        <source>FreeD&apos;s camera, or VISCA&apos;s address (default 1).</source>
        <translation>FreeD のカメラ番号、または VISCA のアドレス (既定: 1)。</translation>
    </message>
    <message>
        <source>Of VISCA and encoders (default 36000).</source>
        <translation>VISCA とエンコーダーのカウント数 (既定: 36000)。</translation>
    </message>
    <message>
        <source>Answer VISCA as a BRC-300 does.</source>
        <translation>BRC-300 と同じように VISCA に応答します。</translation>
    </message>
    <message>
        <source>Stop after so long, rather than at Ctrl-C.</source>
        <translation>Ctrl-C を待たず、この時間で停止します。</translation>
    </message>
    <message>
        <source>--link sony_ip needs --protocol visca.</source>
        <translation>--link sony_ip には --protocol visca が必要です。</translation>
    </message>
    <message>
        <source>The output would replace the scene that it is made from.</source>
        <translation>出力が元のシーンを上書きしてしまいます。</translation>
    </message>
    <message>
        <source>Type a pan, a tilt and perhaps a speed, such as: 20 -5.5 30</source>
        <translation>パン、チルト、必要なら速度を入力してください。例: 20 -5.5 30</translation>
    </message>
    <message>
        <source>Plays a pan-tilt head in a real protocol, on 127.0.0.1 or a pseudo-terminal.
It swings until VISCA turns it, or until you type a pan, a tilt and Enter.
With -o it writes SCENE, or the demo, with a simulated camera on that head:
open the file in a workstation while this runs.</source>
        <translation>127.0.0.1 または擬似端末上で、実際のプロトコルでパン・チルト雲台を模擬します。
VISCA で動かすか、パンとチルトを入力して Enter を押すまでスイングを続けます。
-o を付けると、その雲台に模擬カメラを載せた SCENE またはデモを書き出します。
実行したまま、そのファイルをワークステーションで開いてください。</translation>
    </message>
    <message>
        <source>The tracker is on %1</source>
        <translation>トラッカーは %1 で動作しています</translation>
    </message>
    <message>
        <source>Prints the sun&apos;s azimuth, clockwise from north, and its elevation with
refraction, in degrees, as JSON.</source>
        <translation>太陽の方位角 (北から時計回り) と、大気差を含む高度を、
度単位の JSON で出力します。</translation>
    </message>
    <message>
        <source>ISO 8601 with an offset, or &apos;now&apos;.</source>
        <translation>UTC オフセット付きの ISO 8601、または &apos;now&apos;。</translation>
    </message>
    <message>
        <source>Of the air (default 1010); 0 leaves refraction out.</source>
        <translation>気圧 (既定: 1010)。0 では大気差を無視します。</translation>
    </message>
    <message>
        <source>Of the air (default 10).</source>
        <translation>気温 (既定: 10)。</translation>
    </message>
    <message>
        <source>fps</source>
        <translation>fps</translation>
    </message>
    <message>
        <source>error</source>
        <translation>誤差</translation>
    </message>
    <message>
        <source>Measures settings on this machine against the highest quality, and picks the best that holds
the frame rate. A project is saved with it; a scene file is left as it is.</source>
        <translation>このマシンで各設定を最高品質と比較測定し、フレームレートを保てる最良の設定を
選びます。プロジェクトはその設定で保存し、シーンファイルは変更しません。</translation>
    </message>
    <message>
        <source>The frame rate to hold (default: the project&apos;s target).</source>
        <translation>維持するフレームレート (既定: プロジェクトの目標値)。</translation>
    </message>
    <message>
        <source>Write the tuned scene to this scene file instead.</source>
        <translation>チューニングしたシーンを、代わりにこのシーンファイルに書き出します。</translation>
    </message>
    <message>
        <source>Leave a project as it is.</source>
        <translation>プロジェクトを変更しません。</translation>
    </message>
    <message>
        <source>Print the measurements as JSON.</source>
        <translation>測定結果を JSON で出力します。</translation>
    </message>
    <message>
        <source>Nothing was saved. To keep these settings, add -o FILE.</source>
        <translation>何も保存していません。この設定を残すには -o FILE を付けてください。</translation>
    </message>
    <message>
        <source>Print the version.</source>
        <translation>バージョンを表示します。</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is neither a command nor a project.</source>
        <translation>&apos;%1&apos; はコマンドでもプロジェクトでもありません。</translation>
    </message>
    <message>
        <source>warning: %1</source>
        <translation>警告: %1</translation>
    </message>
    <message>
        <source>Show what the cue with this name or number shows.</source>
        <translation>この名前または番号のキューの内容を表示します。</translation>
    </message>
    <message>
        <source>The display cannot be opened. Check DISPLAY, or use &apos;penumbra render&apos;, which needs none.</source>
        <translation>ディスプレイを開けません。DISPLAY を確認するか、ディスプレイが不要な &apos;penumbra render&apos; を使ってください。</translation>
    </message>
    <message>
        <source>Cancelled.</source>
        <translation>キャンセルしました。</translation>
    </message>
    <message>
        <source>There is no preset called &apos;%1&apos;.</source>
        <translation>&apos;%1&apos; というプリセットはありません。</translation>
    </message>
    <message>
        <source>Save one in the workstation&apos;s Lighting panel.</source>
        <translation>ワークステーションのライティングパネルで保存してください。</translation>
    </message>
    <message>
        <source>Choose one of: %1.</source>
        <translation>次のいずれかを選択してください: %1。</translation>
    </message>
    <message>
        <source>The time of the animation and the sweep (default 0).</source>
        <translation>アニメーションとスイープの時刻 (既定: 0)。</translation>
    </message>
    <message>
        <source>How many lights the probe is cut into.</source>
        <translation>プローブを分割するライトの数。</translation>
    </message>
    <message>
        <source>How many of them get shadow maps.</source>
        <translation>そのうちシャドウマップを持つライトの数。</translation>
    </message>
    <message>
        <source>For objects without an animation: maps (default) or planes.</source>
        <translation>アニメーションのないオブジェクト用: maps (既定) または planes。</translation>
    </message>
    <message>
        <source>The largest shadow map: 64, 128, ... 2048.</source>
        <translation>シャドウマップの最大サイズ: 64、128、... 2048。</translation>
    </message>
    <message>
        <source>Scales the width of every light, from 0 to 4.</source>
        <translation>すべてのライトの幅の倍率 (0～4)。</translation>
    </message>
    <message>
        <source>Virtual objects pass no light on.</source>
        <translation>仮想オブジェクトからの間接光をなくします。</translation>
    </message>
    <message>
        <source>The virtual layer&apos;s resolution, from 0.25 to 2.</source>
        <translation>仮想レイヤーの解像度 (0.25～2)。</translation>
    </message>
    <message>
        <source>Compute soft light once in 1, 2, 4 or 8 pixels.</source>
        <translation>ソフトライトを 1、2、4、8 ピクセルごとに計算します。</translation>
    </message>
    <message>
        <source>Start from a preset saved in the project.</source>
        <translation>プロジェクトに保存したプリセットを基にします。</translation>
    </message>
    <message>
        <source>Use the pipeline of Madsen and Laursen&apos;s paper.</source>
        <translation>Madsen と Laursen の論文のパイプラインを使います。</translation>
    </message>
    <message>
        <source>Straighten the video instead of bending the virtual layer.</source>
        <translation>仮想レイヤーを歪ませる代わりに、映像の歪みを補正します。</translation>
    </message>
    <message>
        <source>Brighten or darken the whole picture.</source>
        <translation>画像全体を明るく、または暗くします。</translation>
    </message>
    <message>
        <source>Camera noise on virtual pixels, in 8-bit levels.</source>
        <translation>仮想ピクセルに加えるカメラノイズ (8 ビットの階調)。</translation>
    </message>
    <message>
        <source>composite (default), video, phantoms, ratio or albedo.</source>
        <translation>composite (既定)、video、phantoms、ratio、albedo。</translation>
    </message>
    <message>
        <source>Let the scene open network addresses and run GStreamer pipelines.</source>
        <translation>シーンによるネットワーク接続と GStreamer パイプラインの実行を許可します。</translation>
    </message>
    <message>
        <source>The show cannot be started: %1.</source>
        <translation>ショーを開始できません: %1。</translation>
    </message>
    <message>
        <source>The show ended with status %1.</source>
        <translation>ショーはステータス %1 で終了しました。</translation>
    </message>
    <message>
        <source>The show crashed.</source>
        <translation>ショーがクラッシュしました。</translation>
    </message>
    <message>
        <source>The show hangs: its window has not answered for %1 s.</source>
        <translation>ショーがハングしています: ウィンドウが %1 秒間応答していません。</translation>
    </message>
    <message>
        <source>The show hangs: it has drawn nothing for %1 s.</source>
        <translation>ショーがハングしています: %1 秒間何も描画していません。</translation>
    </message>
    <message>
        <source>The supervisor watches process %1.</source>
        <translation>監視プロセスがプロセス %1 を監視しています。</translation>
    </message>
    <message>
        <source>The show does not start.</source>
        <translation>ショーが起動しません。</translation>
    </message>
    <message>
        <source>Try it without --supervise, or run &apos;penumbra check&apos;.</source>
        <translation>--supervise なしで試すか、&apos;penumbra check&apos; を実行してください。</translation>
    </message>
    <message>
        <source>The program failed after the show had ended, and is not started again.</source>
        <translation>ショーの終了後にプログラムが異常終了しました。再起動はしません。</translation>
    </message>
    <message>
        <source>The supervisor starts it again at cue %1.</source>
        <translation>監視プロセスがキュー %1 から再起動します。</translation>
    </message>
    <message>
        <source>The supervisor starts it again.</source>
        <translation>監視プロセスが再起動します。</translation>
    </message>
    <message>
        <source>There is no display to show it on.</source>
        <translation>表示できるディスプレイがありません。</translation>
    </message>
    <message>
        <source>Set DISPLAY, or use &apos;penumbra render&apos;, which needs none.</source>
        <translation>DISPLAY を設定するか、ディスプレイが不要な &apos;penumbra render&apos; を使ってください。</translation>
    </message>
    <message>
        <source>There is no screen &apos;%1&apos;.</source>
        <translation>画面 &apos;%1&apos; はありません。</translation>
    </message>
    <message>
        <source>--%1 takes pixels such as 1920x1080, not &apos;%2&apos;.</source>
        <translation>--%1 には &apos;%2&apos; ではなく、1920x1080 のようなピクセル数を指定してください。</translation>
    </message>
    <message>
        <source>%1 is marked outside the picture.</source>
        <translation>%1 のマークが画像の外にあります。</translation>
    </message>
    <message>
        <source>Check its u and v, and the picture&apos;s size.</source>
        <translation>その u、v と画像のサイズを確認してください。</translation>
    </message>
    <message>
        <source>This lens is for pictures of another size.</source>
        <translation>このレンズは別のサイズの画像用です。</translation>
    </message>
    <message>
        <source>Check --size.</source>
        <translation>--size を確認してください。</translation>
    </message>
    <message>
        <source>It lacks &quot;camera&quot; or &quot;real&quot;.</source>
        <translation>&quot;camera&quot; または &quot;real&quot; がありません。</translation>
    </message>
    <message>
        <source>Give it the real parts, and calibrate the camera with --marks --camera.</source>
        <translation>実物パーツを追加し、--marks --camera でカメラをキャリブレーションしてください。</translation>
    </message>
    <message>
        <source>%1: %2 px</source>
        <translation>%1: %2 px</translation>
    </message>
    <message>
        <source>Camera</source>
        <translation>カメラ</translation>
    </message>
    <message>
        <source>Projector</source>
        <translation>プロジェクター</translation>
    </message>
    <message>
        <source>Give --marks, or folders with --board, or one folder with --scene.</source>
        <translation>--marks、複数のフォルダーと --board、または 1 つのフォルダーと --scene を指定してください。</translation>
    </message>
    <message>
        <source>Finds a projector&apos;s lens and pose, and says how far they can be trusted. There are three ways:
  --marks TABLE          from marked fiducials
  FOLDER --scene SCENE   from Gray codes on the real parts, seen by the scene&apos;s camera
  FOLDER... --board B    from Gray codes on a board in several poses; finds the camera too
A folder holds a photograph of each picture that &apos;penumbra patterns&apos; writes.</source>
        <translation>プロジェクターのレンズと姿勢を求め、その信頼度を示します。方法は 3 つあります:
  --marks TABLE          マークした標定点から
  FOLDER --scene SCENE   シーンのカメラで撮った実物パーツ上のグレイコードから
  FOLDER... --board B    複数の姿勢のボード上のグレイコードから (カメラも計算)
フォルダーには、&apos;penumbra patterns&apos; が書き出す各画像を撮った写真を入れます。</translation>
    </message>
    <message>
        <source>The projector&apos;s picture; with --camera, the camera&apos;s.</source>
        <translation>プロジェクターの画像サイズ。--camera ではカメラの画像サイズ。</translation>
    </message>
    <message>
        <source>Fiducials and their pixels: name,x,y,z,u,v.</source>
        <translation>標定点とそのピクセル: name,x,y,z,u,v。</translation>
    </message>
    <message>
        <source>The marks are in the camera&apos;s picture.</source>
        <translation>マークをカメラの画像上のものとして扱います。</translation>
    </message>
    <message>
        <source>The board, as for calibrate-lens.</source>
        <translation>ボード。calibrate-lens と同じ形式です。</translation>
    </message>
    <message>
        <source>The scene that the result is added to.</source>
        <translation>結果を追加するシーン。</translation>
    </message>
    <message>
        <source>Which of its projectors, from 0 (default), or the next.</source>
        <translation>シーン内のプロジェクター番号。0 (既定) から。末尾の次の番号も可。</translation>
    </message>
    <message>
        <source>The lens, if it is known. Only the pose is then found.</source>
        <translation>既知のレンズ。指定すると姿勢のみを求めます。</translation>
    </message>
    <message>
        <source>The scene file to write.</source>
        <translation>書き出すシーンファイル。</translation>
    </message>
    <message>
        <source>This is no name for a scene file.</source>
        <translation>シーンファイルには使えない名前です。</translation>
    </message>
    <message>
        <source>End it with .json.</source>
        <translation>末尾を .json にしてください。</translation>
    </message>
    <message>
        <source>Writes the pictures that a projector shows while it is measured: its Gray codes,
then white and black. Show them pixel for pixel.</source>
        <translation>測定中にプロジェクターが表示する画像 (グレイコード、続いて白と黒) を
書き出します。ドットバイドットで表示してください。</translation>
    </message>
    <message>
        <source>The projector&apos;s picture.</source>
        <translation>プロジェクターの画像サイズ。</translation>
    </message>
    <message>
        <source>Instead: N by N pieces of white, for a capture piece by piece.</source>
        <translation>代わりに、分割撮影用の N × N 分割の白を書き出します。</translation>
    </message>
    <message>
        <source>Where the pictures go.</source>
        <translation>画像の保存先。</translation>
    </message>
    <message>
        <source>Writing patterns</source>
        <translation>パターンを書き出し中</translation>
    </message>
    <message>
        <source>Finds the diffuse colour of the real parts in each of a showcase&apos;s captures, and
writes it as reflectance-K.exr in that camera&apos;s pixels: 0 where nothing could be
measured.</source>
        <translation>ショーケースの撮影データごとに実物パーツの拡散色を求め、そのカメラの
ピクセルで reflectance-K.exr に書き出します。測定できなかった箇所は
0 になります。</translation>
    </message>
    <message>
        <source>There is nothing in &quot;%1&quot;.</source>
        <translation>&quot;%1&quot; が空です。</translation>
    </message>
    <message>
        <source>Reflectance needs a visible real model, a projector and a capture.</source>
        <translation>反射率を求めるには、表示中の実物モデル、プロジェクター、撮影データが必要です。</translation>
    </message>
    <message>
        <source>The captures cover %1% of what the projectors light.</source>
        <translation>撮影データはプロジェクターの照射範囲の %1% をカバーしています。</translation>
    </message>
    <message>
        <source>Lights the real parts of a showcase by its virtual lights. Writes projector-K.png for each
projector, and view-K.png, the overlay, for each observer.</source>
        <translation>ショーケースの実物パーツを仮想ライトで照らします。プロジェクターごとに
projector-K.png を、観察者ごとにオーバーレイ view-K.png を書き出します。</translation>
    </message>
    <message>
        <source>direct or radiosity (default: the scene&apos;s, or else direct).</source>
        <translation>direct または radiosity (既定: シーンの設定、なければ direct)。</translation>
    </message>
    <message>
        <source>The time of the animation (default 0).</source>
        <translation>アニメーションの時刻 (既定: 0)。</translation>
    </message>
    <message>
        <source>Also write what each observer sees, and where the projectors fall short.</source>
        <translation>各観察者からの見え方と、プロジェクターの光量が不足する箇所も書き出します。</translation>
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
        <translation>実在の場所の映像に、その場の光と影に合わせて仮想オブジェクトを合成します。
コマンドを省くとワークステーションを、引数をすべて省くとデモを開きます。

コマンド (それぞれに --help があります):
  show            プロジェクトを全画面で再生します。
  check           デバイス、キャリブレーション、アセット、速度を点検します。
  render          画像、動画、連番画像をレンダリングします。
  bench           ライブパイプラインの処理時間を測ります。
  tune            フレームレートを保てる最良の設定を探します。
  calibrate-lens  ボードの写真や動画からレンズを求めます。
  calibrate-rig   基準点の視準とクリックからパン・チルト雲台を求めます。
  locate          キャリブレーション済みリグの映像上で点の位置を示します。
  sun             指定した場所と時刻の太陽の位置を示します。
  calibrate-sky   既知の時刻の太陽から全天カメラを求めます。
  calibrate-projector
                  標定点やグレイコードからプロジェクターを求めます。
  patterns        プロジェクターの測定に使う画像を書き出します。
  reflectance     ショーケースの撮影データから実物パーツの色を求めます。
  showcase        ショーケースの投影画像とオーバーレイを描画します。
  merge           露出ブラケットを放射輝度にマージします。
  fuse            魚眼のブラケットをライトプローブにスティッチします。
  simulate        トラッカーを模擬し、機材なしでリハーサルします。
  report          キャリブレーションの引き渡しレポートを PDF で書き出します。
  doctor          グラフィックス、画面、コーデック、ポートを点検します。
  demo            デモを開くか、ファイルにレンダリングします。</translation>
    </message>
    <message>
        <source>--model fisheye needs --lens.</source>
        <translation>--model fisheye には --lens が必要です。</translation>
    </message>
</context>
<context>
    <name>Daylight</name>
    <message>
        <source>By its time and the site&apos;s place, the probe was taken at night: the sun stood %L1° below the horizon.</source>
        <translation>時刻と現場の場所によると、プローブは夜間に撮影されています。太陽は地平線の %L1° 下にありました。</translation>
    </message>
    <message>
        <source>Check the probe&apos;s time, its offset and the signs of latitude and longitude, or take a probe by day.</source>
        <translation>プローブの時刻、UTC オフセット、緯度と経度の符号を確認するか、日中にプローブを撮影してください。</translation>
    </message>
    <message>
        <source>The probe shows no sky: it is black there, or real models hide it.</source>
        <translation>プローブに空が写っていません。その部分が黒いか、実物モデルに隠されています。</translation>
    </message>
    <message>
        <source>Check the probe&apos;s position, remove any model of the sky, or choose indoor lighting.</source>
        <translation>プローブの位置を確認するか、空のモデルを削除するか、屋内照明を選択してください。</translation>
    </message>
    <message>
        <source>The probe&apos;s sun is %L1° from where its time and the site&apos;s place put it.</source>
        <translation>プローブの太陽が、時刻と現場の場所から求めた位置から %L1° ずれています。</translation>
    </message>
    <message>
        <source>Shadows will fall the wrong way. Check the probe&apos;s time and its offset, and find north in the daylight wizard.</source>
        <translation>影の向きが正しくなりません。プローブの時刻と UTC オフセットを確認し、昼光ウィザードで北を求めてください。</translation>
    </message>
    <message>
        <source>The probe&apos;s sun is weaker than its shadows show; it may be clipped.</source>
        <translation>プローブの太陽が、影から推定されるより弱くなっています。白飛びしている可能性があります。</translation>
    </message>
    <message>
        <source>Its strength is taken from the shadows, which is less exact.</source>
        <translation>強さは影から求めますが、精度は下がります。</translation>
    </message>
</context>
<context>
    <name>DeviceText</name>
    <message>
        <source>The camera drivers cannot be loaded: %1.</source>
        <translation>カメラドライバーを読み込めません: %1。</translation>
    </message>
    <message>
        <source>Keep this file beside the program, and install OpenCV and Aravis.</source>
        <translation>このファイルをプログラムと同じ場所に置き、OpenCV と Aravis をインストールしてください。</translation>
    </message>
    <message>
        <source>The camera sends no pictures.</source>
        <translation>カメラから画像が届きません。</translation>
    </message>
    <message>
        <source>Check its cable and power.</source>
        <translation>ケーブルと電源を確認してください。</translation>
    </message>
    <message>
        <source>run the GStreamer pipeline &quot;%1&quot;</source>
        <translation>GStreamer パイプライン &quot;%1&quot; の実行</translation>
    </message>
    <message>
        <source>connect to the camera %1</source>
        <translation>カメラ %1 への接続</translation>
    </message>
    <message>
        <source>listen for a tracker on %1</source>
        <translation>%1 でのトラッカーの待ち受け</translation>
    </message>
    <message>
        <source>connect to the tracker at %1</source>
        <translation>%1 のトラッカーへの接続</translation>
    </message>
    <message>
        <source>take OSC commands from the network on %1</source>
        <translation>%1 でのネットワークからの OSC コマンドの受信</translation>
    </message>
    <message>
        <source>The project wants to %1.</source>
        <translation>プロジェクトが次の操作を求めています: %1。</translation>
    </message>
    <message>
        <source>If you trust it, press Allow in the Devices panel, or give a command --allow-devices.</source>
        <translation>信頼できる場合は、デバイスパネルで「許可」を押すか、コマンドに --allow-devices を付けてください。</translation>
    </message>
    <message>
        <source>The camera gives %1 x %2 pixels, but the project&apos;s lens is for %3 x %4.</source>
        <translation>カメラの出力は %1 x %2 ピクセルですが、プロジェクトのレンズは %3 x %4 用です。</translation>
    </message>
    <message>
        <source>Calibrate the lens, or take the camera&apos;s size in the Devices panel.</source>
        <translation>レンズをキャリブレーションするか、デバイスパネルでカメラのサイズを適用してください。</translation>
    </message>
    <message>
        <source>The device&apos;s driver failed: %1</source>
        <translation>デバイスのドライバーでエラーが発生しました: %1</translation>
    </message>
    <message>
        <source>Check the device and its settings.</source>
        <translation>デバイスとその設定を確認してください。</translation>
    </message>
    <message>
        <source>No GenICam camera is chosen.</source>
        <translation>GenICam カメラが選択されていません。</translation>
    </message>
    <message>
        <source>Give its name or its IP address, or press Find.</source>
        <translation>名前か IP アドレスを入力するか、「検索」を押してください。</translation>
    </message>
    <message>
        <source>The GenICam camera %1 cannot be used: %2.</source>
        <translation>GenICam カメラ %1 を使用できません: %2。</translation>
    </message>
    <message>
        <source>Check its cable, power and name, and close other programs that use it.</source>
        <translation>ケーブル、電源、名前を確認し、カメラを使用中のほかのプログラムを閉じてください。</translation>
    </message>
    <message>
        <source>The camera %1 offers no pixel format that is supported.</source>
        <translation>カメラ %1 には、対応しているピクセル形式がありません。</translation>
    </message>
    <message>
        <source>Use one with an unpacked Bayer, RGB or mono format.</source>
        <translation>非パックの Bayer、RGB、またはモノクロ形式のカメラを使ってください。</translation>
    </message>
    <message>
        <source>The camera&apos;s pixel format is not supported.</source>
        <translation>カメラのピクセル形式には対応していません。</translation>
    </message>
    <message>
        <source>Make it deliver BGR, grey or a Bayer mosaic.</source>
        <translation>BGR、グレー、または Bayer モザイクで出力するよう設定してください。</translation>
    </message>
    <message>
        <source>The camera&apos;s video has ended.</source>
        <translation>カメラの映像が終了しました。</translation>
    </message>
    <message>
        <source>The camera %1 cannot be opened.</source>
        <translation>カメラ %1 を開けません。</translation>
    </message>
    <message>
        <source>Plug it in, close other programs that use it, and be in the group &quot;video&quot;.</source>
        <translation>カメラを接続し、使用中のほかのプログラムを閉じ、グループ &quot;video&quot; に所属していることを確認してください。</translation>
    </message>
    <message>
        <source>There is no FireWire camera &quot;%1&quot;.</source>
        <translation>FireWire カメラ「%1」はありません。</translation>
    </message>
    <message>
        <source>Plug it in, and give its number on the bus, from 0.</source>
        <translation>カメラを接続し、バス上の番号 (0 から) を指定してください。</translation>
    </message>
    <message>
        <source>The camera has no RTSP address.</source>
        <translation>カメラの RTSP アドレスがありません。</translation>
    </message>
    <message>
        <source>Give one such as rtsp://192.168.0.100:554/stream1.</source>
        <translation>rtsp://192.168.0.100:554/stream1 のように指定してください。</translation>
    </message>
    <message>
        <source>%1 gives no video.</source>
        <translation>%1 から映像が届きません。</translation>
    </message>
    <message>
        <source>Check the network, the address, the user&apos;s name and the password.</source>
        <translation>ネットワーク、アドレス、ユーザー名、パスワードを確認してください。</translation>
    </message>
    <message>
        <source>GStreamer is not installed.</source>
        <translation>GStreamer がインストールされていません。</translation>
    </message>
    <message>
        <source>Install it, with its base plugins.</source>
        <translation>base プラグインとともにインストールしてください。</translation>
    </message>
    <message>
        <source>The GStreamer pipeline is wrong: %1.</source>
        <translation>GStreamer パイプラインに誤りがあります: %1。</translation>
    </message>
    <message>
        <source>Correct it, or install the plugin that it names.</source>
        <translation>修正するか、指定されているプラグインをインストールしてください。</translation>
    </message>
    <message>
        <source>There is no GStreamer pipeline.</source>
        <translation>GStreamer パイプラインがありません。</translation>
    </message>
    <message>
        <source>Give one without a sink, such as &quot;videotestsrc is-live=true&quot;.</source>
        <translation>&quot;videotestsrc is-live=true&quot; のように、シンクなしで指定してください。</translation>
    </message>
    <message>
        <source>The GStreamer pipeline does not start.</source>
        <translation>GStreamer パイプラインが起動しません。</translation>
    </message>
    <message>
        <source>Check its source; gst-launch-1.0 says more.</source>
        <translation>ソースを確認してください。詳細は gst-launch-1.0 で確認できます。</translation>
    </message>
    <message>
        <source>the frame is listed twice</source>
        <translation>フレームが重複しています</translation>
    </message>
    <message>
        <source>frames must be numbered from 0, with none left out</source>
        <translation>フレーム番号は 0 から欠番なしで付ける必要があります</translation>
    </message>
    <message>
        <source>the frame is no later than the one before</source>
        <translation>フレームの時刻が前のフレームより後になっていません</translation>
    </message>
    <message>
        <source>Line %1: %2.</source>
        <translation>%1 行目: %2。</translation>
    </message>
    <message>
        <source>Correct it, or use the table as it was recorded.</source>
        <translation>修正するか、録画時のままの表を使ってください。</translation>
    </message>
    <message>
        <source>The column &quot;%1&quot; is in %2.</source>
        <translation>列 &quot;%1&quot; の単位が %2 です。</translation>
    </message>
    <message>
        <source>Give seconds, degrees and metres.</source>
        <translation>秒、度、メートルで指定してください。</translation>
    </message>
    <message>
        <source>a reading needs both pan and tilt</source>
        <translation>読み取り値には pan と tilt の両方が必要です</translation>
    </message>
    <message>
        <source>a position needs x, y and z</source>
        <translation>位置には x、y、z が必要です</translation>
    </message>
    <message>
        <source>the mosaic must be one of: %1</source>
        <translation>モザイクは次のいずれかにする必要があります: %1</translation>
    </message>
    <message>
        <source>The camera&apos;s format changed, which ended the recording.</source>
        <translation>カメラの形式が変わったため、録画を終了しました。</translation>
    </message>
    <message>
        <source>What came before it is kept.</source>
        <translation>それまでの録画は保存されています。</translation>
    </message>
    <message>
        <source>Nothing was recorded, since the camera sent no picture.</source>
        <translation>カメラから画像が届かなかったため、何も録画されませんでした。</translation>
    </message>
    <message>
        <source>Record while the camera is running.</source>
        <translation>カメラの動作中に録画してください。</translation>
    </message>
    <message>
        <source>No recording is chosen.</source>
        <translation>録画が選択されていません。</translation>
    </message>
    <message>
        <source>Choose one in the Devices panel, or add &quot;video.device.file&quot; to the scene.</source>
        <translation>デバイスパネルで選択するか、シーンに &quot;video.device.file&quot; を追加してください。</translation>
    </message>
    <message>
        <source>The recording has no table of poses.</source>
        <translation>録画に姿勢の表がありません。</translation>
    </message>
    <message>
        <source>Its camera is taken to be fixed.</source>
        <translation>カメラは固定とみなします。</translation>
    </message>
    <message>
        <source>The table has %1 frames, but the video has %2.</source>
        <translation>表は %1 フレームですが、映像は %2 フレームです。</translation>
    </message>
    <message>
        <source>Choose the table that was recorded with this video, and cut neither.</source>
        <translation>この映像と一緒に記録された表を選択し、どちらもカットしないでください。</translation>
    </message>
    <message>
        <source>camera %1, zoom %2, focus %3</source>
        <translation>カメラ %1、ズーム %2、フォーカス %3</translation>
    </message>
    <message>
        <source>pan %1, tilt %2 counts</source>
        <translation>パン %1、チルト %2 カウント</translation>
    </message>
    <message>
        <source>The simulated tracker works only with the simulated camera.</source>
        <translation>模擬トラッカーは模擬カメラでのみ使用できます。</translation>
    </message>
    <message>
        <source>Choose the tracker that this camera has, or none.</source>
        <translation>このカメラのトラッカーを選択するか、なしにしてください。</translation>
    </message>
    <message>
        <source>No readings arrive on %1.</source>
        <translation>%1 に読み取り値が届きません。</translation>
    </message>
    <message>
        <source>Check the cable, the baud rate and the camera&apos;s number.</source>
        <translation>ケーブル、ボーレート、カメラ番号を確認してください。</translation>
    </message>
    <message>
        <source>That address hears only this computer. For a tracker on the network, listen on the address of your network card.</source>
        <translation>そのアドレスはこのコンピューターからしか受信しません。ネットワーク上のトラッカーには、ネットワークカードのアドレスで待ち受けてください。</translation>
    </message>
    <message>
        <source>Check the address, the port, the camera&apos;s number and the firewall.</source>
        <translation>アドレス、ポート、カメラ番号、ファイアウォールを確認してください。</translation>
    </message>
    <message>
        <source>For a serial port, add yourself to the group &quot;dialout&quot;; for a network port, choose one above 1023.</source>
        <translation>シリアルポートの場合は自分をグループ &quot;dialout&quot; に追加し、ネットワークポートの場合は 1023 より大きい番号を選択してください。</translation>
    </message>
    <message>
        <source>Close the other program that uses it, or choose another port.</source>
        <translation>使用中のほかのプログラムを閉じるか、別のポートを選択してください。</translation>
    </message>
    <message>
        <source>Listen on an address of this computer, not on the tracker&apos;s.</source>
        <translation>トラッカーのアドレスではなく、このコンピューターのアドレスで待ち受けてください。</translation>
    </message>
    <message>
        <source>Name a serial port, such as /dev/ttyUSB0.</source>
        <translation>/dev/ttyUSB0 のようにシリアルポートを指定してください。</translation>
    </message>
    <message>
        <source>Check the cable, the power and the address.</source>
        <translation>ケーブル、電源、アドレスを確認してください。</translation>
    </message>
    <message>
        <source>%1 cannot be used: %2.</source>
        <translation>%1 を使用できません: %2。</translation>
    </message>
    <message>
        <source>The tracker has no address.</source>
        <translation>トラッカーのアドレスがありません。</translation>
    </message>
    <message>
        <source>The address &quot;%1&quot; is unknown.</source>
        <translation>アドレス「%1」は不明です。</translation>
    </message>
    <message>
        <source>Give one such as 192.168.0.100, and the port apart from it.</source>
        <translation>192.168.0.100 のように指定し、ポートは別に指定してください。</translation>
    </message>
    <message>
        <source>A serial port cannot run at %1 baud.</source>
        <translation>シリアルポートは %1 ボーでは動作しません。</translation>
    </message>
    <message>
        <source>Choose a standard rate, such as 9600, 38400 or 115200.</source>
        <translation>9600、38400、115200 などの標準の速度を選択してください。</translation>
    </message>
    <message>
        <source>The tracker has no serial port.</source>
        <translation>トラッカーのシリアルポートが指定されていません。</translation>
    </message>
    <message>
        <source>%1 was disconnected.</source>
        <translation>%1 が切断されました。</translation>
    </message>
</context>
<context>
    <name>Doctor</name>
    <message>
        <source>%1. The processor does the drawing.</source>
        <translation>%1。描画は CPU で行います。</translation>
    </message>
    <message>
        <source>That works, slowly. If there is a graphics card, install its driver with EGL, and join the group &apos;render&apos;.</source>
        <translation>動作しますが低速です。グラフィックスカードがある場合は、EGL 対応のドライバーをインストールし、グループ &apos;render&apos; に参加してください。</translation>
    </message>
    <message>
        <source>Missing: %1.</source>
        <translation>不足: %1。</translation>
    </message>
    <message>
        <source>Install the package %1.</source>
        <translation>パッケージ %1 をインストールしてください。</translation>
    </message>
    <message>
        <source>Camera drivers</source>
        <translation>カメラドライバー</translation>
    </message>
    <message>
        <source>Serial port</source>
        <translation>シリアルポート</translation>
    </message>
    <message>
        <source>%1 does not exist.</source>
        <translation>%1 は存在しません。</translation>
    </message>
    <message>
        <source>Plug the adapter in, or check the name.</source>
        <translation>アダプターを接続するか、名前を確認してください。</translation>
    </message>
    <message>
        <source>%1 may be read and written.</source>
        <translation>%1 は読み書きできます。</translation>
    </message>
    <message>
        <source>You may not use %1.</source>
        <translation>%1 を使用する権限がありません。</translation>
    </message>
    <message>
        <source>Run &apos;sudo adduser $USER %1&apos;, and log in again.</source>
        <translation>&apos;sudo adduser $USER %1&apos; を実行し、ログインし直してください。</translation>
    </message>
    <message>
        <source>Give it to the group &apos;dialout&apos; with a udev rule, and join that group.</source>
        <translation>udev ルールでグループ &apos;dialout&apos; に割り当て、そのグループに参加してください。</translation>
    </message>
    <message>
        <source>Make the folder writable for your user.</source>
        <translation>フォルダーを自分のユーザーで書き込めるようにしてください。</translation>
    </message>
    <message>
        <source>%1, with %2 free.</source>
        <translation>%1 (空き %2)。</translation>
    </message>
    <message>
        <source>Free at least a gigabyte on that disk.</source>
        <translation>そのディスクに 1 GB 以上の空きを作ってください。</translation>
    </message>
    <message>
        <source>Screen</source>
        <translation>画面</translation>
    </message>
    <message>
        <source>There is no display that answers.</source>
        <translation>応答するディスプレイがありません。</translation>
    </message>
    <message>
        <source>The workstation and the show need one: log in at the desktop, or set DISPLAY.</source>
        <translation>ワークステーションとショーにはディスプレイが必要です。デスクトップにログインするか、DISPLAY を設定してください。</translation>
    </message>
    <message>
        <source>%1: %2 × %3 at %4 Hz, scaled to %5%.</source>
        <translation>%1: %2 × %3、%4 Hz、拡大率 %5%。</translation>
    </message>
    <message>
        <source>A show fits any screen, but the workstation needs 1366 × 768.</source>
        <translation>ショーはどの画面でも表示できますが、ワークステーションには 1366 × 768 が必要です。</translation>
    </message>
    <message>
        <source>Reading video</source>
        <translation>動画の読み込み</translation>
    </message>
    <message>
        <source>Writing video</source>
        <translation>動画の書き出し</translation>
    </message>
    <message>
        <source>Pictures</source>
        <translation>画像</translation>
    </message>
    <message>
        <source>There is none. Only a tracker on a cable needs one.</source>
        <translation>ありません。必要なのはケーブル接続のトラッカーだけです。</translation>
    </message>
    <message>
        <source>Autosave</source>
        <translation>自動保存</translation>
    </message>
    <message>
        <source>Cache</source>
        <translation>キャッシュ</translation>
    </message>
    <message>
        <source>This computer is ready.</source>
        <translation>このコンピューターは準備ができています。</translation>
    </message>
    <message>
        <source>Penumbra runs here, but mind the warnings.</source>
        <translation>Penumbra は動作しますが、警告に注意してください。</translation>
    </message>
    <message>
        <source>Penumbra cannot draw on this computer.</source>
        <translation>このコンピューターでは Penumbra は描画できません。</translation>
    </message>
    <message>
        <source>good</source>
        <translation>良好</translation>
    </message>
    <message>
        <source>warning</source>
        <translation>警告</translation>
    </message>
    <message>
        <source>FAILED</source>
        <translation>不合格</translation>
    </message>
</context>
<context>
    <name>EquipmentEdits</name>
    <message>
        <source>Plate</source>
        <translation>プレート</translation>
    </message>
    <message>
        <source>Add a Real P&amp;late</source>
        <translation>実物のプレートを追加(&amp;L)</translation>
    </message>
    <message>
        <source>Add a Real &amp;Box</source>
        <translation>実物のボックスを追加(&amp;B)</translation>
    </message>
    <message>
        <source>Add a Real &amp;Cylinder</source>
        <translation>実物の円柱を追加(&amp;C)</translation>
    </message>
    <message>
        <source>Add a &amp;Projector</source>
        <translation>プロジェクターを追加(&amp;P)</translation>
    </message>
    <message>
        <source>Add an &amp;Observer</source>
        <translation>観察者を追加(&amp;O)</translation>
    </message>
    <message>
        <source>Add a &amp;Screen and Mirror</source>
        <translation>画面とミラーを追加(&amp;S)</translation>
    </message>
    <message>
        <source>Add a Poin&amp;t Light</source>
        <translation>ポイントライトを追加(&amp;T)</translation>
    </message>
    <message>
        <source>Add an &amp;Area Light</source>
        <translation>エリアライトを追加(&amp;A)</translation>
    </message>
    <message>
        <source>Add a Screen and Mirror</source>
        <translation>画面とミラーを追加</translation>
    </message>
    <message>
        <source>Duplicate</source>
        <translation>複製</translation>
    </message>
    <message>
        <source>%1 copy</source>
        <translation>%1 のコピー</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>削除</translation>
    </message>
</context>
<context>
    <name>FileChooser</name>
    <message>
        <source>All files (*)</source>
        <translation>すべてのファイル (*)</translation>
    </message>
    <message>
        <source>Projects and scene files (%1 *.json)</source>
        <translation>プロジェクトとシーンファイル (%1 *.json)</translation>
    </message>
    <message>
        <source>Scene file (*.json)</source>
        <translation>シーンファイル (*.json)</translation>
    </message>
    <message>
        <source>Stills and videos (%1 *.mp4 *.mkv *.mov *.avi *.webm)</source>
        <translation>静止画と動画 (%1 *.mp4 *.mkv *.mov *.avi *.webm)</translation>
    </message>
    <message>
        <source>Pictures (%1)</source>
        <translation>画像 (%1)</translation>
    </message>
    <message>
        <source>HDR maps (*.exr *.hdr)</source>
        <translation>HDR マップ (*.exr *.hdr)</translation>
    </message>
    <message>
        <source>Models (*.glb *.gltf *.obj *.fbx *.ply *.stl *.x)</source>
        <translation>モデル (*.glb *.gltf *.obj *.fbx *.ply *.stl *.x)</translation>
    </message>
    <message>
        <source>PNG picture (*.png)</source>
        <translation>PNG 画像 (*.png)</translation>
    </message>
    <message>
        <source>OpenEXR, linear (*.exr)</source>
        <translation>OpenEXR、リニア (*.exr)</translation>
    </message>
    <message>
        <source>H.264 video (*.mp4)</source>
        <translation>H.264 動画 (*.mp4)</translation>
    </message>
    <message>
        <source>Lossless video (*.mkv)</source>
        <translation>ロスレス動画 (*.mkv)</translation>
    </message>
    <message>
        <source>Folder</source>
        <translation>フォルダー</translation>
    </message>
    <message>
        <source>New folder:</source>
        <translation>新しいフォルダー:</translation>
    </message>
</context>
<context>
    <name>FileText</name>
    <message>
        <source>The stored pixels do not fill the display window.</source>
        <translation>保存されているピクセルがディスプレイウィンドウ全体を満たしていません。</translation>
    </message>
    <message>
        <source>The rest is black.</source>
        <translation>残りは黒になります。</translation>
    </message>
    <message>
        <source>The file has no flat picture with R, G and B channels or a Y channel.</source>
        <translation>ファイルに、R、G、B チャンネルまたは Y チャンネルを持つフラットな画像がありません。</translation>
    </message>
    <message>
        <source>Export it as an RGB picture.</source>
        <translation>RGB 画像としてエクスポートしてください。</translation>
    </message>
    <message>
        <source>The file holds several pictures.</source>
        <translation>ファイルに複数の画像が含まれています。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is used.</source>
        <translation>「%1」を使用します。</translation>
    </message>
    <message>
        <source>The file cannot be read (%1).</source>
        <translation>ファイルを読み込めません (%1)。</translation>
    </message>
    <message>
        <source>Check its permissions and its drive.</source>
        <translation>アクセス権とドライブを確認してください。</translation>
    </message>
    <message>
        <source>The file does not exist.</source>
        <translation>ファイルが存在しません。</translation>
    </message>
    <message>
        <source>Check its name and folder; capital letters count.</source>
        <translation>名前とフォルダーを確認してください。大文字と小文字は区別されます。</translation>
    </message>
    <message>
        <source>This is a folder or a device, not a file.</source>
        <translation>これはファイルではなく、フォルダーかデバイスです。</translation>
    </message>
    <message>
        <source>Name a file.</source>
        <translation>ファイルを指定してください。</translation>
    </message>
    <message>
        <source>The file is empty.</source>
        <translation>ファイルが空です。</translation>
    </message>
    <message>
        <source>Copy or export it again.</source>
        <translation>もう一度コピーまたはエクスポートしてください。</translation>
    </message>
    <message>
        <source>The file is cut off or damaged.</source>
        <translation>ファイルが途中で切れているか、破損しています。</translation>
    </message>
    <message>
        <source>The file is cut off or damaged (%1).</source>
        <translation>ファイルが途中で切れているか、破損しています (%1)。</translation>
    </message>
    <message>
        <source>it has no pixels</source>
        <translation>ピクセルがありません</translation>
    </message>
    <message>
        <source>The picture is too large: %1 x %2 pixels.</source>
        <translation>画像が大きすぎます: %1 x %2 ピクセル。</translation>
    </message>
    <message>
        <source>Scale it to at most 134 megapixels and 32768 pixels a side.</source>
        <translation>134 メガピクセル以下、一辺 32768 ピクセル以下に縮小してください。</translation>
    </message>
    <message>
        <source>The folder cannot be made (%1).</source>
        <translation>フォルダーを作成できません (%1)。</translation>
    </message>
    <message>
        <source>Choose a place where you may write.</source>
        <translation>書き込み可能な場所を選択してください。</translation>
    </message>
    <message>
        <source>The file cannot be written (%1).</source>
        <translation>ファイルを書き込めません (%1)。</translation>
    </message>
    <message>
        <source>Choose a place where you may write and that has room.</source>
        <translation>書き込み可能で空きのある場所を選択してください。</translation>
    </message>
    <message>
        <source>the clip &quot;%1&quot; has a value that is not finite</source>
        <translation>クリップ「%1」に有限でない値があります</translation>
    </message>
    <message>
        <source>The clip &quot;%1&quot; has splines, which are played as straight lines.</source>
        <translation>クリップ「%1」にはスプラインがありますが、直線として再生します。</translation>
    </message>
    <message>
        <source>Export it sampled, with a key in every frame.</source>
        <translation>全フレームにキーを打つようサンプリングしてエクスポートしてください。</translation>
    </message>
    <message>
        <source>a node is missing, or has two parents</source>
        <translation>ノードが欠けているか、親が 2 つあります</translation>
    </message>
    <message>
        <source>The file is cut off, or is not a glTF 2 model.</source>
        <translation>ファイルが途中で切れているか、glTF 2 モデルではありません。</translation>
    </message>
    <message>
        <source>The model&apos;s meshes are compressed with %1.</source>
        <translation>モデルのメッシュが %1 で圧縮されています。</translation>
    </message>
    <message>
        <source>Export it without compression.</source>
        <translation>圧縮なしでエクスポートしてください。</translation>
    </message>
    <message>
        <source>The texture &quot;%1&quot; cannot be used: %2</source>
        <translation>テクスチャ「%1」を使用できません: %2</translation>
    </message>
    <message>
        <source>The model is drawn without it.</source>
        <translation>モデルはこれを使わずに描画します。</translation>
    </message>
    <message>
        <source>This is not a PLY file.</source>
        <translation>これは PLY ファイルではありません。</translation>
    </message>
    <message>
        <source>Check that it is the right file.</source>
        <translation>正しいファイルか確認してください。</translation>
    </message>
    <message>
        <source>The model&apos;s parts are nested more than %1 deep.</source>
        <translation>モデルのパーツの階層が %1 段を超えています。</translation>
    </message>
    <message>
        <source>Flatten its hierarchy, and export it again.</source>
        <translation>階層をフラットにして、もう一度エクスポートしてください。</translation>
    </message>
    <message>
        <source>The last line has no end, so the file may be cut off.</source>
        <translation>最終行に改行がないため、ファイルが途中で切れている可能性があります。</translation>
    </message>
    <message>
        <source>Check that the model is whole.</source>
        <translation>モデルが欠けていないか確認してください。</translation>
    </message>
    <message>
        <source>This is not a model of a known kind.</source>
        <translation>対応している種類のモデルではありません。</translation>
    </message>
    <message>
        <source>Use a .gltf, .glb, .obj, .fbx, .ply, .stl or .x file.</source>
        <translation>.gltf、.glb、.obj、.fbx、.ply、.stl、.x のファイルを使ってください。</translation>
    </message>
    <message>
        <source>The model needs the file &quot;%1&quot;, which is missing.</source>
        <translation>モデルに必要なファイル「%1」が見つかりません。</translation>
    </message>
    <message>
        <source>Put it beside the model.</source>
        <translation>モデルと同じ場所に置いてください。</translation>
    </message>
    <message>
        <source>The model is empty, cut off or not what its name says (%1).</source>
        <translation>モデルが空か、途中で切れているか、名前と形式が一致しません (%1)。</translation>
    </message>
    <message>
        <source>The material file &quot;%1&quot; is missing.</source>
        <translation>マテリアルファイル「%1」が見つかりません。</translation>
    </message>
    <message>
        <source>The model is plain grey.</source>
        <translation>モデルは無地のグレーになります。</translation>
    </message>
    <message>
        <source>The picture has no channel &quot;%1&quot;.</source>
        <translation>画像にチャンネル &quot;%1&quot; がありません。</translation>
    </message>
    <message>
        <source>Render it again with its layers.</source>
        <translation>レイヤー付きでもう一度レンダリングしてください。</translation>
    </message>
    <message>
        <source>The model has %1 triangles.</source>
        <translation>モデルの三角形は %1 個です。</translation>
    </message>
    <message>
        <source>Simplify it to at most %1.</source>
        <translation>%1 個以下に削減してください。</translation>
    </message>
    <message>
        <source>The model is empty: it has no triangles.</source>
        <translation>モデルが空です。三角形がありません。</translation>
    </message>
    <message>
        <source>Export its surfaces; points and lines cannot be drawn.</source>
        <translation>面をエクスポートしてください。点と線は描画できません。</translation>
    </message>
    <message>
        <source>a vertex lies more than a million kilometres away</source>
        <translation>100 万キロメートル以上離れた頂点があります</translation>
    </message>
    <message>
        <source>Triangles with a corner that is NaN or infinite: %1.</source>
        <translation>頂点が NaN または無限大の三角形: %1。</translation>
    </message>
    <message>
        <source>They are left out.</source>
        <translation>これらは除外します。</translation>
    </message>
    <message>
        <source>This is not a picture of a known kind.</source>
        <translation>対応している種類の画像ではありません。</translation>
    </message>
    <message>
        <source>Use PNG, JPEG or OpenEXR.</source>
        <translation>PNG、JPEG、OpenEXR を使ってください。</translation>
    </message>
    <message>
        <source>Pixels that are NaN or infinite: %1.</source>
        <translation>NaN または無限大のピクセル: %1。</translation>
    </message>
    <message>
        <source>They were set to black and white.</source>
        <translation>黒と白に置き換えました。</translation>
    </message>
    <message>
        <source>The picture is in colour, but the video is said to be a Bayer mosaic.</source>
        <translation>画像はカラーですが、映像は Bayer モザイクと指定されています。</translation>
    </message>
    <message>
        <source>Remove &quot;bayer&quot; from the video, or use the camera&apos;s raw frames.</source>
        <translation>映像から &quot;bayer&quot; を削除するか、カメラの RAW フレームを使ってください。</translation>
    </message>
    <message>
        <source>This picture cannot be written in the format that the name asks for.</source>
        <translation>この画像は、名前が示す形式では書き出せません。</translation>
    </message>
    <message>
        <source>End the name with %1.</source>
        <translation>名前の末尾を %1 にしてください。</translation>
    </message>
    <message>
        <source>Most of the probe&apos;s pixels are NaN or infinite.</source>
        <translation>プローブのピクセルの大半が NaN または無限大です。</translation>
    </message>
    <message>
        <source>Export it again, with 32-bit floats.</source>
        <translation>32 ビット浮動小数点でもう一度エクスポートしてください。</translation>
    </message>
    <message>
        <source>They were filled in from their neighbours.</source>
        <translation>周囲のピクセルから補間しました。</translation>
    </message>
    <message>
        <source>Pixels with negative values: %1.</source>
        <translation>負の値を持つピクセル: %1。</translation>
    </message>
    <message>
        <source>Those values were set to zero.</source>
        <translation>それらの値はゼロにしました。</translation>
    </message>
    <message>
        <source>a cube map must be six times as high as it is wide</source>
        <translation>キューブマップの高さは幅の 6 倍である必要があります</translation>
    </message>
    <message>
        <source>The picture is %1 x %2 pixels, so it is not a map of every direction.</source>
        <translation>画像は %1 x %2 ピクセルで、全方向のマップではありません。</translation>
    </message>
    <message>
        <source>Use a lat-long map, which is twice as wide as it is high, or an OpenEXR cube map.</source>
        <translation>幅が高さの 2 倍の緯度経度マップか、OpenEXR のキューブマップを使ってください。</translation>
    </message>
    <message>
        <source>This is not an OpenEXR or Radiance HDR picture.</source>
        <translation>これは OpenEXR または Radiance HDR の画像ではありません。</translation>
    </message>
    <message>
        <source>A probe needs the full range of the light: use an .exr or .hdr file.</source>
        <translation>プローブには光の全レンジが必要です。.exr または .hdr ファイルを使ってください。</translation>
    </message>
    <message>
        <source>The probe is black all over, so it gives no light.</source>
        <translation>プローブが全面黒のため、光が得られません。</translation>
    </message>
    <message>
        <source>Check its exposure, and export it again.</source>
        <translation>露出を確認して、もう一度エクスポートしてください。</translation>
    </message>
    <message>
        <source>This RAW file is damaged, or from a camera that is not known.</source>
        <translation>この RAW ファイルは破損しているか、未対応のカメラのものです。</translation>
    </message>
    <message>
        <source>Copy it again, or convert it to DNG.</source>
        <translation>もう一度コピーするか、DNG に変換してください。</translation>
    </message>
    <message>
        <source>This is not a text file.</source>
        <translation>これはテキストファイルではありません。</translation>
    </message>
    <message>
        <source>The text is larger than 64 MB.</source>
        <translation>テキストが 64 MB を超えています。</translation>
    </message>
    <message>
        <source>Line %1 has a character in an unknown encoding.</source>
        <translation>%1 行目に不明なエンコーディングの文字があります。</translation>
    </message>
    <message>
        <source>Save the file as UTF-8.</source>
        <translation>ファイルを UTF-8 で保存してください。</translation>
    </message>
    <message>
        <source>The picture is tagged as turned, and is used as the sensor took it.</source>
        <translation>画像に回転タグがありますが、センサーが捉えた向きのまま使用します。</translation>
    </message>
    <message>
        <source>To use it upright, swap the camera&apos;s width and height.</source>
        <translation>正立させて使うには、カメラの幅と高さを入れ替えてください。</translation>
    </message>
    <message>
        <source>To use it upright, save it upright from a picture editor.</source>
        <translation>正立させて使うには、画像編集ソフトで正立させて保存してください。</translation>
    </message>
    <message>
        <source>The file is cut off, or is not a picture or video of a known kind.</source>
        <translation>ファイルが途中で切れているか、対応している種類の画像や動画ではありません。</translation>
    </message>
    <message>
        <source>Use a whole PNG, JPEG, OpenEXR, MP4, MOV, MKV or AVI file.</source>
        <translation>完全な PNG、JPEG、OpenEXR、MP4、MOV、MKV、AVI ファイルを使ってください。</translation>
    </message>
    <message>
        <source>Counting the video&apos;s frames</source>
        <translation>動画のフレーム数を確認中</translation>
    </message>
    <message>
        <source>The file has no video in it.</source>
        <translation>ファイルに映像が含まれていません。</translation>
    </message>
    <message>
        <source>it has no whole frame</source>
        <translation>完全なフレームがありません</translation>
    </message>
    <message>
        <source>The video is cut off or damaged.</source>
        <translation>動画が途中で切れているか、破損しています。</translation>
    </message>
    <message>
        <source>Its first %1 frames are used.</source>
        <translation>最初の %1 フレームを使用します。</translation>
    </message>
    <message>
        <source>The video&apos;s frames are unevenly spaced in time.</source>
        <translation>動画のフレーム間隔が不均一です。</translation>
    </message>
    <message>
        <source>They are played evenly, %1 to the second.</source>
        <translation>毎秒 %1 フレームの等間隔で再生します。</translation>
    </message>
    <message>
        <source>The video&apos;s pixel format is not supported.</source>
        <translation>動画のピクセル形式には対応していません。</translation>
    </message>
    <message>
        <source>Convert it to H.264 or FFV1.</source>
        <translation>H.264 または FFV1 に変換してください。</translation>
    </message>
    <message>
        <source>The video&apos;s codec (%1) cannot be decoded.</source>
        <translation>動画のコーデック (%1) をデコードできません。</translation>
    </message>
    <message>
        <source>frame %1 cannot be decoded</source>
        <translation>フレーム %1 をデコードできません</translation>
    </message>
    <message>
        <source>Video cannot be written in the format that the name asks for.</source>
        <translation>名前が示す形式では動画を書き出せません。</translation>
    </message>
    <message>
        <source>End the name with .mp4 or .mkv.</source>
        <translation>名前の末尾を .mp4 または .mkv にしてください。</translation>
    </message>
    <message>
        <source>This machine&apos;s FFmpeg has no encoder for the format.</source>
        <translation>このマシンの FFmpeg には、その形式のエンコーダーがありません。</translation>
    </message>
    <message>
        <source>Install a full FFmpeg, or choose another format.</source>
        <translation>完全版の FFmpeg をインストールするか、別の形式を選択してください。</translation>
    </message>
    <message>
        <source>The model lies so far from its origin that its corners are rounded to steps of %L1.</source>
        <translation>モデルが原点から遠すぎるため、頂点が %L1 刻みに丸められます。</translation>
    </message>
    <message>
        <source>Export it about a point of the site, not in map coordinates.</source>
        <translation>地図座標ではなく、現場の一点を原点にしてエクスポートしてください。</translation>
    </message>
    <message>
        <source>The disk is nearly full, which ended the recording.</source>
        <translation>ディスクの空きがほとんどないため、録画を終了しました。</translation>
    </message>
    <message>
        <source>What came before is kept. Make room, or record to another disk.</source>
        <translation>それまでの内容は保存されています。空きを作るか、別のディスクに録画してください。</translation>
    </message>
</context>
<context>
    <name>FindingTable</name>
    <message>
        <source>Findings</source>
        <translation>点検結果</translation>
    </message>
    <message>
        <source>Good</source>
        <translation>良好</translation>
    </message>
    <message>
        <source>Warning</source>
        <translation>警告</translation>
    </message>
    <message>
        <source>Failed</source>
        <translation>不合格</translation>
    </message>
</context>
<context>
    <name>HdrText</name>
    <message>
        <source>Not in use, for another size or another view than the rest: %1.</source>
        <translation>サイズまたは構図がほかと異なるため未使用: %1。</translation>
    </message>
    <message>
        <source>Tick them, or move them to their direction, if they belong.</source>
        <translation>必要な写真であれば、チェックを入れるか、該当する方向へ移動してください。</translation>
    </message>
    <message>
        <source>The lens was calibrated for %1 x %2 pixels, but the photographs have %3 x %4.</source>
        <translation>レンズは %1 x %2 ピクセルでキャリブレーションされていますが、写真は %3 x %4 です。</translation>
    </message>
    <message>
        <source>Use the calibration of this camera, or choose a projection.</source>
        <translation>このカメラのキャリブレーションを使うか、射影方式を選択してください。</translation>
    </message>
    <message>
        <source>No image circle was found.</source>
        <translation>イメージサークルが見つかりませんでした。</translation>
    </message>
    <message>
        <source>Set it with the wizard&apos;s handles or with --circle, or choose another kind of picture.</source>
        <translation>ウィザードのハンドルか --circle で設定するか、別の種類の画像を選択してください。</translation>
    </message>
    <message>
        <source>Check the circle and the projection, or shoot three directions 120° apart.</source>
        <translation>サークルと射影方式を確認するか、120° 間隔で 3 方向を撮影してください。</translation>
    </message>
    <message>
        <source>No overlap with the first direction was found, so it was taken to be exactly opposite, and a seam may show.</source>
        <translation>最初の方向との重なりが見つからないため、正反対の方向とみなしました。継ぎ目が見えることがあります。</translation>
    </message>
    <message>
        <source>No overlap with another direction was found, so it was left out.</source>
        <translation>ほかの方向との重なりが見つからないため、除外しました。</translation>
    </message>
    <message>
        <source>A whole map needs no second one, so it was left out.</source>
        <translation>完全なマップに 2 枚目は不要なため、除外しました。</translation>
    </message>
    <message>
        <source>Give only the map that is wanted.</source>
        <translation>使いたいマップだけを指定してください。</translation>
    </message>
    <message>
        <source>Finding the overlaps</source>
        <translation>重なりを検出中</translation>
    </message>
    <message>
        <source>Blending the directions</source>
        <translation>各方向をブレンド中</translation>
    </message>
    <message>
        <source>The image circle lies outside the picture.</source>
        <translation>イメージサークルが画像の外にあります。</translation>
    </message>
    <message>
        <source>Set it again, or let it be found.</source>
        <translation>設定し直すか、自動で検出させてください。</translation>
    </message>
    <message>
        <source>Field of view: %1°</source>
        <translation>画角: %1°</translation>
    </message>
    <message>
        <source>Vignetting: %1% at the rim (%2, %3)</source>
        <translation>周辺減光: 外周で %1% (%2, %3)</translation>
    </message>
    <message>
        <source>Direction %1: %2° from the first</source>
        <translation>方向 %1: 最初の方向から %2°</translation>
    </message>
    <message>
        <source>Overlaps differ by %1 stops</source>
        <translation>重なり部分の差は %1 段</translation>
    </message>
    <message>
        <source>The probe covers %1% of the sphere.</source>
        <translation>プローブは全球の %1% をカバーしています。</translation>
    </message>
    <message>
        <source>The rest was filled in from its surroundings, so any lamp there is missing. Add the directions that were not seen.</source>
        <translation>残りは周囲から補間したため、そこにある光源は欠落します。写っていない方向を追加してください。</translation>
    </message>
    <message>
        <source>The directions disagree where they overlap, so a seam may show. Check the projection, and turn the camera about its lens.</source>
        <translation>重なり部分で各方向が一致しないため、継ぎ目が見えることがあります。射影方式を確認し、カメラはレンズを中心に回してください。</translation>
    </message>
    <message>
        <source>No photograph is in use.</source>
        <translation>使用中の写真がありません。</translation>
    </message>
    <message>
        <source>Add a folder of photographs.</source>
        <translation>写真のフォルダーを追加してください。</translation>
    </message>
    <message>
        <source>No clipped lamp shines on the grey card from above, so it was not used.</source>
        <translation>グレーカードを上から照らす白飛びした光源がないため、カードは使用しませんでした。</translation>
    </message>
    <message>
        <source>Remove the card, or level the probe first.</source>
        <translation>カードを削除するか、先にプローブの水平を合わせてください。</translation>
    </message>
    <message>
        <source>The grey card is clipped, or darker than the probe&apos;s light allows, so it was not used.</source>
        <translation>グレーカードが白飛びしているか、プローブの光に対して暗すぎるため、使用しませんでした。</translation>
    </message>
    <message>
        <source>Mark a card that lies face up in the lamp&apos;s light, and check its reflectance.</source>
        <translation>光源の光が当たる上向きのカードを指定し、反射率を確認してください。</translation>
    </message>
    <message>
        <source>Estimating the lens</source>
        <translation>レンズを推定中</translation>
    </message>
    <message>
        <source>The picture is %1 x %2 pixels, which is no lat-long or cube map.</source>
        <translation>画像は %1 x %2 ピクセルで、緯度経度マップでもキューブマップでもありません。</translation>
    </message>
    <message>
        <source>Use a map of 2:1, a cross of 4:3 or 3:4, or a strip of six faces.</source>
        <translation>2:1 のマップ、4:3 か 3:4 の十字形、または 6 面を並べた帯状の画像を使ってください。</translation>
    </message>
    <message>
        <source>Its size is %1 x %2 pixels, but that of the others is %3 x %4.</source>
        <translation>サイズが %1 x %2 ピクセルですが、ほかは %3 x %4 です。</translation>
    </message>
    <message>
        <source>It was left out. Use the files as the camera saved them.</source>
        <translation>除外しました。カメラが保存したままのファイルを使ってください。</translation>
    </message>
    <message>
        <source>Reading the photographs</source>
        <translation>写真を読み込み中</translation>
    </message>
    <message>
        <source>A bracket has no photograph in use.</source>
        <translation>使用中の写真がないブラケットがあります。</translation>
    </message>
    <message>
        <source>Tick some of its photographs, or remove it.</source>
        <translation>その写真のいくつかにチェックを入れるか、ブラケットを削除してください。</translation>
    </message>
    <message>
        <source>It was left out.</source>
        <translation>除外しました。</translation>
    </message>
    <message>
        <source>Sorting the photographs</source>
        <translation>写真を分類中</translation>
    </message>
    <message>
        <source>There is no photograph here that can be read.</source>
        <translation>ここには読み込める写真がありません。</translation>
    </message>
    <message>
        <source>Choose a folder of JPEG, PNG, TIFF or RAW files.</source>
        <translation>JPEG、PNG、TIFF、RAW ファイルのフォルダーを選択してください。</translation>
    </message>
    <message>
        <source>The filtered bracket&apos;s size differs from that of the plain one.</source>
        <translation>フィルター付きブラケットのサイズが、フィルターなしのものと異なります。</translation>
    </message>
    <message>
        <source>Shoot both with the same camera and picture size.</source>
        <translation>どちらも同じカメラ、同じ画像サイズで撮影してください。</translation>
    </message>
    <message>
        <source>The filtered bracket has too little in common with the plain one to measure the filter by.</source>
        <translation>フィルター付きとフィルターなしのブラケットに共通部分が少なく、フィルターを測定できません。</translation>
    </message>
    <message>
        <source>Give the filter&apos;s strength in stops, or add longer exposures from the same place.</source>
        <translation>フィルターの濃度を段数で指定するか、同じ場所からより長い露出を追加してください。</translation>
    </message>
    <message>
        <source>Clipped lamps that the filtered bracket does not show: %1.</source>
        <translation>フィルター付きブラケットに写っていない白飛びした光源: %1。</translation>
    </message>
    <message>
        <source>Shoot it from the same place without moving the camera, and check the filter&apos;s strength.</source>
        <translation>カメラを動かさずに同じ場所から撮影し、フィルターの濃度を確認してください。</translation>
    </message>
    <message>
        <source>Shoot a bracket in manual mode, with times about 2 stops apart.</source>
        <translation>マニュアルモードで、露出時間を約 2 段ずつ変えてブラケット撮影してください。</translation>
    </message>
    <message>
        <source>There is only one exposure, which cannot hold the range of a scene&apos;s light.</source>
        <translation>露出が 1 つしかなく、シーンの光のレンジを収められません。</translation>
    </message>
    <message>
        <source>The exposures are all equal, so they were only averaged.</source>
        <translation>露出がすべて同じため、平均しただけです。</translation>
    </message>
    <message>
        <source>The photographs&apos; exposure times are missing.</source>
        <translation>写真の露出時間がありません。</translation>
    </message>
    <message>
        <source>List them in exposures.csv, with the columns file and seconds, or type them into the wizard&apos;s table. With the camera&apos;s response given, they are not needed.</source>
        <translation>file と seconds の列を持つ exposures.csv に記載するか、ウィザードの表に入力してください。カメラの応答曲線を指定すれば不要です。</translation>
    </message>
    <message>
        <source>The camera&apos;s response cannot be recovered from these photographs and their times, so it was taken as sRGB.</source>
        <translation>これらの写真と露出時間からはカメラの応答曲線を推定できないため、sRGB とみなしました。</translation>
    </message>
    <message>
        <source>Check the times, keep the exposures at most 3 stops apart, or load a response.</source>
        <translation>露出時間を確認するか、露出の間隔を 3 段以内にするか、応答曲線を読み込んでください。</translation>
    </message>
    <message>
        <source>Its exposure time is missing, and was measured from the pictures.</source>
        <translation>露出時間がないため、画像から測定しました。</translation>
    </message>
    <message>
        <source>To be sure of it, give it in exposures.csv or in the wizard&apos;s table.</source>
        <translation>確実にするには、exposures.csv またはウィザードの表で指定してください。</translation>
    </message>
    <message>
        <source>Its exposure is %1 stops from what its settings say, and was corrected.</source>
        <translation>露出が設定値から %1 段ずれていたため、補正しました。</translation>
    </message>
    <message>
        <source>Check its time, aperture and ISO, and that the light did not change.</source>
        <translation>露出時間、絞り、ISO と、光が変化していないことを確認してください。</translation>
    </message>
    <message>
        <source>Its exposure is equal to that of %1, so the two were averaged.</source>
        <translation>露出が %1 と同じため、2 枚を平均しました。</translation>
    </message>
    <message>
        <source>Leave it out if it was taken by mistake.</source>
        <translation>誤って撮影したものなら除外してください。</translation>
    </message>
    <message>
        <source>Aligning the exposures</source>
        <translation>各露出の位置を調整中</translation>
    </message>
    <message>
        <source>Recovering the camera&apos;s response</source>
        <translation>カメラの応答曲線を推定中</translation>
    </message>
    <message>
        <source>Removing ghosts</source>
        <translation>ゴーストを除去中</translation>
    </message>
    <message>
        <source>Merging the exposures</source>
        <translation>各露出をマージ中</translation>
    </message>
    <message>
        <source>The photographs are black.</source>
        <translation>写真が真っ黒です。</translation>
    </message>
    <message>
        <source>Take the lens cap off, and add longer exposures.</source>
        <translation>レンズキャップを外し、より長い露出を追加してください。</translation>
    </message>
    <message>
        <source>One picture was read.</source>
        <translation>画像を 1 枚読み込みました。</translation>
    </message>
    <message>
        <source>%1 exposures, corrected by up to %2 stops and aligned by up to %3 px. Ghosts were removed in %4% of the picture.</source>
        <translation>露出 %1 枚を、最大 %2 段補正し、最大 %3 px 位置調整しました。画像の %4% でゴーストを除去しました。</translation>
    </message>
    <message>
        <source>and %1 more</source>
        <translation>ほか %1 か所</translation>
    </message>
    <message>
        <source>Light is clipped in even the shortest exposure, at pixel %1, so shadows will be too weak.</source>
        <translation>最短の露出でもピクセル %1 で白飛びしているため、影が弱くなりすぎます。</translation>
    </message>
    <message>
        <source>Add shorter exposures, or restore it from a filtered bracket or a grey card.</source>
        <translation>より短い露出を追加するか、フィルター付きブラケットかグレーカードから復元してください。</translation>
    </message>
    <message>
        <source>This is not a response: its light must rise from level 0 to white.</source>
        <translation>これは応答曲線ではありません。光量はレベル 0 から白まで増加する必要があります。</translation>
    </message>
    <message>
        <source>Use a response that was saved from a merge, or let the merge recover one.</source>
        <translation>マージで保存した応答曲線を使うか、マージ時に推定させてください。</translation>
    </message>
    <message>
        <source>Line %1 gives &quot;%2&quot; for %3.</source>
        <translation>%1 行目の %3 が「%2」になっています。</translation>
    </message>
    <message>
        <source>Give a number above zero, such as 0.004 or 1/250 for a time.</source>
        <translation>ゼロより大きい数値を指定してください。露出時間なら 0.004 や 1/250 などです。</translation>
    </message>
    <message>
        <source>Line %1 names &quot;%2&quot;, which is not there.</source>
        <translation>%1 行目の「%2」は存在しません。</translation>
    </message>
    <message>
        <source>The line was left out: check its spelling.</source>
        <translation>この行は除外しました。つづりを確認してください。</translation>
    </message>
    <message>
        <source>Line %1 gives &quot;%2&quot; a second, different exposure.</source>
        <translation>%1 行目で「%2」に別の露出が重ねて指定されています。</translation>
    </message>
    <message>
        <source>Remove the line that is wrong.</source>
        <translation>誤っている行を削除してください。</translation>
    </message>
    <message>
        <source>The video and the probe share too few even, well-exposed surfaces to match the exposure by.</source>
        <translation>映像とプローブに共通する均一で適正露出の面が少なく、露出を合わせられません。</translation>
    </message>
    <message>
        <source>Aim the camera at a lit wall or floor that the probe shows.</source>
        <translation>プローブに写っている明るい壁や床にカメラを向けてください。</translation>
    </message>
    <message>
        <source>Exposure and white balance agree within %1 stops on %2 patches.</source>
        <translation>露出とホワイトバランスは、%2 個のパッチで %1 段以内に一致しています。</translation>
    </message>
    <message>
        <source>Check the probe&apos;s heading, the video&apos;s response, and that the light has not changed.</source>
        <translation>プローブの方位、映像の応答曲線、光が変化していないことを確認してください。</translation>
    </message>
    <message>
        <source>No fixpoint has been clicked in the probe.</source>
        <translation>プローブ内で基準点がクリックされていません。</translation>
    </message>
    <message>
        <source>The fixpoints fit the probe within %1°.</source>
        <translation>基準点はプローブに %1° 以内で一致しています。</translation>
    </message>
    <message>
        <source>They give only the heading. Click one well away from them to level the probe.</source>
        <translation>これらから求まるのは方位だけです。プローブの水平を合わせるには、十分に離れた点をクリックしてください。</translation>
    </message>
    <message>
        <source>Click a third, so that a mistake would show.</source>
        <translation>誤りに気付けるよう、3 点目をクリックしてください。</translation>
    </message>
    <message>
        <source>%1 fits worst. Click it again, and check where the probe stood.</source>
        <translation>%1 のずれが最大です。クリックし直し、プローブの撮影位置を確認してください。</translation>
    </message>
    <message>
        <source>Matching the probe to the video</source>
        <translation>プローブを映像に照合中</translation>
    </message>
    <message>
        <source>Check where the probe stood and that the camera is calibrated. Aim at more detail, or click fixpoints.</source>
        <translation>プローブの撮影位置と、カメラがキャリブレーション済みであることを確認してください。ディテールの多い方へ向けるか、基準点をクリックしてください。</translation>
    </message>
    <message>
        <source>The video and the probe see too little in common.</source>
        <translation>映像とプローブに共通して写っている部分が少なすぎます。</translation>
    </message>
    <message>
        <source>No heading makes the probe agree with the video.</source>
        <translation>どの方位でもプローブが映像と一致しません。</translation>
    </message>
    <message>
        <source>The probe&apos;s detail agrees %1% with the video&apos;s.</source>
        <translation>プローブのディテールは映像と %1% 一致しています。</translation>
    </message>
    <message>
        <source>Another heading fits nearly as well. Check the site&apos;s edges on the probe.</source>
        <translation>別の方位でもほぼ同じ程度に一致します。プローブ上で現場のエッジを確認してください。</translation>
    </message>
    <message>
        <source>With no real model, everything was taken to be far away. Add the site&apos;s model.</source>
        <translation>実物モデルがないため、すべて遠方にあるものとみなしました。現場のモデルを追加してください。</translation>
    </message>
    <message>
        <source>The head does not come to rest.</source>
        <translation>雲台が静止しません。</translation>
    </message>
    <message>
        <source>Lock it, and check the tracker in the Devices panel.</source>
        <translation>雲台をロックし、デバイスパネルでトラッカーを確認してください。</translation>
    </message>
    <message>
        <source>The camera&apos;s exposure cannot be set, so there is only one exposure of each view.</source>
        <translation>カメラの露出を設定できないため、各ビューの露出は 1 つだけです。</translation>
    </message>
    <message>
        <source>Lamps will be clipped: restore them from a grey card, or use a stills camera.</source>
        <translation>光源が白飛びします。グレーカードから復元するか、スチルカメラを使ってください。</translation>
    </message>
    <message>
        <source>The head moved during the bracket.</source>
        <translation>ブラケット撮影中に雲台が動きました。</translation>
    </message>
    <message>
        <source>Hold it still, and add the view again.</source>
        <translation>雲台を静止させ、ビューをもう一度追加してください。</translation>
    </message>
    <message>
        <source>Bracketing the view</source>
        <translation>ビューをブラケット撮影中</translation>
    </message>
    <message>
        <source>This head cannot be turned from here.</source>
        <translation>この雲台はここから動かせません。</translation>
    </message>
    <message>
        <source>Turn it by hand, and add one view after another.</source>
        <translation>手で回して、ビューを 1 つずつ追加してください。</translation>
    </message>
    <message>
        <source>Bracketing view %1 of %2</source>
        <translation>ビュー %1 / %2 をブラケット撮影中</translation>
    </message>
    <message>
        <source>The project has no video to match.</source>
        <translation>プロジェクトに照合できる映像がありません。</translation>
    </message>
    <message>
        <source>Choose the video first, or click fixpoints and set the exposure by hand.</source>
        <translation>先に映像を選択するか、基準点をクリックして露出を手動で設定してください。</translation>
    </message>
    <message>
        <source>The tracker does not say where the camera looks.</source>
        <translation>トラッカーからカメラの向きが得られません。</translation>
    </message>
    <message>
        <source>Check it in the Devices panel.</source>
        <translation>デバイスパネルで確認してください。</translation>
    </message>
    <message>
        <source>The camera sends no frames.</source>
        <translation>カメラからフレームが届きません。</translation>
    </message>
    <message>
        <source>The camera&apos;s pictures are not of the size of the project&apos;s lens.</source>
        <translation>カメラの画像サイズが、プロジェクトのレンズのサイズと異なります。</translation>
    </message>
    <message>
        <source>Calibrate the lens first.</source>
        <translation>先にレンズをキャリブレーションしてください。</translation>
    </message>
    <message>
        <source>The unit &quot;%1&quot; of the times is unknown.</source>
        <translation>時間の単位「%1」は不明です。</translation>
    </message>
    <message>
        <source>Give them in s, ms or us.</source>
        <translation>s、ms、us のいずれかで指定してください。</translation>
    </message>
</context>
<context>
    <name>Importer</name>
    <message>
        <source>Import %1</source>
        <translation>%1 をインポート</translation>
    </message>
    <message>
        <source>It is copied into the project when you save.</source>
        <translation>保存時にプロジェクトへコピーされます。</translation>
    </message>
    <message>
        <source>It is copied into the project.</source>
        <translation>プロジェクトへコピーされます。</translation>
    </message>
    <message>
        <source>Add %1</source>
        <translation>%1 を追加</translation>
    </message>
</context>
<context>
    <name>LensDialogs</name>
    <message>
        <source>Import a Lens</source>
        <translation>レンズをインポート</translation>
    </message>
    <message>
        <source>Which is it?</source>
        <translation>どちらのレンズですか?</translation>
    </message>
    <message>
        <source>&amp;Pinhole</source>
        <translation>ピンホール(&amp;P)</translation>
    </message>
    <message>
        <source>&amp;Fish-eye</source>
        <translation>魚眼(&amp;F)</translation>
    </message>
    <message>
        <source>OpenCV and ROS calibrations</source>
        <translation>OpenCV と ROS のキャリブレーション</translation>
    </message>
    <message>
        <source>Export the Lens</source>
        <translation>レンズをエクスポート</translation>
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
        <translation>ボードを保存</translation>
    </message>
    <message>
        <source>PDF</source>
        <translation>PDF</translation>
    </message>
    <message>
        <source>Saved as %1. Print it at 100% on %2 paper, and glue it to something flat and stiff.</source>
        <translation>%1 として保存しました。%2 の用紙に 100% で印刷し、平らで硬いものに貼ってください。</translation>
    </message>
</context>
<context>
    <name>LensText</name>
    <message>
        <source>&quot;%1&quot; does not describe a board.</source>
        <translation>「%1」はボードの指定として正しくありません。</translation>
    </message>
    <message>
        <source>Write it like chessboard:9x6:0.025, charuco:5x7:0.04:0.02:DICT_6X6_250, circles:7x5:0.03 or acircles:4x11:0.02.</source>
        <translation>chessboard:9x6:0.025、charuco:5x7:0.04:0.02:DICT_6X6_250、circles:7x5:0.03、acircles:4x11:0.02 のように記述してください。</translation>
    </message>
    <message>
        <source>A board of %1 × %2 cannot be used.</source>
        <translation>%1 × %2 のボードは使用できません。</translation>
    </message>
    <message>
        <source>Give from %1 to 50 each way.</source>
        <translation>縦横それぞれ %1～50 で指定してください。</translation>
    </message>
    <message>
        <source>The board&apos;s spacing is given as %1 metres.</source>
        <translation>ボードの間隔が %1 メートルと指定されています。</translation>
    </message>
    <message>
        <source>Give it in metres, from 0.0005 to 1: 25 mm is 0.025.</source>
        <translation>メートル単位で 0.0005～1 を指定してください。25 mm は 0.025 です。</translation>
    </message>
    <message>
        <source>Staggered circles in an even number of rows look the same upside down.</source>
        <translation>千鳥配置の円は、行数が偶数だと上下逆でも同じに見えます。</translation>
    </message>
    <message>
        <source>Give an odd number of rows.</source>
        <translation>行数は奇数にしてください。</translation>
    </message>
    <message>
        <source>The markers do not suit the squares.</source>
        <translation>マーカーがマスに合っていません。</translation>
    </message>
    <message>
        <source>Make a marker&apos;s side from 30% to 90% of a square&apos;s.</source>
        <translation>マーカーの一辺はマスの 30%～90% にしてください。</translation>
    </message>
    <message>
        <source>There is no dictionary of markers called &quot;%1&quot;.</source>
        <translation>「%1」というマーカー辞書はありません。</translation>
    </message>
    <message>
        <source>Choose one of %1.</source>
        <translation>%1 のいずれかを選択してください。</translation>
    </message>
    <message>
        <source>The board needs %1 markers, which is more than %2 has.</source>
        <translation>ボードには %1 個のマーカーが必要ですが、%2 では足りません。</translation>
    </message>
    <message>
        <source>Choose a larger dictionary, or fewer squares.</source>
        <translation>より大きな辞書を選択するか、マスを減らしてください。</translation>
    </message>
    <message>
        <source>Print at 100%: the rule is 100 mm.</source>
        <translation>100% で印刷してください。目盛りは 100 mm です。</translation>
    </message>
    <message>
        <source>The board is %1 × %2 mm, and does not fit on %3 paper.</source>
        <translation>ボードは %1 × %2 mm で、%3 の用紙に収まりません。</translation>
    </message>
    <message>
        <source>Choose larger paper, or a smaller spacing.</source>
        <translation>用紙を大きくするか、間隔を小さくしてください。</translation>
    </message>
    <message>
        <source>Hold the board in the top left corner.</source>
        <translation>ボードを左上の隅に構えてください。</translation>
    </message>
    <message>
        <source>Hold the board at the top edge.</source>
        <translation>ボードを上端に構えてください。</translation>
    </message>
    <message>
        <source>Hold the board in the top right corner.</source>
        <translation>ボードを右上の隅に構えてください。</translation>
    </message>
    <message>
        <source>Hold the board at the left edge.</source>
        <translation>ボードを左端に構えてください。</translation>
    </message>
    <message>
        <source>Hold the board at the right edge.</source>
        <translation>ボードを右端に構えてください。</translation>
    </message>
    <message>
        <source>Hold the board in the bottom left corner.</source>
        <translation>ボードを左下の隅に構えてください。</translation>
    </message>
    <message>
        <source>Hold the board at the bottom edge.</source>
        <translation>ボードを下端に構えてください。</translation>
    </message>
    <message>
        <source>Hold the board in the bottom right corner.</source>
        <translation>ボードを右下の隅に構えてください。</translation>
    </message>
    <message>
        <source>Hold the board in the middle, with its left edge tilted away.</source>
        <translation>ボードを中央に構え、左側を奥へ傾けてください。</translation>
    </message>
    <message>
        <source>Hold the board in the middle, with its right edge tilted away.</source>
        <translation>ボードを中央に構え、右側を奥へ傾けてください。</translation>
    </message>
    <message>
        <source>Hold the board in the middle, with its top tilted away.</source>
        <translation>ボードを中央に構え、上側を奥へ傾けてください。</translation>
    </message>
    <message>
        <source>Hold the board in the middle, with its bottom tilted away.</source>
        <translation>ボードを中央に構え、下側を奥へ傾けてください。</translation>
    </message>
    <message>
        <source>Hold the board square on, and so near that it fills the picture.</source>
        <translation>ボードを正対させ、画面いっぱいになるまで近づけてください。</translation>
    </message>
    <message>
        <source>It misses by %1 px, far more than the others: the board moved or bent, or the lens was set differently.</source>
        <translation>ずれが %1 px と、ほかよりはるかに大きくなっています。ボードが動いたか曲がったか、レンズの設定が異なっています。</translation>
    </message>
    <message>
        <source>The board %1 was found in none of the pictures.</source>
        <translation>ボード %1 はどの画像でも見つかりませんでした。</translation>
    </message>
    <message>
        <source>Count the inner corners, where four squares meet, and keep the whole board in view.</source>
        <translation>4 つのマスが接する内側の交点を数え、ボード全体が写るようにしてください。</translation>
    </message>
    <message>
        <source>Check its columns and rows, and a ChArUco board&apos;s dictionary and size of marker.</source>
        <translation>列数と行数を確認してください。ChArUco ボードでは辞書とマーカーのサイズも確認してください。</translation>
    </message>
    <message>
        <source>Views that can be used: %1. No lens can be found from so few.</source>
        <translation>使用できるビュー: %1。少なすぎてレンズを求められません。</translation>
    </message>
    <message>
        <source>Take ten or more, with the board tilted and in different parts of the picture.</source>
        <translation>ボードを傾け、画面内の位置を変えて、10 枚以上撮影してください。</translation>
    </message>
    <message>
        <source>These views do not lead to any real lens.</source>
        <translation>これらのビューからは現実的なレンズが求まりません。</translation>
    </message>
    <message>
        <source>Check the board and the kind of lens, and add views in which the board is near, tilted by about 30 degrees, and reaches the corners of the picture.</source>
        <translation>ボードとレンズの種類を確認し、ボードが近くにあり、約 30 度傾き、画面の隅まで届くビューを追加してください。</translation>
    </message>
    <message>
        <source>Solving for the lens</source>
        <translation>レンズを計算中</translation>
    </message>
    <message>
        <source>Line %1 cannot be read: %2.</source>
        <translation>%1 行目を読み込めません: %2。</translation>
    </message>
    <message>
        <source>Mend that line, or export the calibration again.</source>
        <translation>その行を修正するか、キャリブレーションをもう一度エクスポートしてください。</translation>
    </message>
    <message>
        <source>There is no &quot;camera_matrix&quot; in it.</source>
        <translation>&quot;camera_matrix&quot; が含まれていません。</translation>
    </message>
    <message>
        <source>Choose a camera calibration written by OpenCV, ROS or Penumbra.</source>
        <translation>OpenCV、ROS、Penumbra が書き出したカメラキャリブレーションを選択してください。</translation>
    </message>
    <message>
        <source>&quot;camera_matrix&quot; is not a camera matrix.</source>
        <translation>&quot;camera_matrix&quot; がカメラ行列ではありません。</translation>
    </message>
    <message>
        <source>Give nine numbers with decimal points: fx, 0, cx, 0, fy, cy, 0, 0, 1.</source>
        <translation>小数点にピリオドを使って 9 個の数値を指定してください: fx, 0, cx, 0, fy, cy, 0, 0, 1。</translation>
    </message>
    <message>
        <source>&quot;camera_matrix&quot; does not suit the size of the pictures.</source>
        <translation>&quot;camera_matrix&quot; が画像のサイズに合っていません。</translation>
    </message>
    <message>
        <source>Give the focal length and the principal point in pixels.</source>
        <translation>焦点距離と主点はピクセル単位で指定してください。</translation>
    </message>
    <message>
        <source>The camera matrix has a skew.</source>
        <translation>カメラ行列にスキューがあります。</translation>
    </message>
    <message>
        <source>It was left out, which moves points by up to %1 px.</source>
        <translation>スキューは無視したため、点が最大 %1 px ずれます。</translation>
    </message>
    <message>
        <source>It gives &quot;%1&quot; twice, with different values.</source>
        <translation>&quot;%1&quot; が異なる値で 2 回指定されています。</translation>
    </message>
    <message>
        <source>Keep one camera in the file.</source>
        <translation>ファイル内のカメラは 1 台にしてください。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; has %2 numbers, where its rows and columns call for %3.</source>
        <translation>&quot;%1&quot; の数値は %2 個ですが、行数と列数からは %3 個必要です。</translation>
    </message>
    <message>
        <source>Write numbers with a decimal point, and part them with commas.</source>
        <translation>数値は小数点にピリオドを使い、カンマで区切ってください。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; in &quot;%2&quot; is not a number.</source>
        <translation>&quot;%2&quot; 内の &quot;%1&quot; は数値ではありません。</translation>
    </message>
    <message>
        <source>Write numbers with a decimal point, and with no unit.</source>
        <translation>数値は小数点にピリオドを使い、単位なしで記述してください。</translation>
    </message>
    <message>
        <source>It does not give the size of the pictures.</source>
        <translation>画像のサイズが記載されていません。</translation>
    </message>
    <message>
        <source>%1 × %2 was assumed: check that the lens was calibrated at that size.</source>
        <translation>%1 × %2 とみなしました。レンズがそのサイズでキャリブレーションされたことを確認してください。</translation>
    </message>
    <message>
        <source>It does not give a usable size of the pictures.</source>
        <translation>有効な画像サイズが記載されていません。</translation>
    </message>
    <message>
        <source>Give &quot;image_width&quot; and &quot;image_height&quot; in pixels, from 2 to 16384.</source>
        <translation>&quot;image_width&quot; と &quot;image_height&quot; を 2～16384 のピクセル数で指定してください。</translation>
    </message>
    <message>
        <source>Its model of distortion, &quot;%1&quot;, is not known.</source>
        <translation>歪みモデル &quot;%1&quot; には対応していません。</translation>
    </message>
    <message>
        <source>Use plumb_bob, rational_polynomial or equidistant, or calibrate again.</source>
        <translation>plumb_bob、rational_polynomial、equidistant を使うか、キャリブレーションし直してください。</translation>
    </message>
    <message>
        <source>Its four coefficients of distortion may be a pinhole&apos;s or a fish-eye&apos;s.</source>
        <translation>4 個の歪み係数が、ピンホール用か魚眼用か判別できません。</translation>
    </message>
    <message>
        <source>Add &quot;distortion_model: plumb_bob&quot; for a pinhole, or &quot;distortion_model: equidistant&quot; for a fish-eye.</source>
        <translation>ピンホールなら &quot;distortion_model: plumb_bob&quot;、魚眼なら &quot;distortion_model: equidistant&quot; を追加してください。</translation>
    </message>
    <message>
        <source>The number of &quot;distortion_coefficients&quot; is %1.</source>
        <translation>&quot;distortion_coefficients&quot; の個数が %1 です。</translation>
    </message>
    <message>
        <source>Give 4, 5, 8, 12 or 14 for a pinhole and 4 for a fish-eye, with decimal points.</source>
        <translation>ピンホールでは 4、5、8、12、14 個、魚眼では 4 個を、小数点にピリオドを使って指定してください。</translation>
    </message>
    <message>
        <source>A coefficient of distortion is too large for any real lens.</source>
        <translation>現実のレンズとしては大きすぎる歪み係数があります。</translation>
    </message>
    <message>
        <source>Check the decimal points, or calibrate again.</source>
        <translation>小数点を確認するか、キャリブレーションし直してください。</translation>
    </message>
    <message>
        <source>It has more than five coefficients of distortion. The nearest lens of ours differs from it by %1 px RMS, and %2 px at worst.</source>
        <translation>歪み係数が 5 個を超えています。Penumbra で表せる最も近いレンズとの差は RMS で %1 px、最大で %2 px です。</translation>
    </message>
    <message>
        <source>Calibrate the lens again, as a pinhole or as a fish-eye.</source>
        <translation>ピンホールまたは魚眼として、レンズをキャリブレーションし直してください。</translation>
    </message>
    <message>
        <source>That lens is used instead.</source>
        <translation>代わりにそのレンズを使用します。</translation>
    </message>
    <message>
        <source>taken as flat</source>
        <translation>平面とみなす</translation>
    </message>
    <message>
        <source>bowed by %1 mm; fitted</source>
        <translation>反り %1 mm、補正済み</translation>
    </message>
    <message>
        <source>warped by %1 mm; fitted</source>
        <translation>ねじれ %1 mm、補正済み</translation>
    </message>
    <message>
        <source>uneven by %1 mm; fitted point by point</source>
        <translation>凹凸 %1 mm、点ごとに補正済み</translation>
    </message>
    <message>
        <source>%1 px</source>
        <translation>%1 px</translation>
    </message>
    <message>
        <source>Lens</source>
        <translation>レンズ</translation>
    </message>
    <message>
        <source>fish-eye, %1 × %2</source>
        <translation>魚眼、%1 × %2</translation>
    </message>
    <message>
        <source>pinhole, %1 × %2</source>
        <translation>ピンホール、%1 × %2</translation>
    </message>
    <message>
        <source>Focal length</source>
        <translation>焦点距離</translation>
    </message>
    <message>
        <source>Principal point</source>
        <translation>主点</translation>
    </message>
    <message>
        <source>Distortion</source>
        <translation>歪み</translation>
    </message>
    <message>
        <source>Field of view</source>
        <translation>画角</translation>
    </message>
    <message>
        <source>over 100 px</source>
        <translation>100 px 超</translation>
    </message>
    <message>
        <source>%1 views are too few. Take ten or more.</source>
        <translation>ビューが %1 枚では少なすぎます。10 枚以上撮影してください。</translation>
    </message>
    <message>
        <source>The views suit a fish-eye lens far better. Solve for that instead.</source>
        <translation>これらのビューには魚眼レンズのほうがはるかによく合います。魚眼として計算してください。</translation>
    </message>
    <message>
        <source>The views suit a pinhole lens far better. Solve for that instead.</source>
        <translation>これらのビューにはピンホールレンズのほうがはるかによく合います。ピンホールとして計算してください。</translation>
    </message>
    <message>
        <source>The board&apos;s points miss by %1 px. Mount the board on something stiff, hold it still, and lock the focus, the zoom and any stabiliser.</source>
        <translation>ボードの点が %1 px ずれています。ボードを硬いものに貼って静止させ、フォーカス、ズーム、手ぶれ補正を固定してください。</translation>
    </message>
    <message>
        <source>%1 views disagree with the others. Check that all were taken with one camera at one zoom and focus.</source>
        <translation>%1 枚のビューがほかと一致しません。すべて同じカメラ、同じズームとフォーカスで撮影したか確認してください。</translation>
    </message>
    <message>
        <source>The board&apos;s tilt differs by only %1° between views. Add views with it tilted by about 30° to either side, up and down.</source>
        <translation>ビュー間でボードの傾きが %1° しか違いません。上下左右に約 30° 傾けたビューを追加してください。</translation>
    </message>
    <message>
        <source>The focal length is uncertain by %1%. Add views in which the board is near and tilted.</source>
        <translation>焦点距離の不確かさが %1% あります。ボードを近づけて傾けたビューを追加してください。</translation>
    </message>
    <message>
        <source>The board covered only %1% of the picture. Add views in the other parts.</source>
        <translation>ボードが画面の %1% しかカバーしていません。ほかの部分のビューを追加してください。</translation>
    </message>
    <message>
        <source>The outer parts of the picture are uncertain by %1. Add views that reach right into its corners.</source>
        <translation>画面周辺部の不確かさが %1 あります。四隅まで届くビューを追加してください。</translation>
    </message>
    <message>
        <source>The distortion folds back at the very edge of the picture, where nothing can then be placed. Add views that reach there.</source>
        <translation>画面の最外周で歪みが折り返すため、そこには何も配置できません。そこまで届くビューを追加してください。</translation>
    </message>
    <message>
        <source>The lens is well calibrated: uncertain by %1 in half of the picture, and by less than %2 in nearly all of it.</source>
        <translation>レンズは良好にキャリブレーションされています。不確かさは画面の半分で %1、ほぼ全域で %2 未満です。</translation>
    </message>
    <message>
        <source>Do not trust this lens.</source>
        <translation>このレンズは信頼できません。</translation>
    </message>
    <message>
        <source>This lens can be used, but could be better.</source>
        <translation>このレンズは使用できますが、改善の余地があります。</translation>
    </message>
    <message>
        <source>The small residual shows only that it fits these views.</source>
        <translation>残差が小さいのは、これらのビューに合っていることを示すにすぎません。</translation>
    </message>
    <message>
        <source>Residual</source>
        <translation>残差</translation>
    </message>
    <message>
        <source>%1 px RMS</source>
        <translation>%1 px RMS</translation>
    </message>
    <message>
        <source>Views</source>
        <translation>ビュー</translation>
    </message>
    <message>
        <source>%1 of %2 used; stray points left out: %3</source>
        <translation>%2 枚中 %1 枚を使用、除外した外れ点: %3</translation>
    </message>
    <message>
        <source>Coverage</source>
        <translation>カバー率</translation>
    </message>
    <message>
        <source>%1% of the picture</source>
        <translation>画面の %1%</translation>
    </message>
    <message>
        <source>Board</source>
        <translation>ボード</translation>
    </message>
    <message>
        <source>Uncertainty</source>
        <translation>不確かさ</translation>
    </message>
    <message>
        <source>%1 typical, %2 in the outer parts</source>
        <translation>代表値 %1、周辺部 %2</translation>
    </message>
    <message>
        <source>Looking for the board in the video</source>
        <translation>動画内でボードを検出中</translation>
    </message>
    <message>
        <source>%1, frame %2</source>
        <translation>%1、フレーム %2</translation>
    </message>
    <message>
        <source>The board %1 was not found in the video.</source>
        <translation>ボード %1 は動画内に見つかりませんでした。</translation>
    </message>
    <message>
        <source>Check how the board is counted, and move it slowly.</source>
        <translation>ボードの数え方を確認し、ゆっくり動かしてください。</translation>
    </message>
    <message>
        <source>The folder holds no photographs.</source>
        <translation>フォルダーに写真がありません。</translation>
    </message>
    <message>
        <source>Name another, or a video.</source>
        <translation>別のフォルダーか動画を指定してください。</translation>
    </message>
    <message>
        <source>Looking for the board</source>
        <translation>ボードを検出中</translation>
    </message>
    <message>
        <source>The board was not found.</source>
        <translation>ボードが見つかりませんでした。</translation>
    </message>
    <message>
        <source>The whole board was not found.</source>
        <translation>ボードの全体が見つかりませんでした。</translation>
    </message>
    <message>
        <source>It was saved turned on its side: it is %1 × %2, and the others are %3 × %4.</source>
        <translation>90 度回転して保存されています。サイズは %1 × %2 で、ほかは %3 × %4 です。</translation>
    </message>
    <message>
        <source>It is %1 × %2, and the others are %3 × %4.</source>
        <translation>サイズは %1 × %2 で、ほかは %3 × %4 です。</translation>
    </message>
    <message>
        <source>Too little of the board is seen.</source>
        <translation>ボードの写っている部分が少なすぎます。</translation>
    </message>
    <message>
        <source>It is blurred by %1 px, far more than the others.</source>
        <translation>ぼけが %1 px と、ほかよりはるかに大きくなっています。</translation>
    </message>
    <message>
        <source>The board is where it was in %1.</source>
        <translation>ボードの位置が %1 と同じです。</translation>
    </message>
</context>
<context>
    <name>ModelRows</name>
    <message>
        <source>What 1 in the file stands for. glTF and FBX files are in metres already.</source>
        <translation>ファイル内の 1 が表す長さ。glTF と FBX は最初からメートル単位です。</translation>
    </message>
    <message>
        <source>Unit</source>
        <translation>単位</translation>
    </message>
    <message>
        <source>Own unit</source>
        <translation>独自の単位</translation>
    </message>
    <message>
        <source> m</source>
        <translation> m</translation>
    </message>
    <message>
        <source>Role</source>
        <translation>役割</translation>
    </message>
    <message>
        <source>Hides objects behind it</source>
        <translation>背後のオブジェクトを隠す</translation>
    </message>
    <message>
        <source>Otherwise they show through, as through glass</source>
        <translation>オフにすると、ガラスのように透けて見えます</translation>
    </message>
    <message>
        <source>Casts shadows</source>
        <translation>影を落とす</translation>
    </message>
    <message>
        <source>Otherwise it blocks no light, though the probe still lies on it</source>
        <translation>オフにすると光を遮りませんが、プローブは引き続き投影されます</translation>
    </message>
    <message>
        <source>Receives shadows</source>
        <translation>影を受ける</translation>
    </message>
    <message>
        <source>Otherwise it stays as it was filmed</source>
        <translation>オフにすると、撮影されたままになります</translation>
    </message>
</context>
<context>
    <name>MotionLane</name>
    <message>
        <source>Clip</source>
        <translation>クリップ</translation>
    </message>
    <message>
        <source>Spin</source>
        <translation>自転</translation>
    </message>
    <message>
        <source>Orbit</source>
        <translation>周回</translation>
    </message>
    <message>
        <source>Bob</source>
        <translation>往復</translation>
    </message>
    <message>
        <source>Pulse</source>
        <translation>脈動</translation>
    </message>
    <message>
        <source>Linear</source>
        <translation>リニア</translation>
    </message>
    <message>
        <source>Ease in</source>
        <translation>イーズイン</translation>
    </message>
    <message>
        <source>Ease out</source>
        <translation>イーズアウト</translation>
    </message>
    <message>
        <source>Ease in and out</source>
        <translation>イーズイン/アウト</translation>
    </message>
    <message>
        <source>Hold</source>
        <translation>ホールド</translation>
    </message>
    <message>
        <source>%1, %2 ×</source>
        <translation>%1、%2 ×</translation>
    </message>
    <message>
        <source>%1 °/s</source>
        <translation>%1 °/秒</translation>
    </message>
    <message>
        <source>%1 s</source>
        <translation>%1 秒</translation>
    </message>
</context>
<context>
    <name>ObjectEdits</name>
    <message>
        <source>Add %1</source>
        <translation>%1 を追加</translation>
    </message>
    <message>
        <source>Add a Real Model</source>
        <translation>実物モデルを追加</translation>
    </message>
    <message>
        <source>Add a Virtual Object</source>
        <translation>仮想オブジェクトを追加</translation>
    </message>
    <message>
        <source>Add a Level Floor</source>
        <translation>水平な床を追加</translation>
    </message>
    <message>
        <source>Duplicate</source>
        <translation>複製</translation>
    </message>
    <message>
        <source>%1 copy</source>
        <translation>%1 のコピー</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>削除</translation>
    </message>
</context>
<context>
    <name>Pages</name>
    <message>
        <source>%1, at %2 s</source>
        <translation>%1、%2 秒</translation>
    </message>
    <message>
        <source>Keyframes</source>
        <translation>キーフレーム</translation>
    </message>
    <message>
        <source>Add a Key</source>
        <translation>キーを追加</translation>
    </message>
    <message>
        <source>A second after the last. Keys replace the placement</source>
        <translation>最後のキーの 1 秒後に追加します。キーは配置より優先されます</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>削除</translation>
    </message>
    <message>
        <source>Remove a Key</source>
        <translation>キーを削除</translation>
    </message>
    <message>
        <source>Key</source>
        <translation>キー</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>時間</translation>
    </message>
    <message>
        <source>Between the keys before and after it</source>
        <translation>前後のキーの間で指定します</translation>
    </message>
    <message>
        <source> s</source>
        <translation> 秒</translation>
    </message>
    <message>
        <source>Easing</source>
        <translation>イージング</translation>
    </message>
    <message>
        <source>The pace from this key to the next</source>
        <translation>このキーから次のキーまでの緩急</translation>
    </message>
    <message>
        <source>This key sets the position</source>
        <translation>このキーで位置を設定</translation>
    </message>
    <message>
        <source>Position</source>
        <translation>位置</translation>
    </message>
    <message>
        <source>This key sets the rotation</source>
        <translation>このキーで回転を設定</translation>
    </message>
    <message>
        <source>Rotation</source>
        <translation>回転</translation>
    </message>
    <message>
        <source>This key sets the scale</source>
        <translation>このキーでスケールを設定</translation>
    </message>
    <message>
        <source>Scale</source>
        <translation>スケール</translation>
    </message>
    <message>
        <source>Start again after the last key</source>
        <translation>最後のキーの後に繰り返す</translation>
    </message>
    <message>
        <source>Matt paint</source>
        <translation>つや消し塗装</translation>
    </message>
    <message>
        <source>Glossy plastic</source>
        <translation>光沢プラスチック</translation>
    </message>
    <message>
        <source>Brushed steel</source>
        <translation>ヘアラインスチール</translation>
    </message>
    <message>
        <source>Chrome</source>
        <translation>クローム</translation>
    </message>
    <message>
        <source>Gold</source>
        <translation>ゴールド</translation>
    </message>
    <message>
        <source>Bronze</source>
        <translation>ブロンズ</translation>
    </message>
    <message>
        <source>Mirror</source>
        <translation>鏡面</translation>
    </message>
    <message>
        <source>Lamp</source>
        <translation>ランプ</translation>
    </message>
    <message>
        <source>The model&apos;s own</source>
        <translation>モデルのまま</translation>
    </message>
    <message>
        <source>Material</source>
        <translation>マテリアル</translation>
    </message>
    <message>
        <source>Preset</source>
        <translation>プリセット</translation>
    </message>
    <message>
        <source>Custom</source>
        <translation>カスタム</translation>
    </message>
    <message>
        <source>Replace the model&apos;s own</source>
        <translation>モデルのものを置き換える</translation>
    </message>
    <message>
        <source>Colour</source>
        <translation>カラー</translation>
    </message>
    <message>
        <source>Its albedo: the share of the light that it gives back</source>
        <translation>アルベド: 光を反射する割合</translation>
    </message>
    <message>
        <source>Metallic</source>
        <translation>メタリック</translation>
    </message>
    <message>
        <source>Roughness</source>
        <translation>粗さ</translation>
    </message>
    <message>
        <source>The strength of a mirror term, added to the rest</source>
        <translation>ほかの成分に加える鏡面反射の強さ</translation>
    </message>
    <message>
        <source>Glow</source>
        <translation>グロー</translation>
    </message>
    <message>
        <source>Light of its own; 1 is the video&apos;s white</source>
        <translation>自ら発する光。1 が映像の白です</translation>
    </message>
    <message>
        <source>Emission</source>
        <translation>発光</translation>
    </message>
    <message>
        <source>The glow&apos;s red, green and blue</source>
        <translation>グローの赤、緑、青</translation>
    </message>
    <message>
        <source>Real site</source>
        <translation>実際の現場</translation>
    </message>
    <message>
        <source>Models of the real surfaces catch the virtual shadows and hide virtual objects. Only their shape is used. A floor is enough to start with.</source>
        <translation>実物の面のモデルは、仮想の影を受け、仮想オブジェクトを隠します。使われるのは形状だけです。最初は床だけで十分です。</translation>
    </message>
    <message>
        <source>Add a Level Floor</source>
        <translation>水平な床を追加</translation>
    </message>
    <message>
        <source>20 by 20 metres, at Z = 0</source>
        <translation>20 × 20 メートル、Z = 0</translation>
    </message>
    <message>
        <source>Add a Real Model…</source>
        <translation>実物モデルを追加…</translation>
    </message>
    <message>
        <source>Virtual objects</source>
        <translation>仮想オブジェクト</translation>
    </message>
    <message>
        <source>Add a model in glTF, OBJ, FBX, PLY, STL or DirectX format. You can also drop its file on this window.</source>
        <translation>glTF、OBJ、FBX、PLY、STL、DirectX 形式のモデルを追加します。ファイルをこのウィンドウにドロップすることもできます。</translation>
    </message>
    <message>
        <source>Add a Virtual Object…</source>
        <translation>仮想オブジェクトを追加…</translation>
    </message>
    <message>
        <source>Real model</source>
        <translation>実物モデル</translation>
    </message>
    <message>
        <source>Only its shape is used. The Phantoms view shows how well it fits the video.</source>
        <translation>使われるのは形状だけです。映像との合い具合はファントムビューで確認できます。</translation>
    </message>
    <message>
        <source>Virtual object</source>
        <translation>仮想オブジェクト</translation>
    </message>
    <message>
        <source>It has keys, so a change here sets the key at the playhead.</source>
        <translation>キーがあるため、ここで変更すると再生ヘッドの位置にキーが設定されます。</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>名前</translation>
    </message>
    <message>
        <source>Model</source>
        <translation>モデル</translation>
    </message>
    <message>
        <source>Choose a Model</source>
        <translation>モデルを選択</translation>
    </message>
    <message>
        <source>Up axis</source>
        <translation>上方向の軸</translation>
    </message>
    <message>
        <source>For formats that do not say which way is up</source>
        <translation>上方向が定義されていない形式用</translation>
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
        <translation>配置</translation>
    </message>
    <message>
        <source>X east, Y north and Z up, in metres</source>
        <translation>X が東、Y が北、Z が上 (メートル)</translation>
    </message>
    <message>
        <source>Degrees about X, then Y, then Z</source>
        <translation>X、Y、Z 軸の順に回す角度</translation>
    </message>
    <message>
        <source>Along the model&apos;s X, Y and Z</source>
        <translation>モデルの X、Y、Z 方向</translation>
    </message>
    <message>
        <source>Size</source>
        <translation>サイズ</translation>
    </message>
    <message>
        <source>Scales all three axes together</source>
        <translation>3 軸をまとめて拡大縮小します</translation>
    </message>
    <message>
        <source> ×</source>
        <translation> ×</translation>
    </message>
    <message>
        <source> °/s</source>
        <translation> °/秒</translation>
    </message>
    <message>
        <source>A direction in the world: X, Y and Z</source>
        <translation>ワールド座標での方向: X、Y、Z</translation>
    </message>
    <message>
        <source>Motion</source>
        <translation>モーション</translation>
    </message>
    <message>
        <source>Clip</source>
        <translation>クリップ</translation>
    </message>
    <message>
        <source>Speed</source>
        <translation>速度</translation>
    </message>
    <message>
        <source>Below 0 it plays backwards</source>
        <translation>0 未満では逆再生します</translation>
    </message>
    <message>
        <source>At its end</source>
        <translation>終了時</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>停止</translation>
    </message>
    <message>
        <source>Start again</source>
        <translation>繰り返す</translation>
    </message>
    <message>
        <source>Spin</source>
        <translation>自転</translation>
    </message>
    <message>
        <source>Turns it about its own origin</source>
        <translation>自身の原点を中心に回転させます</translation>
    </message>
    <message>
        <source>Axis</source>
        <translation>軸</translation>
    </message>
    <message>
        <source>Orbit</source>
        <translation>周回</translation>
    </message>
    <message>
        <source>Carries it round a centre</source>
        <translation>中心の周りを移動させます</translation>
    </message>
    <message>
        <source>Centre</source>
        <translation>中心</translation>
    </message>
    <message>
        <source>Facing</source>
        <translation>向き</translation>
    </message>
    <message>
        <source>Stays the same</source>
        <translation>変えない</translation>
    </message>
    <message>
        <source>Turns with the orbit</source>
        <translation>周回に合わせて回転</translation>
    </message>
    <message>
        <source>Bob</source>
        <translation>往復</translation>
    </message>
    <message>
        <source>Moves it to and fro along an axis</source>
        <translation>軸に沿って往復させます</translation>
    </message>
    <message>
        <source>Amplitude</source>
        <translation>振幅</translation>
    </message>
    <message>
        <source> m</source>
        <translation> m</translation>
    </message>
    <message>
        <source>Period</source>
        <translation>周期</translation>
    </message>
    <message>
        <source>Pulse</source>
        <translation>脈動</translation>
    </message>
    <message>
        <source>Grows and shrinks it</source>
        <translation>拡大と縮小を繰り返します</translation>
    </message>
    <message>
        <source>As a share of its size</source>
        <translation>サイズに対する割合</translation>
    </message>
    <message>
        <source>°</source>
        <translation>°</translation>
    </message>
    <message>
        <source>Pan-tilt head</source>
        <translation>パン・チルト雲台</translation>
    </message>
    <message>
        <source>While the tracker reports, these values place the camera, and not its position above.</source>
        <translation>トラッカーから値が届いている間は、上の位置ではなくこれらの値でカメラを配置します。</translation>
    </message>
    <message>
        <source>Axes cross at</source>
        <translation>軸の交点</translation>
    </message>
    <message>
        <source>X, Y and Z in metres</source>
        <translation>X、Y、Z (メートル)</translation>
    </message>
    <message>
        <source>Lean</source>
        <translation>傾き</translation>
    </message>
    <message>
        <source>Of the base, about X and then Y</source>
        <translation>ベースの傾き。X 軸、Y 軸の順</translation>
    </message>
    <message>
        <source>Zeros</source>
        <translation>ゼロ点</translation>
    </message>
    <message>
        <source>The pan and the tilt at which the encoders read 0</source>
        <translation>エンコーダーが 0 を示すときのパンとチルト</translation>
    </message>
    <message>
        <source>Lens offset</source>
        <translation>レンズオフセット</translation>
    </message>
    <message>
        <source>From the axes: right, down and ahead, in metres</source>
        <translation>軸から右、下、前方への距離 (メートル)</translation>
    </message>
    <message>
        <source>Yaw and roll</source>
        <translation>ヨーとロール</translation>
    </message>
    <message>
        <source>Of the camera on its plate</source>
        <translation>プレート上のカメラの向き</translation>
    </message>
    <message>
        <source>Forget the Head</source>
        <translation>雲台の設定を消去</translation>
    </message>
    <message>
        <source>Radial</source>
        <translation>半径方向</translation>
    </message>
    <message>
        <source>OpenCV&apos;s distortion coefficients k1, k2 and k3</source>
        <translation>OpenCV の歪み係数 k1、k2、k3</translation>
    </message>
    <message>
        <source>Tangential</source>
        <translation>接線方向</translation>
    </message>
    <message>
        <source>OpenCV&apos;s distortion coefficients p1 and p2</source>
        <translation>OpenCV の歪み係数 p1、p2</translation>
    </message>
    <message>
        <source>OpenCV&apos;s fish-eye coefficients</source>
        <translation>OpenCV の魚眼係数</translation>
    </message>
    <message>
        <source>k1 and k2</source>
        <translation>k1 と k2</translation>
    </message>
    <message>
        <source>k3 and k4</source>
        <translation>k3 と k4</translation>
    </message>
    <message>
        <source>Installation</source>
        <translation>設置形態</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>種類</translation>
    </message>
    <message>
        <source>It decides which steps the project needs</source>
        <translation>プロジェクトに必要な手順が決まります</translation>
    </message>
    <message>
        <source>Not stated</source>
        <translation>未指定</translation>
    </message>
    <message>
        <source>Camera on a pan-tilt head</source>
        <translation>パン・チルト雲台のカメラ</translation>
    </message>
    <message>
        <source>Fixed camera</source>
        <translation>固定カメラ</translation>
    </message>
    <message>
        <source>Recorded footage</source>
        <translation>収録済みの映像素材</translation>
    </message>
    <message>
        <source>Light</source>
        <translation>ライト</translation>
    </message>
    <message>
        <source>Outdoors, the sun and the sky are followed from frame to frame</source>
        <translation>屋外では、太陽と空をフレームごとに追従します</translation>
    </message>
    <message>
        <source>Indoors, unchanging</source>
        <translation>屋内、一定</translation>
    </message>
    <message>
        <source>Outdoors, daylight</source>
        <translation>屋外、昼光</translation>
    </message>
    <message>
        <source>Camera</source>
        <translation>カメラ</translation>
    </message>
    <message>
        <source>In metres: X east, Y north, Z up. Dragging the picture pans and tilts.</source>
        <translation>メートル単位で、X が東、Y が北、Z が上です。画像をドラッグするとパン・チルトします。</translation>
    </message>
    <message>
        <source>X, Y and Z of the lens&apos;s centre</source>
        <translation>レンズ中心の X、Y、Z</translation>
    </message>
    <message>
        <source>Looks at</source>
        <translation>注視点</translation>
    </message>
    <message>
        <source>A point on the optical axis</source>
        <translation>光軸上の点</translation>
    </message>
    <message>
        <source>Roll</source>
        <translation>ロール</translation>
    </message>
    <message>
        <source>Clockwise, as seen from behind</source>
        <translation>後ろから見て時計回り</translation>
    </message>
    <message>
        <source>Calibrate from Fixpoints…</source>
        <translation>基準点でキャリブレーション…</translation>
    </message>
    <message>
        <source>Lens</source>
        <translation>レンズ</translation>
    </message>
    <message>
        <source>Calibrate with a Board…</source>
        <translation>ボードでキャリブレーション…</translation>
    </message>
    <message>
        <source>A change clears the distortion</source>
        <translation>変更すると歪みは消去されます</translation>
    </message>
    <message>
        <source>Pinhole</source>
        <translation>ピンホール</translation>
    </message>
    <message>
        <source>Fish-eye</source>
        <translation>魚眼</translation>
    </message>
    <message>
        <source>Picture size</source>
        <translation>画像サイズ</translation>
    </message>
    <message>
        <source>Width and height in pixels; the field of view is kept</source>
        <translation>幅と高さ (ピクセル)。画角は維持されます</translation>
    </message>
    <message>
        <source>Field of view</source>
        <translation>画角</translation>
    </message>
    <message>
        <source>Across the picture; it sets the focal length</source>
        <translation>画像の横方向。焦点距離が決まります</translation>
    </message>
    <message>
        <source>Focal length</source>
        <translation>焦点距離</translation>
    </message>
    <message>
        <source>fx and fy, in pixels</source>
        <translation>fx と fy (ピクセル)</translation>
    </message>
    <message>
        <source>The principal point cx and cy, in pixels</source>
        <translation>主点 cx と cy (ピクセル)</translation>
    </message>
    <message>
        <source>Sweep</source>
        <translation>スイープ</translation>
    </message>
    <message>
        <source>Pan and tilt</source>
        <translation>パンとチルト</translation>
    </message>
    <message>
        <source>How far the camera swings either way by itself</source>
        <translation>カメラが自動で両側に振れる角度</translation>
    </message>
    <message>
        <source>Recorded video does not swing with a sweep, so the objects slide across it.</source>
        <translation>収録済みの映像はスイープで動かないため、オブジェクトが映像上を滑ります。</translation>
    </message>
    <message>
        <source>Light probe</source>
        <translation>ライトプローブ</translation>
    </message>
    <message>
        <source>A lat-long HDR map of the site, taken with no virtual object present and in the video&apos;s units.</source>
        <translation>現場の緯度経度 HDR マップです。仮想オブジェクトのない状態で撮影し、映像と同じ単位にしたものを使います。</translation>
    </message>
    <message>
        <source>Make One from Photographs…</source>
        <translation>写真から作成…</translation>
    </message>
    <message>
        <source>Map</source>
        <translation>マップ</translation>
    </message>
    <message>
        <source>Choose a Light Probe</source>
        <translation>ライトプローブを選択</translation>
    </message>
    <message>
        <source>Taken at</source>
        <translation>撮影位置</translation>
    </message>
    <message>
        <source>Until there is one, a uniform grey sky lights the scene.</source>
        <translation>設定するまでは、均一なグレーの空でシーンを照らします。</translation>
    </message>
    <message>
        <source>The Lighting panel shows how it is cut into lights.</source>
        <translation>ライトへの分割はライティングパネルで確認できます。</translation>
    </message>
    <message>
        <source>Finish</source>
        <translation>仕上げ</translation>
    </message>
    <message>
        <source>Exposure</source>
        <translation>露出</translation>
    </message>
    <message>
        <source>Brightens or darkens the whole picture, in stops</source>
        <translation>画像全体を段単位で明るく、または暗くします</translation>
    </message>
    <message>
        <source> EV</source>
        <translation> EV</translation>
    </message>
    <message>
        <source>Noise</source>
        <translation>ノイズ</translation>
    </message>
    <message>
        <source>Camera noise on virtual pixels only, in 8-bit levels</source>
        <translation>仮想ピクセルだけに加えるカメラノイズ (8 ビットの階調)</translation>
    </message>
    <message>
        <source>Rectify the video</source>
        <translation>映像の歪みを補正</translation>
    </message>
    <message>
        <source>Straightens the video, instead of bending the virtual layer to the lens</source>
        <translation>仮想レイヤーをレンズに合わせて歪ませる代わりに、映像の歪みを補正します</translation>
    </message>
    <message>
        <source>Camera response</source>
        <translation>カメラの応答曲線</translation>
    </message>
    <message>
        <source>It is undone on the way in and applied on the way out.</source>
        <translation>入力時に打ち消し、出力時に適用します。</translation>
    </message>
    <message>
        <source>Curve</source>
        <translation>曲線</translation>
    </message>
    <message>
        <source>sRGB</source>
        <translation>sRGB</translation>
    </message>
    <message>
        <source>Linear</source>
        <translation>リニア</translation>
    </message>
    <message>
        <source>Gamma</source>
        <translation>ガンマ</translation>
    </message>
    <message>
        <source>Exponential</source>
        <translation>指数</translation>
    </message>
    <message>
        <source>Parameter</source>
        <translation>パラメーター</translation>
    </message>
    <message>
        <source>The gamma, or g in 1 - exp(-g L)</source>
        <translation>ガンマ、または 1 - exp(-g L) の g</translation>
    </message>
    <message>
        <source>Pipeline</source>
        <translation>パイプライン</translation>
    </message>
    <message>
        <source>Classic (2007)</source>
        <translation>クラシック (2007)</translation>
    </message>
    <message>
        <source>Madsen and Laursen&apos;s steps, all run in every frame. It is slower and is there for comparison.</source>
        <translation>Madsen と Laursen の処理を毎フレームすべて実行します。低速で、比較用です。</translation>
    </message>
    <message>
        <source>The video comes from the camera in the Devices panel.</source>
        <translation>映像はデバイスパネルのカメラから入力されます。</translation>
    </message>
    <message>
        <source>A simulated pan-tilt rig films %1. Drag the picture to turn its head.</source>
        <translation>模擬パン・チルトリグで %1 を撮影しています。画像をドラッグすると雲台が回ります。</translation>
    </message>
    <message numerus="yes">
        <source>%n picture(s), starting with %1.</source>
        <translation>
            <numerusform>%1 から始まる %n 枚の画像です。</numerusform>
        </translation>
    </message>
    <message>
        <source>Choose the footage of the real place. The camera takes on its picture size.</source>
        <translation>実際の場所の映像素材を選択してください。カメラはその画像サイズに合わせられます。</translation>
    </message>
    <message>
        <source>The footage is %1.</source>
        <translation>映像素材は %1 です。</translation>
    </message>
    <message>
        <source>Video</source>
        <translation>映像</translation>
    </message>
    <message>
        <source>Connect a Camera and a Tracker…</source>
        <translation>カメラとトラッカーを接続…</translation>
    </message>
    <message>
        <source>Choose a Still or a Video…</source>
        <translation>静止画または動画を選択…</translation>
    </message>
    <message>
        <source>Choose a Still or a Video</source>
        <translation>静止画または動画を選択</translation>
    </message>
    <message>
        <source>Choose an Image Sequence…</source>
        <translation>連番画像を選択…</translation>
    </message>
    <message>
        <source>Select all of its pictures</source>
        <translation>すべての画像を選択してください</translation>
    </message>
    <message>
        <source>Choose an Image Sequence</source>
        <translation>連番画像を選択</translation>
    </message>
    <message>
        <source>Film a Model with the Simulated Rig…</source>
        <translation>模擬リグでモデルを撮影…</translation>
    </message>
    <message>
        <source>The model needs colours, and glowing surfaces as its lamps</source>
        <translation>モデルには色と、光源となる発光面が必要です</translation>
    </message>
    <message>
        <source>Choose a Site to Film</source>
        <translation>撮影する現場を選択</translation>
    </message>
    <message>
        <source>Format</source>
        <translation>形式</translation>
    </message>
    <message>
        <source>Pixels</source>
        <translation>ピクセル</translation>
    </message>
    <message>
        <source>A raw mosaic is named by its top-left 2×2 pixels</source>
        <translation>RAW モザイクは左上の 2×2 ピクセルの並びで表します</translation>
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
        <translation>フレームレート</translation>
    </message>
    <message>
        <source>A video file brings its own</source>
        <translation>動画ファイルではファイルの値を使います</translation>
    </message>
    <message>
        <source> fps</source>
        <translation> fps</translation>
    </message>
    <message>
        <source>Sensor noise</source>
        <translation>センサーノイズ</translation>
    </message>
    <message>
        <source>Of the simulated camera, in 8-bit levels</source>
        <translation>模擬カメラのノイズ (8 ビットの階調)</translation>
    </message>
    <message>
        <source>Showcase with projectors</source>
        <translation>プロジェクター付きショーケース</translation>
    </message>
    <message>
        <source>0 is polished, and 1 is matte</source>
        <translation>0 は鏡面仕上げ、1 はつや消しです</translation>
    </message>
</context>
<context>
    <name>PickTool</name>
    <message>
        <source>%1. Shift stands it on what is under the pointer, Ctrl snaps, Esc cancels.</source>
        <translation>%1。Shift でポインター下の面に載せ、Ctrl でスナップ、Esc でキャンセルします。</translation>
    </message>
</context>
<context>
    <name>PlanePage</name>
    <message>
        <source>Shadowing plane</source>
        <translation>シャドウプレーン</translation>
    </message>
    <message>
        <source>No plane is selected.</source>
        <translation>プレーンが選択されていません。</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>名前</translation>
    </message>
    <message>
        <source>Centre</source>
        <translation>中心</translation>
    </message>
    <message>
        <source>X east, Y north and Z up, in metres</source>
        <translation>X が東、Y が北、Z が上 (メートル)</translation>
    </message>
    <message>
        <source>Rotation</source>
        <translation>回転</translation>
    </message>
    <message>
        <source>Degrees about X, then Y, then Z; at 0 it faces up</source>
        <translation>X、Y、Z 軸の順に回す角度。0 で上向きです</translation>
    </message>
    <message>
        <source>Size</source>
        <translation>サイズ</translation>
    </message>
    <message>
        <source>Width and length, in metres</source>
        <translation>幅と長さ (メートル)</translation>
    </message>
</context>
<context>
    <name>PlaneText</name>
    <message>
        <source>Baking shadowing plane %1 of %2</source>
        <translation>シャドウプレーン %1 / %2 をベイク中</translation>
    </message>
    <message>
        <source>Shadowing planes serve objects without an animation, and there is none.</source>
        <translation>シャドウプレーンはアニメーションのないオブジェクト用ですが、該当するものがありません。</translation>
    </message>
    <message>
        <source>Shadow maps are used.</source>
        <translation>シャドウマップを使用します。</translation>
    </message>
    <message>
        <source>The shadowing planes are out of date: something has moved since the bake.</source>
        <translation>シャドウプレーンの更新が必要です。ベイク後に何かが動きました。</translation>
    </message>
    <message>
        <source>Shadow maps are used until you bake again: Calibrate &gt; Shadowing Planes.</source>
        <translation>「キャリブレーション &gt; シャドウプレーン」でベイクし直すまで、シャドウマップを使用します。</translation>
    </message>
    <message>
        <source>No flat real surface takes the objects&apos; shadows, so no plane was placed.</source>
        <translation>オブジェクトの影を受ける平らな実物の面がないため、プレーンは配置されませんでした。</translation>
    </message>
    <message>
        <source>The shadowing planes miss %1% of the shadows.</source>
        <translation>影の %1% がシャドウプレーンから外れています。</translation>
    </message>
    <message>
        <source>Add or widen planes in Calibrate &gt; Shadowing Planes, or use shadow maps.</source>
        <translation>「キャリブレーション &gt; シャドウプレーン」でプレーンを追加または拡大するか、シャドウマップを使ってください。</translation>
    </message>
    <message>
        <source>Much of the light comes from wide lamps nearby, which shadowing planes take as distant.</source>
        <translation>光の多くが近くの大きな光源から来ていますが、シャドウプレーンはそれを遠方の光源として扱います。</translation>
    </message>
    <message>
        <source>Shadow maps put their shadows in the right place.</source>
        <translation>シャドウマップなら、その影は正しい位置に落ちます。</translation>
    </message>
    <message>
        <source>Ledge</source>
        <translation>段</translation>
    </message>
    <message>
        <source>Ground</source>
        <translation>地面</translation>
    </message>
    <message>
        <source>Slope</source>
        <translation>斜面</translation>
    </message>
    <message>
        <source>Wall</source>
        <translation>壁</translation>
    </message>
    <message>
        <source>Beneath an object</source>
        <translation>オブジェクトの下</translation>
    </message>
    <message>
        <source>Add a building, or take the animation from one.</source>
        <translation>建物を追加するか、いずれかのアニメーションを外してください。</translation>
    </message>
    <message>
        <source>There is no real surface for the shadows to fall on.</source>
        <translation>影が落ちる実物の面がありません。</translation>
    </message>
    <message>
        <source>Add a model of the site, or block in its ground.</source>
        <translation>現場のモデルを追加するか、地面を簡易的に作成してください。</translation>
    </message>
    <message>
        <source>Finding where the shadows fall</source>
        <translation>影の落ちる場所を計算中</translation>
    </message>
    <message>
        <source>There is no plane.</source>
        <translation>プレーンがありません。</translation>
    </message>
    <message>
        <source>Press Propose or Add.</source>
        <translation>「提案」または「追加」を押してください。</translation>
    </message>
    <message>
        <source>The planes catch %L1% of the shadows.</source>
        <translation>プレーンは影の %L1% を受けています。</translation>
    </message>
    <message>
        <source>The planes catch no shadow.</source>
        <translation>プレーンは影を受けていません。</translation>
    </message>
    <message>
        <source>Red dots mark where shadows are missed. Add puts a plane where most are.</source>
        <translation>赤い点は影を受け損ねている場所です。「追加」を押すと、最も多い場所にプレーンを置きます。</translation>
    </message>
    <message>
        <source>A plane that catches nothing must be laid on a real surface, with its Z pointing out of it.</source>
        <translation>影を受けていないプレーンは、Z が面の外を向くように実物の面に重ねてください。</translation>
    </message>
</context>
<context>
    <name>ProjectStep</name>
    <message>
        <source>Daylight</source>
        <translation>昼光</translation>
    </message>
    <message>
        <source>Give place and times</source>
        <translation>場所と時刻を指定</translation>
    </message>
    <message>
        <source>Give the probe&apos;s time</source>
        <translation>プローブの時刻を指定</translation>
    </message>
    <message>
        <source>Check place and times</source>
        <translation>場所と時刻を確認</translation>
    </message>
    <message>
        <source>North is in doubt</source>
        <translation>北が不確か</translation>
    </message>
    <message>
        <source>Calibrate the sky camera</source>
        <translation>天空カメラをキャリブレーション</translation>
    </message>
    <message>
        <source>Follows sun and cloud</source>
        <translation>太陽と雲に追従</translation>
    </message>
    <message>
        <source>Simulated camera</source>
        <translation>模擬カメラ</translation>
    </message>
    <message>
        <source>Connected camera</source>
        <translation>接続されたカメラ</translation>
    </message>
    <message>
        <source>Simulated pan-tilt rig</source>
        <translation>模擬パン・チルトリグ</translation>
    </message>
    <message numerus="yes">
        <source>Sequence of %n picture(s)</source>
        <translation>
            <numerusform>連番画像 %n 枚</numerusform>
        </translation>
    </message>
    <message>
        <source>Choose a still or a video</source>
        <translation>静止画または動画を選択</translation>
    </message>
    <message>
        <source>classic</source>
        <translation>クラシック</translation>
    </message>
    <message>
        <source>rectified</source>
        <translation>歪み補正</translation>
    </message>
    <message>
        <source>%1 EV</source>
        <translation>%1 EV</translation>
    </message>
    <message>
        <source>noise %1</source>
        <translation>ノイズ %1</translation>
    </message>
    <message>
        <source>As filmed</source>
        <translation>撮影したまま</translation>
    </message>
    <message>
        <source>%1, %L2 px</source>
        <translation>%1、%L2 px</translation>
    </message>
    <message>
        <source>done</source>
        <translation>完了</translation>
    </message>
    <message>
        <source>doubtful</source>
        <translation>要確認</translation>
    </message>
    <message>
        <source>bad</source>
        <translation>不良</translation>
    </message>
    <message>
        <source>to do</source>
        <translation>未完了</translation>
    </message>
    <message>
        <source>given</source>
        <translation>手動指定</translation>
    </message>
    <message>
        <source>No wizard has checked it.</source>
        <translation>ウィザードでは検証されていません。</translation>
    </message>
    <message>
        <source>changed</source>
        <translation>変更あり</translation>
    </message>
    <message>
        <source>It is no longer what the wizard found.</source>
        <translation>ウィザードで求めた値から変わっています。</translation>
    </message>
    <message>
        <source>out of date</source>
        <translation>要更新</translation>
    </message>
    <message>
        <source>The lens has changed since.</source>
        <translation>その後レンズが変更されています。</translation>
    </message>
    <message>
        <source>Video</source>
        <translation>映像</translation>
    </message>
    <message>
        <source>Camera and tracker</source>
        <translation>カメラとトラッカー</translation>
    </message>
    <message>
        <source>Live camera</source>
        <translation>ライブカメラ</translation>
    </message>
    <message>
        <source>Connect the camera</source>
        <translation>カメラを接続</translation>
    </message>
    <message>
        <source>Connect the tracker</source>
        <translation>トラッカーを接続</translation>
    </message>
    <message>
        <source>Lens</source>
        <translation>レンズ</translation>
    </message>
    <message>
        <source>Place</source>
        <translation>位置</translation>
    </message>
    <message>
        <source>Pan-tilt</source>
        <translation>パン・チルト</translation>
    </message>
    <message>
        <source>Capture</source>
        <translation>撮影</translation>
    </message>
    <message>
        <source>The head has been calibrated since.</source>
        <translation>その後雲台がキャリブレーションされています。</translation>
    </message>
    <message>
        <source>Camera</source>
        <translation>カメラ</translation>
    </message>
    <message>
        <source>Calibration</source>
        <translation>キャリブレーション</translation>
    </message>
    <message>
        <source>%1 × %2, %3° wide</source>
        <translation>%1 × %2、画角 %3°</translation>
    </message>
    <message>
        <source>Set its lens and place</source>
        <translation>レンズと位置を設定</translation>
    </message>
    <message>
        <source>Light probe</source>
        <translation>ライトプローブ</translation>
    </message>
    <message>
        <source>Choose an HDR map</source>
        <translation>HDR マップを選択</translation>
    </message>
    <message>
        <source>Real site</source>
        <translation>実際の現場</translation>
    </message>
    <message numerus="yes">
        <source>%n model(s)</source>
        <translation>
            <numerusform>モデル %n 個</numerusform>
        </translation>
    </message>
    <message>
        <source>Add what catches shadows</source>
        <translation>影を受けるものを追加</translation>
    </message>
    <message>
        <source>Virtual objects</source>
        <translation>仮想オブジェクト</translation>
    </message>
    <message numerus="yes">
        <source>%n object(s)</source>
        <translation>
            <numerusform>オブジェクト %n 個</numerusform>
        </translation>
    </message>
    <message>
        <source>Add a model</source>
        <translation>モデルを追加</translation>
    </message>
    <message>
        <source>Finish</source>
        <translation>仕上げ</translation>
    </message>
    <message>
        <source>Shadowing planes</source>
        <translation>シャドウプレーン</translation>
    </message>
    <message>
        <source>Optional, for a building</source>
        <translation>任意、建物向け</translation>
    </message>
    <message>
        <source>Something moved: bake again</source>
        <translation>移動あり: 再ベイクが必要</translation>
    </message>
    <message numerus="yes">
        <source>%n plane(s)</source>
        <translation>
            <numerusform>プレーン %n 枚</numerusform>
        </translation>
    </message>
    <message>
        <source>Placed by the program</source>
        <translation>自動で配置</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>%1. %2</source>
        <translation>%1。%2</translation>
    </message>
    <message>
        <source>Geometry</source>
        <translation>ジオメトリ</translation>
    </message>
    <message>
        <source>Reflectance</source>
        <translation>反射率</translation>
    </message>
    <message>
        <source>Nothing has been captured.</source>
        <translation>まだ何も撮影されていません。</translation>
    </message>
    <message numerus="yes">
        <source>%n capture(s)</source>
        <translation>
            <numerusform>撮影データ %n 件</numerusform>
        </translation>
    </message>
    <message>
        <source>It was measured on the simulated rig.</source>
        <translation>模擬リグで測定されたものです。</translation>
    </message>
</context>
<context>
    <name>ProjectText</name>
    <message>
        <source>This is not a model, a light probe, footage or a project.</source>
        <translation>これはモデル、ライトプローブ、映像素材、プロジェクトのいずれでもありません。</translation>
    </message>
    <message>
        <source>Models are glTF, FBX, OBJ, PLY, STL or DirectX files; probes are OpenEXR or Radiance files.</source>
        <translation>モデルは glTF、FBX、OBJ、PLY、STL、DirectX ファイル、プローブは OpenEXR または Radiance ファイルです。</translation>
    </message>
    <message>
        <source>A project has one video, but there is other footage with this one.</source>
        <translation>プロジェクトの映像は 1 つだけですが、ほかの映像素材も含まれています。</translation>
    </message>
    <message>
        <source>Drop it alone.</source>
        <translation>単独でドロップしてください。</translation>
    </message>
    <message>
        <source>There is no project, model or footage in this folder.</source>
        <translation>このフォルダーにはプロジェクト、モデル、映像素材がありません。</translation>
    </message>
    <message>
        <source>Drop the files themselves.</source>
        <translation>ファイルを直接ドロップしてください。</translation>
    </message>
    <message>
        <source>Reading %1</source>
        <translation>%1 を読み込み中</translation>
    </message>
    <message>
        <source>Metres</source>
        <translation>メートル</translation>
    </message>
    <message>
        <source>Centimetres</source>
        <translation>センチメートル</translation>
    </message>
    <message>
        <source>Millimetres</source>
        <translation>ミリメートル</translation>
    </message>
    <message>
        <source>Inches</source>
        <translation>インチ</translation>
    </message>
    <message>
        <source>Feet</source>
        <translation>フィート</translation>
    </message>
    <message>
        <source>There are %1 shadowing planes.</source>
        <translation>シャドウプレーンが %1 枚あります。</translation>
    </message>
    <message>
        <source>Use at most %1.</source>
        <translation>%1 枚以下にしてください。</translation>
    </message>
    <message>
        <source>This folder is not a project: it has no %1.</source>
        <translation>このフォルダーはプロジェクトではありません。%1 がありません。</translation>
    </message>
    <message>
        <source>Open a project&apos;s folder, or name a scene file.</source>
        <translation>プロジェクトのフォルダーを開くか、シーンファイルを指定してください。</translation>
    </message>
    <message>
        <source>Another Penumbra has this project open.</source>
        <translation>別の Penumbra がこのプロジェクトを開いています。</translation>
    </message>
    <message>
        <source>Close it there, or save into another folder.</source>
        <translation>そちらで閉じるか、別のフォルダーに保存してください。</translation>
    </message>
    <message>
        <source>Another Penumbra had this project open first.</source>
        <translation>別の Penumbra が先にこのプロジェクトを開いています。</translation>
    </message>
    <message>
        <source>It cannot be saved here until that one closes it; use Save As.</source>
        <translation>そちらで閉じるまで、ここには保存できません。「名前を付けて保存」を使ってください。</translation>
    </message>
    <message>
        <source>The project is recovered without its unfinished wizard.</source>
        <translation>作業途中のウィザードを除いて、プロジェクトを復元しました。</translation>
    </message>
    <message>
        <source>The key &quot;%1&quot; stands twice in one object.</source>
        <translation>キー &quot;%1&quot; が 1 つのオブジェクト内で重複しています。</translation>
    </message>
    <message>
        <source>Remove one of them.</source>
        <translation>どちらかを削除してください。</translation>
    </message>
    <message>
        <source>The text ends before its JSON is complete.</source>
        <translation>JSON が完結する前にテキストが終わっています。</translation>
    </message>
    <message>
        <source>Close every bracket and quotation mark, or copy the file again.</source>
        <translation>括弧と引用符をすべて閉じるか、ファイルをコピーし直してください。</translation>
    </message>
    <message>
        <source>Line %1 is not valid JSON, near &apos;%2&apos;.</source>
        <translation>%1 行目の &apos;%2&apos; 付近が正しい JSON ではありません。</translation>
    </message>
    <message>
        <source>Write paths with / or with doubled backslashes.</source>
        <translation>パスは / または二重のバックスラッシュで記述してください。</translation>
    </message>
    <message>
        <source>Use straight double quotation marks, a point in numbers, and a comma between items but none after the last.</source>
        <translation>半角の二重引用符を使い、小数点はピリオドにし、項目間にはカンマを入れてください。最後の項目の後には入れません。</translation>
    </message>
    <message>
        <source>The JSON is nested more than %1 deep, or has an object of over %2 keys.</source>
        <translation>JSON の階層が %1 段を超えているか、キーが %2 個を超えるオブジェクトがあります。</translation>
    </message>
    <message>
        <source>Check that it is the right file.</source>
        <translation>正しいファイルか確認してください。</translation>
    </message>
    <message>
        <source>The key &quot;%1&quot; is missing.</source>
        <translation>キー &quot;%1&quot; がありません。</translation>
    </message>
    <message>
        <source>Its default is used.</source>
        <translation>既定値を使用します。</translation>
    </message>
    <message>
        <source>This version has no use for &quot;%1&quot;.</source>
        <translation>このバージョンでは &quot;%1&quot; を使いません。</translation>
    </message>
    <message>
        <source>It is ignored.</source>
        <translation>無視します。</translation>
    </message>
    <message>
        <source>an object in { }</source>
        <translation>{ } で囲んだオブジェクト</translation>
    </message>
    <message>
        <source>&quot;%1&quot; cannot be %2.</source>
        <translation>&quot;%1&quot; に %2 は指定できません。</translation>
    </message>
    <message>
        <source>Give %1.</source>
        <translation>次を指定してください: %1。</translation>
    </message>
    <message>
        <source>The key &quot;%1&quot; is unknown.</source>
        <translation>キー &quot;%1&quot; は不明です。</translation>
    </message>
    <message>
        <source>The keys here are: %1.</source>
        <translation>ここで使えるキー: %1。</translation>
    </message>
    <message>
        <source>Did you mean &quot;%1&quot;?</source>
        <translation>&quot;%1&quot; の誤りではありませんか?</translation>
    </message>
    <message>
        <source>Add it.</source>
        <translation>追加してください。</translation>
    </message>
    <message>
        <source>one of: %1</source>
        <translation>%1 のいずれか</translation>
    </message>
    <message>
        <source>a number, without quotation marks</source>
        <translation>引用符なしの数値</translation>
    </message>
    <message>
        <source>a whole number of up to nine digits</source>
        <translation>9 桁以内の整数</translation>
    </message>
    <message>
        <source>true or false</source>
        <translation>true または false</translation>
    </message>
    <message>
        <source>text in quotation marks</source>
        <translation>引用符で囲んだテキスト</translation>
    </message>
    <message>
        <source>the name of a file</source>
        <translation>ファイル名</translation>
    </message>
    <message>
        <source>a path with / or with doubled backslashes</source>
        <translation>/ または二重のバックスラッシュを使ったパス</translation>
    </message>
    <message>
        <source>a path relative to the scene file, without a drive letter</source>
        <translation>ドライブ文字のない、シーンファイルからの相対パス</translation>
    </message>
    <message>
        <source>a list of %1 numbers</source>
        <translation>%1 個の数値のリスト</translation>
    </message>
    <message>
        <source>a number or a list of 3 numbers</source>
        <translation>数値、または 3 個の数値のリスト</translation>
    </message>
    <message>
        <source>a list in [ ]</source>
        <translation>[ ] で囲んだリスト</translation>
    </message>
    <message>
        <source>This is JSON, but not a scene file.</source>
        <translation>これは JSON ですが、シーンファイルではありません。</translation>
    </message>
    <message>
        <source>Open a scene file or a project&apos;s folder.</source>
        <translation>シーンファイルかプロジェクトのフォルダーを開いてください。</translation>
    </message>
    <message>
        <source>The scene file has format %1, and this version reads format %2.</source>
        <translation>シーンファイルの形式は %1 ですが、このバージョンが読み込めるのは形式 %2 です。</translation>
    </message>
    <message>
        <source>Open it with a newer Penumbra.</source>
        <translation>新しい Penumbra で開いてください。</translation>
    </message>
    <message>
        <source>Correct the key &quot;format&quot;.</source>
        <translation>キー &quot;format&quot; を修正してください。</translation>
    </message>
    <message>
        <source>A name in the project is not valid Unicode.</source>
        <translation>プロジェクト内に、正しい Unicode でない名前があります。</translation>
    </message>
    <message>
        <source>Type it again.</source>
        <translation>入力し直してください。</translation>
    </message>
    <message>
        <source>There is no cue called &apos;%1&apos;.</source>
        <translation>&apos;%1&apos; というキューはありません。</translation>
    </message>
    <message>
        <source>Add one in the workstation&apos;s Cues panel.</source>
        <translation>ワークステーションのキューパネルで追加してください。</translation>
    </message>
    <message>
        <source>Choose one of: %1.</source>
        <translation>次のいずれかを選択してください: %1。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; shows &quot;%2&quot;, which is no virtual object.</source>
        <translation>「%1」が表示する「%2」は仮想オブジェクトではありません。</translation>
    </message>
    <message>
        <source>Add the object, or take it out of the cue.</source>
        <translation>そのオブジェクトを追加するか、キューから外してください。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; lists &quot;%2&quot; twice.</source>
        <translation>「%1」に「%2」が 2 回記載されています。</translation>
    </message>
    <message>
        <source>Remove one.</source>
        <translation>一方を削除してください。</translation>
    </message>
    <message>
        <source>&quot;show.osc.address&quot; cannot be &quot;%1&quot;.</source>
        <translation>&quot;show.osc.address&quot; に &quot;%1&quot; は指定できません。</translation>
    </message>
    <message>
        <source>Give 127.0.0.1, another IP address of this computer, or 0.0.0.0 for all of them.</source>
        <translation>127.0.0.1、このコンピューターの別の IP アドレス、またはそのすべてを表す 0.0.0.0 を指定してください。</translation>
    </message>
    <message>
        <source>Cue %1 has no name.</source>
        <translation>キュー %1 に名前がありません。</translation>
    </message>
    <message>
        <source>Two cues are called &quot;%1&quot;.</source>
        <translation>「%1」という名前のキューが 2 つあります。</translation>
    </message>
    <message>
        <source>Give every cue a name of its own.</source>
        <translation>キューにはそれぞれ別の名前を付けてください。</translation>
    </message>
    <message>
        <source>It is saved as it is.</source>
        <translation>そのまま保存します。</translation>
    </message>
    <message>
        <source>The project refers to it, but has no copy.</source>
        <translation>プロジェクトはこれを参照しますが、コピーは持ちません。</translation>
    </message>
    <message>
        <source>A link leads from here out of the project&apos;s folder.</source>
        <translation>ここからプロジェクトのフォルダーの外を指すリンクがあります。</translation>
    </message>
    <message>
        <source>Remove the link, or save into another folder.</source>
        <translation>リンクを削除するか、別のフォルダーに保存してください。</translation>
    </message>
    <message>
        <source>Copying %1</source>
        <translation>%1 をコピー中</translation>
    </message>
    <message>
        <source>The project has format %1, and this version reads up to format %2.</source>
        <translation>プロジェクトの形式は %1 ですが、このバージョンが読み込めるのは形式 %2 までです。</translation>
    </message>
    <message>
        <source>Open it with a newer Penumbra. It has not been changed.</source>
        <translation>新しい Penumbra で開いてください。プロジェクトは変更されていません。</translation>
    </message>
    <message>
        <source>line %1</source>
        <translation>%1 行目</translation>
    </message>
    <message>
        <source>a list is not as long as it says</source>
        <translation>リストの長さが記載と異なります</translation>
    </message>
    <message>
        <source>The file is damaged, or is not a Penumbra project.</source>
        <translation>ファイルが破損しているか、Penumbra のプロジェクトではありません。</translation>
    </message>
    <message>
        <source>Restore it from a copy.</source>
        <translation>コピーから復元してください。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; has no model.</source>
        <translation>「%1」にモデルがありません。</translation>
    </message>
    <message>
        <source>Name a file.</source>
        <translation>ファイルを指定してください。</translation>
    </message>
    <message>
        <source>There are more shadow lights (%1) than lights (%2).</source>
        <translation>影付きライトの数 (%1) がライトの数 (%2) を超えています。</translation>
    </message>
    <message>
        <source>All %1 lights cast shadows.</source>
        <translation>%1 個のライトすべてが影を落とします。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not in order of time.</source>
        <translation>&quot;%1&quot; が時間順になっていません。</translation>
    </message>
    <message>
        <source>It was sorted.</source>
        <translation>並べ替えました。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; has no length, so it points nowhere.</source>
        <translation>&quot;%1&quot; は長さがゼロのため、方向が定まりません。</translation>
    </message>
    <message>
        <source>Give a direction, such as [0, 0, 1].</source>
        <translation>[0, 0, 1] のように方向を指定してください。</translation>
    </message>
    <message>
        <source>Give a point in front of the camera.</source>
        <translation>カメラの前方の点を指定してください。</translation>
    </message>
    <message>
        <source>The video has more than one source.</source>
        <translation>映像のソースが複数あります。</translation>
    </message>
    <message>
        <source>Keep one of &quot;file&quot;, &quot;frames&quot;, &quot;simulated_site&quot; and &quot;device&quot;.</source>
        <translation>&quot;file&quot;、&quot;frames&quot;、&quot;simulated_site&quot;、&quot;device&quot; のうち 1 つだけを残してください。</translation>
    </message>
    <message>
        <source>Only VISCA is sent over the link &quot;sony_ip&quot;.</source>
        <translation>接続方式 &quot;sony_ip&quot; で送れるのは VISCA だけです。</translation>
    </message>
    <message>
        <source>Give &quot;udp&quot;, &quot;tcp&quot; or &quot;serial&quot;.</source>
        <translation>&quot;udp&quot;、&quot;tcp&quot;、&quot;serial&quot; のいずれかを指定してください。</translation>
    </message>
    <message>
        <source>The sky camera has more than one source.</source>
        <translation>天空カメラのソースが複数あります。</translation>
    </message>
    <message>
        <source>Keep one of &quot;file&quot;, &quot;device&quot; and &quot;simulated&quot;.</source>
        <translation>&quot;file&quot;、&quot;device&quot;、&quot;simulated&quot; のうち 1 つだけを残してください。</translation>
    </message>
    <message>
        <source>The simulated rig&apos;s camera cannot be the sky camera.</source>
        <translation>模擬リグのカメラは天空カメラにできません。</translation>
    </message>
    <message>
        <source>Give &quot;simulated&quot;: true instead of a device.</source>
        <translation>デバイスの代わりに &quot;simulated&quot;: true を指定してください。</translation>
    </message>
    <message>
        <source>A fish-eye lens has four coefficients of distortion, not five.</source>
        <translation>魚眼レンズの歪み係数は 5 個ではなく 4 個です。</translation>
    </message>
    <message>
        <source>Give k1, k2, k3, k4 and 0.</source>
        <translation>k1、k2、k3、k4、0 を指定してください。</translation>
    </message>
    <message>
        <source>The simulated camera has nothing to film.</source>
        <translation>模擬カメラで撮影するものがありません。</translation>
    </message>
    <message>
        <source>Add &quot;video.device.simulation&quot;.</source>
        <translation>&quot;video.device.simulation&quot; を追加してください。</translation>
    </message>
    <message>
        <source>The simulated camera&apos;s lens cannot stand off the axes of its head.</source>
        <translation>模擬カメラのレンズは、雲台の軸からずらせません。</translation>
    </message>
    <message>
        <source>Remove &quot;%1&quot;.</source>
        <translation>&quot;%1&quot; を削除してください。</translation>
    </message>
    <message>
        <source>&quot;site.latitude&quot; cannot be %1: no place lies there.</source>
        <translation>&quot;site.latitude&quot; に %1 は指定できません。そのような場所は存在しません。</translation>
    </message>
    <message>
        <source>Give degrees from -90 (south) to 90 (north), and see that latitude and longitude are not swapped.</source>
        <translation>-90 (南) から 90 (北) までの度数を指定し、緯度と経度が逆になっていないか確認してください。</translation>
    </message>
    <message>
        <source>Outdoor lighting needs the site&apos;s place, to know where the sun is.</source>
        <translation>屋外照明では、太陽の位置を求めるために現場の場所が必要です。</translation>
    </message>
    <message>
        <source>Give it in Calibrate &gt; Daylight, or add &quot;site&quot; with &quot;latitude&quot; and &quot;longitude&quot; to the scene file.</source>
        <translation>「キャリブレーション &gt; 昼光」で指定するか、シーンファイルに &quot;latitude&quot; と &quot;longitude&quot; を持つ &quot;site&quot; を追加してください。</translation>
    </message>
    <message>
        <source>Outdoor lighting needs the time at which the probe was taken.</source>
        <translation>屋外照明には、プローブの撮影時刻が必要です。</translation>
    </message>
    <message>
        <source>Give it in Calibrate &gt; Daylight, or add &quot;time&quot; to &quot;environment&quot; in the scene file.</source>
        <translation>「キャリブレーション &gt; 昼光」で指定するか、シーンファイルの &quot;environment&quot; に &quot;time&quot; を追加してください。</translation>
    </message>
    <message>
        <source>The time &quot;%1&quot; (%2) has no offset, so its time zone is unknown.</source>
        <translation>時刻 &quot;%1&quot; (%2) に UTC オフセットがないため、タイムゾーンが不明です。</translation>
    </message>
    <message>
        <source>Add that of the clock, with summer time, as in %1+02:00.</source>
        <translation>%1+02:00 のように、夏時間を含めた時計の UTC オフセットを付けてください。</translation>
    </message>
    <message>
        <source>The time &quot;%1&quot; (%2) is not ISO 8601 with an offset.</source>
        <translation>時刻 &quot;%1&quot; (%2) は、UTC オフセット付きの ISO 8601 ではありません。</translation>
    </message>
    <message>
        <source>Write it as in 2025-06-10T08:30:00+02:00.</source>
        <translation>2025-06-10T08:30:00+02:00 のように記述してください。</translation>
    </message>
    <message>
        <source>Give a value from %1 to %2.</source>
        <translation>%1 から %2 までの値を指定してください。</translation>
    </message>
    <message>
        <source>%1 is used.</source>
        <translation>%1 を使用します。</translation>
    </message>
    <message>
        <source>Projector %1</source>
        <translation>プロジェクター %1</translation>
    </message>
    <message>
        <source>Observer %1</source>
        <translation>観察者 %1</translation>
    </message>
    <message>
        <source>Light %1</source>
        <translation>ライト %1</translation>
    </message>
    <message>
        <source>Add one in the workstation, or add &quot;%1&quot; to the scene file.</source>
        <translation>ワークステーションで追加するか、シーンファイルに &quot;%1&quot; を追加してください。</translation>
    </message>
    <message>
        <source>The showcase has no real object.</source>
        <translation>ショーケースに実物オブジェクトがありません。</translation>
    </message>
    <message>
        <source>The showcase has no projector.</source>
        <translation>ショーケースにプロジェクターがありません。</translation>
    </message>
    <message>
        <source>The showcase has no observer.</source>
        <translation>ショーケースに観察者がいません。</translation>
    </message>
    <message>
        <source>The showcase has no virtual light.</source>
        <translation>ショーケースに仮想ライトがありません。</translation>
    </message>
    <message>
        <source>%1 cannot see the screen in the mirror, since they are on opposite sides of it.</source>
        <translation>%1 と画面がミラーを挟んで反対側にあるため、ミラーに映る画面が見えません。</translation>
    </message>
    <message>
        <source>Check the corners of the screen and of the mirror.</source>
        <translation>画面とミラーの角を確認してください。</translation>
    </message>
    <message>
        <source>%1 sees the back of the screen in the mirror.</source>
        <translation>%1 には、ミラーに画面の裏側が見えています。</translation>
    </message>
    <message>
        <source>Name the screen&apos;s corners as they are when you face the screen itself.</source>
        <translation>画面の角は、画面そのものに正対したときの向きで指定してください。</translation>
    </message>
    <message>
        <source>The sides of the screen of %1 meet at %2 degrees.</source>
        <translation>%1 の画面の辺が %2 度で交わっています。</translation>
    </message>
    <message>
        <source>Measure its corners again.</source>
        <translation>角の位置を測り直してください。</translation>
    </message>
    <message>
        <source>&quot;%1.look_at&quot; is the camera&apos;s own position.</source>
        <translation>&quot;%1.look_at&quot; がカメラ自身の位置と同じです。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; has %2 entries.</source>
        <translation>&quot;%1&quot; に項目が %2 個あります。</translation>
    </message>
    <message>
        <source>Keep %1 at most.</source>
        <translation>%1 個以下にしてください。</translation>
    </message>
    <message>
        <source>Two observers&apos; trackers listen on port %1.</source>
        <translation>2 人の観察者のトラッカーがポート %1 で受信しています。</translation>
    </message>
    <message>
        <source>Give each a port of its own.</source>
        <translation>それぞれに別のポートを指定してください。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is %2, and there is no such projector.</source>
        <translation>&quot;%1&quot; は %2 ですが、該当するプロジェクターがありません。</translation>
    </message>
    <message>
        <source>Add the projector to &quot;projectors&quot;.</source>
        <translation>&quot;projectors&quot; にプロジェクターを追加してください。</translation>
    </message>
    <message>
        <source>Projectors count from 0: give a value from 0 to %1.</source>
        <translation>プロジェクターは 0 から数えます。0～%1 の値を指定してください。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; lists no photograph.</source>
        <translation>&quot;%1&quot; に写真がありません。</translation>
    </message>
    <message>
        <source>Give at least one under full white and one under full black.</source>
        <translation>全白と全黒の投影で撮った写真を、それぞれ 1 枚以上指定してください。</translation>
    </message>
    <message>
        <source>The corners of &quot;%1&quot; lie on one line.</source>
        <translation>&quot;%1&quot; の角が一直線上にあります。</translation>
    </message>
    <message>
        <source>Give three corners of a rectangle.</source>
        <translation>長方形の 3 つの角を指定してください。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; gives no position.</source>
        <translation>&quot;%1&quot; からは位置を取得できません。</translation>
    </message>
    <message>
        <source>Give the protocol &quot;freed&quot;.</source>
        <translation>プロトコルに &quot;freed&quot; を指定してください。</translation>
    </message>
    <message>
        <source>Give four corners of a flat shape, anticlockwise as seen from the side that the light shines on.</source>
        <translation>平らな図形の 4 つの角を、光が当たる側から見て反時計回りに指定してください。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is crossed, bent or has no area.</source>
        <translation>&quot;%1&quot; は辺が交差しているか、折れ曲がっているか、面積がありません。</translation>
    </message>
    <message>
        <source>This is no name for a scene file.</source>
        <translation>シーンファイルには使えない名前です。</translation>
    </message>
    <message>
        <source>End it with .json.</source>
        <translation>末尾を .json にしてください。</translation>
    </message>
</context>
<context>
    <name>ProjectThings</name>
    <message>
        <source>Light %1, ambient</source>
        <translation>ライト %1、環境光</translation>
    </message>
    <message>
        <source>Light %1, with a shadow map</source>
        <translation>ライト %1、シャドウマップあり</translation>
    </message>
    <message>
        <source>A drag carries its whole motion. Pause to set a key.</source>
        <translation>ドラッグするとモーション全体が移動します。キーを設定するには一時停止してください。</translation>
    </message>
    <message>
        <source>A drag sets its key at %L1 s.</source>
        <translation>ドラッグすると %L1 秒にキーを設定します。</translation>
    </message>
    <message>
        <source>Plane %1</source>
        <translation>プレーン %1</translation>
    </message>
    <message>
        <source>Camera</source>
        <translation>カメラ</translation>
    </message>
    <message>
        <source>The head&apos;s calibration gives its place.</source>
        <translation>位置は雲台のキャリブレーションで決まります。</translation>
    </message>
    <message>
        <source>Moving it overrides its calibration.</source>
        <translation>動かすとキャリブレーションが上書きされます。</translation>
    </message>
    <message>
        <source>Probe</source>
        <translation>プローブ</translation>
    </message>
</context>
<context>
    <name>ProjectorText</name>
    <message>
        <source>The camera cannot see the projection: it faces no real surface that the projector lights.</source>
        <translation>カメラから投影が見えません: プロジェクターが照らす実物の面にカメラが向いていません。</translation>
    </message>
    <message>
        <source>Aim both at the real parts, and check their calibrations.</source>
        <translation>両方を実物パーツに向け、それぞれのキャリブレーションを確認してください。</translation>
    </message>
    <message>
        <source>The capture is overexposed: %1% of what is lit is clipped, and cannot be measured.</source>
        <translation>撮影データが露出オーバーです: 照射範囲の %1% が白飛びしており、測定できません。</translation>
    </message>
    <message>
        <source>Shorten the exposure, and capture again.</source>
        <translation>露出時間を短くして、撮影し直してください。</translation>
    </message>
    <message>
        <source>The camera sees no projection: white is hardly brighter than black.</source>
        <translation>カメラに投影が写っていません: 白と黒の明るさがほとんど変わりません。</translation>
    </message>
    <message>
        <source>Check that the projector is on and uncovered, that white and black are not swapped, and that the surface is not black.</source>
        <translation>プロジェクターの電源が入っていて覆われていないこと、白と黒が逆でないこと、面が黒くないことを確認してください。</translation>
    </message>
    <message>
        <source>The capture is underexposed: the projector&apos;s white reaches only %1% of the camera&apos;s range.</source>
        <translation>撮影データが露出アンダーです: プロジェクターの白がカメラのレンジの %1% にしか達していません。</translation>
    </message>
    <message>
        <source>Lengthen the exposure, and capture again.</source>
        <translation>露出時間を長くして、撮影し直してください。</translation>
    </message>
    <message>
        <source>%1% of what was measured is a black surface, on which no projector can paint light.</source>
        <translation>測定範囲の %1% は黒い面で、プロジェクターでは光を描けません。</translation>
    </message>
    <message>
        <source>Give it a lighter, matte finish. If it is not black, check the calibrations and the model.</source>
        <translation>明るい色のつや消し仕上げにしてください。黒くない場合は、キャリブレーションとモデルを確認してください。</translation>
    </message>
    <message>
        <source>%1% of what was measured gives back more light than it gets, and is taken as white.</source>
        <translation>測定範囲の %1% は受けた以上の光を返しているため、白とみなします。</translation>
    </message>
    <message>
        <source>Measure the projector&apos;s intensity with a card at this exposure, and check that the surface is matte.</source>
        <translation>この露出でカードを使ってプロジェクターの強度を測定し、面がつや消しであることを確認してください。</translation>
    </message>
    <message>
        <source>Where they overlap, this capture differs by %1% from that of %2.</source>
        <translation>重なる範囲で、この撮影データは %2 のものと %1% 異なります。</translation>
    </message>
    <message>
        <source>Lock the camera&apos;s exposure, and check the object&apos;s pose and the projectors&apos; intensities.</source>
        <translation>カメラの露出を固定し、オブジェクトの姿勢とプロジェクターの強度を確認してください。</translation>
    </message>
    <message>
        <source>The photographs differ in size.</source>
        <translation>写真のサイズがそろっていません。</translation>
    </message>
    <message>
        <source>Take them all with one camera, and do not crop them.</source>
        <translation>すべて同じカメラで撮影し、トリミングはしないでください。</translation>
    </message>
    <message>
        <source>Reading Gray codes</source>
        <translation>グレイコードを読み取り中</translation>
    </message>
    <message>
        <source>The camera cannot see the projection: white is no brighter than black.</source>
        <translation>カメラから投影が見えません: 白が黒より明るくなっていません。</translation>
    </message>
    <message>
        <source>Check that the projector is on and aimed where the camera looks, and that the exposure is neither too short nor too long.</source>
        <translation>プロジェクターの電源が入っていてカメラと同じ場所を向いていること、露出時間が短すぎも長すぎもしないことを確認してください。</translation>
    </message>
    <message>
        <source>The stripes cannot be read.</source>
        <translation>縞を読み取れません。</translation>
    </message>
    <message>
        <source>Focus the projector and the camera, shorten the exposure, and check the projector&apos;s delay.</source>
        <translation>プロジェクターとカメラのピントを合わせ、露出時間を短くし、プロジェクターの遅延を確認してください。</translation>
    </message>
    <message>
        <source>There is no such folder.</source>
        <translation>そのフォルダーは存在しません。</translation>
    </message>
    <message>
        <source>Name a folder with a photograph of each pattern.</source>
        <translation>各パターンの写真が入ったフォルダーを指定してください。</translation>
    </message>
    <message>
        <source>It holds %1 photographs, but a projector of %2 × %3 has %4 patterns.</source>
        <translation>写真は %1 枚ですが、%2 × %3 のプロジェクターのパターンは %4 枚です。</translation>
    </message>
    <message>
        <source>Check the projector&apos;s size, and keep one photograph of each pattern there.</source>
        <translation>プロジェクターの画像サイズを確認し、各パターンの写真を 1 枚ずつ入れてください。</translation>
    </message>
    <message>
        <source>The board %1 is not found under white.</source>
        <translation>白の投影下でボード %1 が見つかりません。</translation>
    </message>
    <message>
        <source>Count its inner corners, and keep all of it in the camera&apos;s view.</source>
        <translation>内側の交点の数を確認し、ボード全体をカメラの視野に収めてください。</translation>
    </message>
    <message>
        <source>Less than half of the board has readable stripes on it.</source>
        <translation>縞を読み取れる範囲がボードの半分未満です。</translation>
    </message>
    <message>
        <source>Hold it still, in the projector&apos;s light and focus.</source>
        <translation>プロジェクターの光が当たり、ピントが合う位置でボードを静止させてください。</translation>
    </message>
    <message>
        <source>The photographs are not of the calibrated camera&apos;s size.</source>
        <translation>写真のサイズがキャリブレーション済みのカメラと異なります。</translation>
    </message>
    <message>
        <source>Calibrate the camera at the size that it is used at.</source>
        <translation>実際に使うサイズでカメラをキャリブレーションしてください。</translation>
    </message>
    <message>
        <source>Hardly any stripes are seen on the real parts&apos; model.</source>
        <translation>実物パーツのモデル上に縞がほとんど見えません。</translation>
    </message>
    <message>
        <source>Aim the projector at the real parts, and check the camera&apos;s calibration.</source>
        <translation>プロジェクターを実物パーツに向け、カメラのキャリブレーションを確認してください。</translation>
    </message>
    <message>
        <source>Too few poses of the board: %1 of at least %2.</source>
        <translation>ボードの姿勢が足りません: %2 個以上必要ですが、%1 個です。</translation>
    </message>
    <message>
        <source>Take five or more, with the board tilted in different ways.</source>
        <translation>ボードをさまざまな向きに傾けて、5 回以上撮影してください。</translation>
    </message>
    <message>
        <source>This pose is of another board.</source>
        <translation>この姿勢は別のボードのものです。</translation>
    </message>
    <message>
        <source>Remove the poses, and take them again.</source>
        <translation>姿勢を削除して、撮影し直してください。</translation>
    </message>
    <message>
        <source>Pose %1 was left out. %2</source>
        <translation>姿勢 %1 は除外しました。%2</translation>
    </message>
    <message>
        <source>The poses do not agree. Keep the board flat and still, move neither device, and switch off any keystone correction.</source>
        <translation>姿勢どうしが整合しません。ボードを平らに保って静止させ、どちらのデバイスも動かさず、台形補正はオフにしてください。</translation>
    </message>
    <message>
        <source>The lenses are uncertain. Add poses, tilted by about 30 degrees in different ways.</source>
        <translation>レンズの不確かさが大きすぎます。さまざまな向きに約 30 度傾けた姿勢を追加してください。</translation>
    </message>
    <message>
        <source>%1 poses fit to %2 px RMS, and the focal lengths are known to %3%.</source>
        <translation>%1 個の姿勢が %2 px RMS で一致し、焦点距離の不確かさは %3% です。</translation>
    </message>
    <message>
        <source>Solving for the pair</source>
        <translation>カメラとプロジェクターを計算中</translation>
    </message>
    <message>
        <source>These fiducials do not lead to any real lens.</source>
        <translation>これらの標定点からは、実在しうるレンズが求まりません。</translation>
    </message>
    <message>
        <source>Check that each mark is on the right fiducial and that the picture is not mirrored, and add fiducials at other depths.</source>
        <translation>各マークが正しい標定点にあること、画像が反転していないことを確認し、奥行きの異なる標定点を追加してください。</translation>
    </message>
    <message>
        <source>Focal length %1 px, principal point (%2, %3)
Position (%4, %5, %6) m</source>
        <translation>焦点距離 %1 px、主点 (%2, %3)
位置 (%4, %5, %6) m</translation>
    </message>
    <message>
        <source>Too few fiducials are marked: %1 of at least %2.</source>
        <translation>マークした標定点が足りません: %2 点以上必要ですが、%1 点です。</translation>
    </message>
    <message>
        <source>Mark more, spread over the picture and at different depths.</source>
        <translation>画像全体に散らばるように、奥行きの異なる点をさらにマークしてください。</translation>
    </message>
    <message>
        <source>The fiducials lie on one line.</source>
        <translation>標定点が一直線上にあります。</translation>
    </message>
    <message>
        <source>Add some far from it.</source>
        <translation>その直線から離れた点を追加してください。</translation>
    </message>
    <message>
        <source>The fiducials lie in one plane, which does not tell the lens from the distance.</source>
        <translation>標定点が同一平面上にあるため、レンズと距離の影響を区別できません。</translation>
    </message>
    <message>
        <source>Add some well off that plane, or find the lens with a board first.</source>
        <translation>その平面から十分離れた点を追加するか、先にボードでレンズを求めてください。</translation>
    </message>
    <message>
        <source>%1 misses by %2 px and was left out. Mark it again, or check its place.</source>
        <translation>%1 は %2 px ずれているため除外しました。マークし直すか、位置を確認してください。</translation>
    </message>
    <message>
        <source>Many points fit badly and were left out. Check that the model is like the real parts.</source>
        <translation>一致しない点が多く、それらを除外しました。モデルが実物パーツと合っているか確認してください。</translation>
    </message>
    <message>
        <source>The points do not agree. Check the marks and the model&apos;s measures, and switch off any keystone correction.</source>
        <translation>点どうしが整合しません。マークとモデルの寸法を確認し、台形補正はオフにしてください。</translation>
    </message>
    <message>
        <source>The points leave the lens and the distance uncertain. Add some at other depths, and near the picture&apos;s edges.</source>
        <translation>これらの点ではレンズと距離が十分に定まりません。奥行きの異なる点と、画像の端に近い点を追加してください。</translation>
    </message>
    <message>
        <source>%1 points fit to %2 px RMS, and the position is known to %3% of the distance.</source>
        <translation>%1 点が %2 px RMS で一致し、位置の不確かさは距離の %3% です。</translation>
    </message>
    <message>
        <source>The result is good.</source>
        <translation>結果は良好です。</translation>
    </message>
    <message>
        <source>The result is doubtful.</source>
        <translation>結果には確認が必要です。</translation>
    </message>
    <message>
        <source>The result cannot be trusted.</source>
        <translation>結果は信頼できません。</translation>
    </message>
    <message>
        <source>Capture %1 lacks its projector, or its white or black photographs.</source>
        <translation>撮影データ %1 に、プロジェクター、白の写真、黒の写真のいずれかがありません。</translation>
    </message>
    <message>
        <source>Give it all three, or remove it.</source>
        <translation>3 つすべてを指定するか、この撮影データを削除してください。</translation>
    </message>
    <message>
        <source>Capture %1 has %2 by %2 pieces, but %3 white photographs.</source>
        <translation>撮影データ %1 は %2 × %2 分割ですが、白の写真は %3 枚です。</translation>
    </message>
    <message>
        <source>List the same number for each piece, piece after piece.</source>
        <translation>区画ごとに同じ枚数を、区画の順に並べてください。</translation>
    </message>
    <message>
        <source>Reading the captures</source>
        <translation>撮影データを読み込み中</translation>
    </message>
    <message>
        <source>Removing scattered light</source>
        <translation>散乱光を除去中</translation>
    </message>
    <message>
        <source>It has %1 × %2 pixels, but its capture&apos;s camera has %3 × %4.</source>
        <translation>サイズは %1 × %2 ピクセルですが、撮影データのカメラは %3 × %4 です。</translation>
    </message>
    <message>
        <source>Use the photograph as it was taken, or calibrate the camera at this size.</source>
        <translation>撮影したままの写真を使うか、このサイズでカメラをキャリブレーションしてください。</translation>
    </message>
    <message>
        <source>The projector&apos;s white does not brighten the card.</source>
        <translation>プロジェクターで白を投影してもカードが明るくなりません。</translation>
    </message>
    <message>
        <source>Lay the card where the projector lights it, and measure again.</source>
        <translation>プロジェクターの光が当たる場所にカードを置いて、測定し直してください。</translation>
    </message>
    <message>
        <source>No projector has such a black level. Keep the room&apos;s light steady, and measure again.</source>
        <translation>プロジェクターではありえない黒レベルです。室内の光を一定に保ち、測定し直してください。</translation>
    </message>
    <message>
        <source>The black level is as stated. Cover the lens to measure it.</source>
        <translation>黒レベルは指定値のままです。測定するにはレンズを覆ってください。</translation>
    </message>
    <message>
        <source>The response is no plain curve. Switch off the projector&apos;s dynamic contrast and white boost, and lock the camera&apos;s exposure.</source>
        <translation>応答曲線が単純な形ではありません。プロジェクターのダイナミックコントラストと白の強調をオフにし、カメラの露出を固定してください。</translation>
    </message>
    <message>
        <source>The response is sRGB&apos;s, to %1 levels RMS.</source>
        <translation>応答曲線は sRGB と一致します (誤差 %1 階調 RMS)。</translation>
    </message>
    <message>
        <source>The response is a gamma of %1, to %2 levels RMS.</source>
        <translation>応答曲線はガンマ %1 です (誤差 %2 階調 RMS)。</translation>
    </message>
    <message>
        <source>Check that the projector is on, uncovered and on the chosen output, and that both are aimed at the real parts.</source>
        <translation>プロジェクターの電源が入り、覆われておらず、選択した出力に接続されていること、両方が実物パーツに向いていることを確認してください。</translation>
    </message>
    <message>
        <source>The camera is not calibrated.</source>
        <translation>カメラがキャリブレーションされていません。</translation>
    </message>
    <message>
        <source>Mark its fiducials first.</source>
        <translation>先にカメラの標定点をマークしてください。</translation>
    </message>
    <message>
        <source>The camera&apos;s picture changed its size.</source>
        <translation>カメラの画像サイズが変わりました。</translation>
    </message>
    <message>
        <source>Try again.</source>
        <translation>再試行してください。</translation>
    </message>
    <message>
        <source>Finding the exposure</source>
        <translation>露出を調整中</translation>
    </message>
    <message>
        <source>Measuring the delay</source>
        <translation>遅延を測定中</translation>
    </message>
    <message>
        <source>The picture is overexposed, and the exposure cannot be shortened from here.</source>
        <translation>画像が露出オーバーですが、ここからは露出時間を短くできません。</translation>
    </message>
    <message>
        <source>The picture is underexposed, and the exposure cannot be lengthened from here.</source>
        <translation>画像が露出アンダーですが、ここからは露出時間を長くできません。</translation>
    </message>
    <message>
        <source>Use the camera&apos;s iris, or lock another exposure in the Devices panel.</source>
        <translation>カメラの絞りで調整するか、デバイスパネルで別の露出に固定してください。</translation>
    </message>
    <message>
        <source>The card&apos;s rectangle leaves the picture.</source>
        <translation>カードの長方形が画像からはみ出しています。</translation>
    </message>
    <message>
        <source>Draw it again, within the card.</source>
        <translation>カードの内側に描き直してください。</translation>
    </message>
    <message>
        <source>The card is overexposed.</source>
        <translation>カードが露出オーバーです。</translation>
    </message>
    <message>
        <source>Shorten the exposure, or use a darker card.</source>
        <translation>露出時間を短くするか、より暗い色のカードを使ってください。</translation>
    </message>
    <message>
        <source>The rectangle is not all on one flat, well lit surface of the model.</source>
        <translation>長方形が、モデルの平らで十分に照らされた 1 つの面に収まっていません。</translation>
    </message>
    <message>
        <source>Lay the card flat on such a surface, and draw the rectangle within it.</source>
        <translation>そのような面にカードを平らに置き、その内側に長方形を描いてください。</translation>
    </message>
    <message>
        <source>Reading the card</source>
        <translation>カードを読み取り中</translation>
    </message>
    <message>
        <source>The card is underexposed, or the projector does not light it.</source>
        <translation>カードが露出アンダーか、プロジェクターの光が当たっていません。</translation>
    </message>
    <message>
        <source>Uncover the projector, lengthen the exposure, or use a lighter card.</source>
        <translation>プロジェクターの覆いを外すか、露出時間を長くするか、より明るい色のカードを使ってください。</translation>
    </message>
    <message>
        <source>The projector still lights the card.</source>
        <translation>プロジェクターの光がまだカードに当たっています。</translation>
    </message>
    <message>
        <source>Cover its lens wholly, and measure again.</source>
        <translation>レンズを完全に覆って、測定し直してください。</translation>
    </message>
    <message>
        <source>Photographing</source>
        <translation>撮影中</translation>
    </message>
    <message>
        <source>The projector&apos;s pictures come later than its delay says, or the room&apos;s light changed.</source>
        <translation>プロジェクターの画像が設定した遅延より遅れて表示されているか、室内の光が変化しました。</translation>
    </message>
    <message>
        <source>Test the projector and the camera on the first page, and capture again.</source>
        <translation>最初のページでプロジェクターとカメラをテストし、撮影し直してください。</translation>
    </message>
    <message>
        <source>This camera&apos;s exposure cannot be changed from here.</source>
        <translation>このカメラの露出は、ここからは変更できません。</translation>
    </message>
    <message>
        <source>Leave the exposure at 0 stops, and lock it in the Devices panel or on the camera.</source>
        <translation>露出は 0 段のままにして、デバイスパネルかカメラ本体で固定してください。</translation>
    </message>
    <message>
        <source>The camera does not offer this exposure.</source>
        <translation>カメラはこの露出に対応していません。</translation>
    </message>
    <message>
        <source>Choose one nearer to 0 stops, and use the iris.</source>
        <translation>0 段に近い値を選び、絞りで調整してください。</translation>
    </message>
    <message>
        <source>Setting up the simulated rig</source>
        <translation>模擬リグを準備中</translation>
    </message>
    <message>
        <source>The simulated projector has another size of picture.</source>
        <translation>模擬プロジェクターの画像サイズが異なります。</translation>
    </message>
    <message>
        <source>Switch the simulated rig off and on again.</source>
        <translation>模擬リグをいったんオフにして、オンに戻してください。</translation>
    </message>
    <message>
        <source>%1 points fit to %2 px RMS, as the camera places them.</source>
        <translation>カメラが求めた位置で、%1 点が RMS %2 px で一致しています。</translation>
    </message>
    <message>
        <source>With only %1 fiducials, a wrong one may go unnoticed. Add some more.</source>
        <translation>標定点が %1 個だけでは、誤った点を見逃すおそれがあります。点を追加してください。</translation>
    </message>
</context>
<context>
    <name>Readiness</name>
    <message>
        <source>%1: not calibrated; the project&apos;s values are used</source>
        <translation>%1: キャリブレーション未実施。プロジェクトの値を使用します</translation>
    </message>
    <message>
        <source>Devices</source>
        <translation>デバイス</translation>
    </message>
    <message>
        <source>Calibrations</source>
        <translation>キャリブレーション</translation>
    </message>
    <message>
        <source>Assets</source>
        <translation>アセット</translation>
    </message>
    <message>
        <source>Cues</source>
        <translation>キュー</translation>
    </message>
    <message>
        <source>Frame rate</source>
        <translation>フレームレート</translation>
    </message>
    <message>
        <source>The show is ready.</source>
        <translation>ショーの準備ができています。</translation>
    </message>
    <message>
        <source>The show can run, but see the warnings.</source>
        <translation>ショーは実行できますが、警告を確認してください。</translation>
    </message>
    <message>
        <source>The show is not ready.</source>
        <translation>ショーの準備ができていません。</translation>
    </message>
    <message>
        <source>Outputs</source>
        <translation>出力</translation>
    </message>
    <message>
        <source>Only the workstation&apos;s check can see whether they are connected.</source>
        <translation>接続されているかどうかは、ワークステーションの点検でのみ確認できます。</translation>
    </message>
</context>
<context>
    <name>Render</name>
    <message>
        <source>The model has no clips.</source>
        <translation>モデルにクリップがありません。</translation>
    </message>
    <message>
        <source>Export it with its animations, or choose no clip.</source>
        <translation>アニメーション付きでエクスポートするか、「クリップなし」を選択してください。</translation>
    </message>
    <message>
        <source>The model has no clip &quot;%1&quot;.</source>
        <translation>モデルにクリップ「%1」がありません。</translation>
    </message>
    <message>
        <source>Choose one of %1.</source>
        <translation>%1 のいずれかを選択してください。</translation>
    </message>
    <message>
        <source>Outdoor lighting needs the site&apos;s place and the probe&apos;s time.</source>
        <translation>屋外照明には、現場の場所とプローブの時刻が必要です。</translation>
    </message>
    <message>
        <source>Give them in the daylight wizard, or as &quot;site&quot; and &quot;environment.time&quot;.</source>
        <translation>昼光ウィザードで指定するか、&quot;site&quot; と &quot;environment.time&quot; で指定してください。</translation>
    </message>
    <message>
        <source>Taking the light out of the probe</source>
        <translation>プローブから照明成分を除去中</translation>
    </message>
    <message>
        <source>No real surface is trusted, so the light cannot follow the video.</source>
        <translation>信頼する実物の面がないため、光を映像に追従させられません。</translation>
    </message>
    <message>
        <source>Model the ground, and paint diffuse surfaces in the daylight wizard.</source>
        <translation>地面をモデル化し、昼光ウィザードで拡散面をペイントしてください。</translation>
    </message>
    <message>
        <source>Gathering the site&apos;s light</source>
        <translation>現場の光を収集中</translation>
    </message>
    <message>
        <source>This machine offers no OpenGL 4.5 context.</source>
        <translation>このマシンでは OpenGL 4.5 コンテキストを利用できません。</translation>
    </message>
    <message>
        <source>Install the graphics card&apos;s driver, or the packages libegl-mesa0 and libgl1-mesa-dri to draw on the CPU.</source>
        <translation>グラフィックスカードのドライバーをインストールするか、CPU で描画するにはパッケージ libegl-mesa0 と libgl1-mesa-dri をインストールしてください。</translation>
    </message>
    <message>
        <source>The graphics device has run out of memory.</source>
        <translation>グラフィックスデバイスのメモリが不足しています。</translation>
    </message>
    <message>
        <source>Use fewer shadow lights, smaller maps or smaller models.</source>
        <translation>影付きライトを減らすか、マップやモデルを小さくしてください。</translation>
    </message>
    <message>
        <source>The quality settings would take too much memory.</source>
        <translation>この品質設定ではメモリを使いすぎます。</translation>
    </message>
    <message>
        <source>Only the strongest %1 lights cast shadows.</source>
        <translation>最も強い %1 個のライトだけが影を落とします。</translation>
    </message>
    <message>
        <source>A layer scale of %L1 is used.</source>
        <translation>レイヤー倍率 %L1 を使用します。</translation>
    </message>
    <message>
        <source>Soft light is computed once in %1 pixels each way.</source>
        <translation>ソフトライトは縦横 %1 ピクセルごとに計算します。</translation>
    </message>
    <message>
        <source>Reading %1</source>
        <translation>%1 を読み込み中</translation>
    </message>
    <message>
        <source>Reading the light probe</source>
        <translation>ライトプローブを読み込み中</translation>
    </message>
    <message>
        <source>The classic pipeline does not follow the daylight.</source>
        <translation>クラシックパイプラインは昼光に追従しません。</translation>
    </message>
    <message>
        <source>The objects keep the light of the probe.</source>
        <translation>オブジェクトはプローブの光のままです。</translation>
    </message>
    <message>
        <source>Cutting the probe into lights</source>
        <translation>プローブをライトに分割中</translation>
    </message>
    <message>
        <source>its clip sends a vertex to no place</source>
        <translation>クリップによって頂点が無効な位置に移動します</translation>
    </message>
    <message>
        <source>Preparing %1</source>
        <translation>%1 を準備中</translation>
    </message>
    <message>
        <source>Even when simplified, the model has more than %L1 vertices.</source>
        <translation>簡略化しても、モデルの頂点が %L1 個を超えています。</translation>
    </message>
    <message>
        <source>Join its parts, or reduce it in a modelling program.</source>
        <translation>パーツを結合するか、モデリングソフトで削減してください。</translation>
    </message>
    <message>
        <source>Finding the site&apos;s shadows</source>
        <translation>現場の影を計算中</translation>
    </message>
</context>
<context>
    <name>Report</name>
    <message>
        <source>Hand-over report, made by Penumbra %1 on %2</source>
        <translation>引き渡しレポート (Penumbra %1 で %2 に作成)</translation>
    </message>
    <message>
        <source>The states are those that the project recorded. The verdicts and plots below come from solving again the observations that it keeps.</source>
        <translation>各状態はプロジェクトに記録されたものです。以下の判定とグラフは、プロジェクトが保持する観測から再計算したものです。</translation>
    </message>
    <message>
        <source>Date</source>
        <translation>日付</translation>
    </message>
    <message>
        <source>A report is a PDF document.</source>
        <translation>レポートは PDF 文書です。</translation>
    </message>
    <message>
        <source>End the name with .pdf.</source>
        <translation>名前の末尾を .pdf にしてください。</translation>
    </message>
    <message>
        <source>Page %1 of %2</source>
        <translation>%1 / %2 ページ</translation>
    </message>
    <message>
        <source>Residuals across the picture, %1 times their size</source>
        <translation>画面内の残差 (%1 倍に拡大)</translation>
    </message>
    <message>
        <source>Picture</source>
        <translation>画像</translation>
    </message>
    <message>
        <source>Model</source>
        <translation>モデル</translation>
    </message>
    <message>
        <source>Fish-eye</source>
        <translation>魚眼</translation>
    </message>
    <message>
        <source>Pinhole</source>
        <translation>ピンホール</translation>
    </message>
    <message>
        <source>Focal length</source>
        <translation>焦点距離</translation>
    </message>
    <message>
        <source>Principal point</source>
        <translation>主点</translation>
    </message>
    <message>
        <source>Distortion</source>
        <translation>歪み</translation>
    </message>
    <message>
        <source>Board</source>
        <translation>ボード</translation>
    </message>
    <message>
        <source>Views used</source>
        <translation>使用したビュー</translation>
    </message>
    <message>
        <source>%1 of %2</source>
        <translation>%1 / %2</translation>
    </message>
    <message>
        <source>Error (RMS)</source>
        <translation>誤差 (RMS)</translation>
    </message>
    <message>
        <source>Typical uncertainty</source>
        <translation>不確かさの代表値</translation>
    </message>
    <message>
        <source>The error of each view; a cross is one that was left out</source>
        <translation>各ビューの誤差。× は除外したビュー</translation>
    </message>
    <message>
        <source>How uncertain each part of the picture is, in pixels</source>
        <translation>画面各部の不確かさ (ピクセル)</translation>
    </message>
    <message>
        <source>Position</source>
        <translation>位置</translation>
    </message>
    <message>
        <source>Lean</source>
        <translation>傾き</translation>
    </message>
    <message>
        <source>Zeros of pan and tilt</source>
        <translation>パンとチルトのゼロ点</translation>
    </message>
    <message>
        <source>Camera on the head</source>
        <translation>雲台上のカメラ</translation>
    </message>
    <message>
        <source>Delay of the video</source>
        <translation>映像の遅延</translation>
    </message>
    <message>
        <source>Fixpoints</source>
        <translation>基準点</translation>
    </message>
    <message>
        <source>Error, each left out (RMS)</source>
        <translation>1 点除外時の誤差 (RMS)</translation>
    </message>
    <message>
        <source>Uncertainty of the position</source>
        <translation>位置の不確かさ</translation>
    </message>
    <message>
        <source>Each observation&apos;s miss with its fixpoint left out; a cross does not fit</source>
        <translation>その基準点を除外したときの各観測のずれ。× は不整合</translation>
    </message>
    <message>
        <source>Yes</source>
        <translation>はい</translation>
    </message>
    <message>
        <source>No</source>
        <translation>いいえ</translation>
    </message>
    <message>
        <source>Turned to the site</source>
        <translation>現場への方位合わせ</translation>
    </message>
    <message>
        <source>Matched to the video</source>
        <translation>映像との照合</translation>
    </message>
    <message>
        <source>The miss of each fixpoint in the probe</source>
        <translation>プローブ内の各基準点のずれ</translation>
    </message>
    <message>
        <source>File</source>
        <translation>ファイル</translation>
    </message>
    <message>
        <source>The probe</source>
        <translation>プローブ</translation>
    </message>
    <message>
        <source>The probe, %1 stops darker</source>
        <translation>プローブ (%1 段暗く表示)</translation>
    </message>
    <message>
        <source>Latitude and longitude</source>
        <translation>緯度と経度</translation>
    </message>
    <message>
        <source>North</source>
        <translation>北</translation>
    </message>
    <message>
        <source>The sky camera&apos;s miss of the sun at each sighting</source>
        <translation>各視準における天空カメラの太陽のずれ</translation>
    </message>
    <message>
        <source>cannot be checked</source>
        <translation>検証できません</translation>
    </message>
    <message>
        <source>Intensity</source>
        <translation>強度</translation>
    </message>
    <message>
        <source>Black level</source>
        <translation>黒レベル</translation>
    </message>
    <message>
        <source>Covered of what the projectors light</source>
        <translation>プロジェクター照射範囲のカバー率</translation>
    </message>
    <message>
        <source>The captured colours; what is striped is not covered</source>
        <translation>撮影した色。縞模様の部分はカバーされていません</translation>
    </message>
    <message>
        <source>Camera</source>
        <translation>カメラ</translation>
    </message>
</context>
<context>
    <name>RigText</name>
    <message>
        <source>There are %L1 observations, and at most %L2 can be solved.</source>
        <translation>観測が %L1 件ありますが、計算できるのは %L2 件までです。</translation>
    </message>
    <message>
        <source>Keep a hundred or so that are well spread.</source>
        <translation>よく分散した 100 件程度に絞ってください。</translation>
    </message>
    <message>
        <source>The fixpoint &quot;%1&quot; is more than 1,000 km from the origin.</source>
        <translation>基準点「%1」が原点から 1,000 km 以上離れています。</translation>
    </message>
    <message>
        <source>Give coordinates in metres from a point at the site, as the site model has them.</source>
        <translation>座標は現場のモデルと同様に、現場内の点からのメートルで指定してください。</translation>
    </message>
    <message>
        <source>A number of %1 is absurdly large.</source>
        <translation>%1の数値が異常に大きくなっています。</translation>
    </message>
    <message>
        <source>Correct it or remove it.</source>
        <translation>修正するか削除してください。</translation>
    </message>
    <message>
        <source>Some readings have the tracker&apos;s position, and others have not.</source>
        <translation>トラッカーの位置がある読み取り値と、ない読み取り値が混在しています。</translation>
    </message>
    <message>
        <source>Give it for all of them or for none.</source>
        <translation>すべてに指定するか、すべて省いてください。</translation>
    </message>
    <message>
        <source>%1 clicks lie outside the lens&apos;s picture of %2 x %3 pixels.</source>
        <translation>%1 件のクリックが、レンズの画像 (%2 x %3 ピクセル) の外にあります。</translation>
    </message>
    <message>
        <source>Use a lens of the pictures&apos; size, and count u to the right and v down from the top left.</source>
        <translation>画像と同じサイズのレンズを使い、左上から u は右へ、v は下へ数えてください。</translation>
    </message>
    <message>
        <source>Some observations do not fit, and the rest are not enough.</source>
        <translation>整合しない観測があり、残りだけでは足りません。</translation>
    </message>
    <message>
        <source>These observations do not fix where the camera is.</source>
        <translation>これらの観測ではカメラの位置が定まりません。</translation>
    </message>
    <message>
        <source>Check them, and add fixpoints that are further apart: to the left and right, high and low, near and distant.</source>
        <translation>観測を確認し、左右、上下、遠近にもっと離れた基準点を追加してください。</translation>
    </message>
    <message>
        <source>The lens comes out %L1 m from the head&apos;s axes and %L2 m from the fixpoints, which cannot be in metres.</source>
        <translation>レンズが雲台の軸から %L1 m、基準点から %L2 m という結果になりました。基準点の単位がメートルではないようです。</translation>
    </message>
    <message>
        <source>Give them in metres, or name the unit in the table&apos;s headings, as in &quot;x (mm)&quot;.</source>
        <translation>メートルで指定するか、&quot;x (mm)&quot; のように表の見出しに単位を記載してください。</translation>
    </message>
    <message>
        <source>The head was panned by less than 5 degrees, so its axes cannot be found.</source>
        <translation>雲台のパンが 5 度未満のため、軸を求められません。</translation>
    </message>
    <message>
        <source>Aim at fixpoints far to the left and right.</source>
        <translation>左右に大きく離れた基準点に向けてください。</translation>
    </message>
    <message>
        <source>Placing the camera</source>
        <translation>カメラの位置を計算中</translation>
    </message>
    <message>
        <source>Looking for the cause of a poor fit</source>
        <translation>整合しない原因を調査中</translation>
    </message>
    <message>
        <source>No place of the camera agrees with most of the observations.</source>
        <translation>観測の大半と一致するカメラ位置がありません。</translation>
    </message>
    <message>
        <source>Check that each names the right fixpoint, that the lens is this camera&apos;s, and that the tracker counts degrees, to the right and upward.</source>
        <translation>各観測の基準点名が正しいこと、レンズがこのカメラのものであること、トラッカーが度単位で右向きと上向きに数えることを確認してください。</translation>
    </message>
    <message>
        <source>Checking the result</source>
        <translation>結果を検証中</translation>
    </message>
    <message>
        <source>The picture is %1 × %2, which is not the shape of the lens&apos;s %3 × %4.</source>
        <translation>画像は %1 × %2 で、レンズの %3 × %4 と縦横比が異なります。</translation>
    </message>
    <message>
        <source>Calibrate the lens for such pictures, or tick &quot;Find the focal length too&quot; on the first page.</source>
        <translation>この画像に合わせてレンズをキャリブレーションするか、最初のページで「焦点距離も求める」にチェックを入れてください。</translation>
    </message>
    <message>
        <source>The picture is mirrored, or the clicks&apos; u and v are mixed up.</source>
        <translation>画像が鏡像になっているか、クリックの u と v が入れ替わっています。</translation>
    </message>
    <message>
        <source>Turn off the camera&apos;s mirror. Count u to the right and v down, from the top left.</source>
        <translation>カメラのミラー機能をオフにしてください。左上から u は右へ、v は下へ数えます。</translation>
    </message>
    <message>
        <source>The fixpoints are a mirror image of what the camera sees.</source>
        <translation>基準点が、カメラから見た配置の鏡像になっています。</translation>
    </message>
    <message>
        <source>Two coordinates are swapped, or one has the wrong sign. Surveyors often put north first; here x is east, y north and z up.</source>
        <translation>2 つの座標が入れ替わっているか、1 つの符号が逆です。測量では北を先に書くことが多いですが、ここでは x が東、y が北、z が上です。</translation>
    </message>
    <message>
        <source>Or else the picture is mirrored, or v was counted upward.</source>
        <translation>あるいは画像が鏡像になっているか、v を上向きに数えています。</translation>
    </message>
    <message>
        <source>Reverse its sign in the tracker&apos;s settings, or in the tables.</source>
        <translation>トラッカーの設定か表で、符号を反転してください。</translation>
    </message>
    <message>
        <source>The pan counts the wrong way: it must grow to the right.</source>
        <translation>パンの向きが逆です。右向きに増える必要があります。</translation>
    </message>
    <message>
        <source>The tilt counts the wrong way: it must grow upward.</source>
        <translation>チルトの向きが逆です。上向きに増える必要があります。</translation>
    </message>
    <message>
        <source>Pan and tilt are swapped.</source>
        <translation>パンとチルトが入れ替わっています。</translation>
    </message>
    <message>
        <source>Swap the encoders or the columns.</source>
        <translation>エンコーダーか列を入れ替えてください。</translation>
    </message>
    <message>
        <source>The roll counts the wrong way: it must grow clockwise.</source>
        <translation>ロールの向きが逆です。時計回りに増える必要があります。</translation>
    </message>
    <message>
        <source>The tracker&apos;s positions and the fixpoints are in different units.</source>
        <translation>トラッカーの位置と基準点の単位が異なります。</translation>
    </message>
    <message>
        <source>Give both in metres.</source>
        <translation>どちらもメートルで指定してください。</translation>
    </message>
    <message>
        <source>Too few different fixpoints were seen: %1 of at least %2.</source>
        <translation>観測した基準点が少なすぎます。%2 点以上必要ですが、%1 点です。</translation>
    </message>
    <message>
        <source>Add more, far apart and both near and distant. Ten or so are a good number.</source>
        <translation>互いに離れた点を、近くにも遠くにも追加してください。10 点程度が適当です。</translation>
    </message>
    <message>
        <source>The fixpoints lie on one line, and the camera could be anywhere round it.</source>
        <translation>基準点が一直線上にあるため、その周りのどこにカメラがあるか定まりません。</translation>
    </message>
    <message>
        <source>Add two or more that are well off that line.</source>
        <translation>その直線から十分に離れた点を 2 つ以上追加してください。</translation>
    </message>
    <message>
        <source>The cross hair alone cannot tell how the camera is rolled on the head.</source>
        <translation>十字線だけでは、雲台上のカメラのロールは求まりません。</translation>
    </message>
    <message>
        <source>Click at least two fixpoints near the edges of a frozen frame.</source>
        <translation>フリーズしたフレームの端近くで、基準点を 2 つ以上クリックしてください。</translation>
    </message>
    <message>
        <source>There are too few sightings and clicks: %1 of at least %2.</source>
        <translation>視準とクリックが少なすぎます。%2 件以上必要ですが、%1 件です。</translation>
    </message>
    <message>
        <source>Aim at more fixpoints, or click more in frozen frames.</source>
        <translation>視準する基準点を増やすか、フリーズしたフレームでクリックを増やしてください。</translation>
    </message>
    <message>
        <source>The pan reading never changes, so the head&apos;s axes cannot be found.</source>
        <translation>パンの読み取り値が変化しないため、雲台の軸を求められません。</translation>
    </message>
    <message>
        <source>Aim at fixpoints far to the left and right, and check that the tracker follows. A camera that never turns is calibrated as a fixed one.</source>
        <translation>左右に大きく離れた基準点に向け、トラッカーが追従することを確認してください。動かさないカメラは固定カメラとしてキャリブレーションします。</translation>
    </message>
    <message>
        <source>The head pans %1 degrees for each one that it reports.</source>
        <translation>雲台は、読み取り値 1 度あたり %1 度パンしています。</translation>
    </message>
    <message>
        <source>The head tilts %1 degrees for each one that it reports.</source>
        <translation>雲台は、読み取り値 1 度あたり %1 度チルトしています。</translation>
    </message>
    <message>
        <source>The readings seem to be radians. Give degrees, or head the columns &quot;pan (rad)&quot; and &quot;tilt (rad)&quot;.</source>
        <translation>読み取り値がラジアンのようです。度で指定するか、列の見出しを &quot;pan (rad)&quot; と &quot;tilt (rad)&quot; にしてください。</translation>
    </message>
    <message>
        <source>Divide the tracker&apos;s counts per turn by that, and take the observations again.</source>
        <translation>トラッカーの 1 回転あたりのカウント数をその値で割り、観測をやり直してください。</translation>
    </message>
    <message>
        <source>The lens does not match the clicks, which call for %1 times its focal length.</source>
        <translation>レンズがクリックと一致しません。クリックから求めた焦点距離は %1 倍です。</translation>
    </message>
    <message>
        <source>Calibrate the lens again, at the zoom, focus and picture size that are in use.</source>
        <translation>実際に使うズーム、フォーカス、画像サイズで、レンズをキャリブレーションし直してください。</translation>
    </message>
    <message>
        <source>The key &quot;%1&quot; is missing.</source>
        <translation>キー &quot;%1&quot; がありません。</translation>
    </message>
    <message>
        <source>Correct it, or write the file again with calibrate-rig.</source>
        <translation>修正するか、calibrate-rig でファイルを書き出し直してください。</translation>
    </message>
    <message>
        <source>The value of &quot;%1&quot; is of the wrong kind.</source>
        <translation>&quot;%1&quot; の値の型が正しくありません。</translation>
    </message>
    <message>
        <source>The key &quot;%1&quot; is unknown.</source>
        <translation>キー &quot;%1&quot; は不明です。</translation>
    </message>
    <message>
        <source>This is JSON, but not a rig&apos;s calibration.</source>
        <translation>これは JSON ですが、リグのキャリブレーションではありません。</translation>
    </message>
    <message>
        <source>Give a file that calibrate-rig or the wizard wrote.</source>
        <translation>calibrate-rig またはウィザードが書き出したファイルを指定してください。</translation>
    </message>
    <message>
        <source>The file&apos;s format is not 1, which is what this version reads.</source>
        <translation>ファイルの形式が、このバージョンで読み込める 1 ではありません。</translation>
    </message>
    <message>
        <source>Open it with a newer Penumbra.</source>
        <translation>新しい Penumbra で開いてください。</translation>
    </message>
    <message>
        <source>line %1</source>
        <translation>%1 行目</translation>
    </message>
    <message>
        <source>The unit &quot;%1&quot; of the column &quot;%2&quot; is unknown.</source>
        <translation>列 &quot;%2&quot; の単位 &quot;%1&quot; は不明です。</translation>
    </message>
    <message>
        <source>Use one of: %1.</source>
        <translation>次のいずれかを使ってください: %1。</translation>
    </message>
    <message>
        <source>The column &quot;%1&quot; names no unit, but its fellows do.</source>
        <translation>列 &quot;%1&quot; には単位がありませんが、組になる列にはあります。</translation>
    </message>
    <message>
        <source>Name the unit in each of %1.</source>
        <translation>%1 のそれぞれに単位を記載してください。</translation>
    </message>
    <message>
        <source>Two different fixpoints are called &quot;%1&quot;.</source>
        <translation>異なる 2 つの基準点が「%1」という名前になっています。</translation>
    </message>
    <message>
        <source>Rename or remove one.</source>
        <translation>一方の名前を変更するか、削除してください。</translation>
    </message>
    <message>
        <source>The table has no rows.</source>
        <translation>表に行がありません。</translation>
    </message>
    <message>
        <source>Nothing is taken from it.</source>
        <translation>この表からは何も取り込みません。</translation>
    </message>
    <message>
        <source>The clicks have different readings, so the camera is not a fixed one.</source>
        <translation>クリックの読み取り値が異なるため、固定カメラではありません。</translation>
    </message>
    <message>
        <source>Keep the clicks of one picture, or calibrate it as a camera on a head.</source>
        <translation>1 枚の画像のクリックだけを残すか、雲台上のカメラとしてキャリブレーションしてください。</translation>
    </message>
    <message>
        <source>An observation of &quot;%1&quot; stands twice.</source>
        <translation>「%1」の観測が重複しています。</translation>
    </message>
    <message>
        <source>It counts once.</source>
        <translation>1 件として扱います。</translation>
    </message>
    <message>
        <source>The calibration is good.</source>
        <translation>キャリブレーションは良好です。</translation>
    </message>
    <message>
        <source>The calibration is doubtful.</source>
        <translation>キャリブレーションには確認が必要です。</translation>
    </message>
    <message>
        <source>The calibration is not fit for use.</source>
        <translation>このキャリブレーションは使用に適しません。</translation>
    </message>
    <message>
        <source>A fixpoint that is left out is missed by %L1 px, and the overlay is uncertain by %L2 px.</source>
        <translation>除外した基準点のずれは %L1 px、オーバーレイの不確かさは %L2 px です。</translation>
    </message>
    <message>
        <source>It fits &quot;%1&quot;, which was probably taken for it.</source>
        <translation>「%1」と一致するため、取り違えた可能性があります。</translation>
    </message>
    <message>
        <source>Take it again, or remove it.</source>
        <translation>やり直すか、削除してください。</translation>
    </message>
    <message>
        <source>No observation of that fixpoint fits: check its coordinates.</source>
        <translation>その基準点の観測はどれも整合しません。座標を確認してください。</translation>
    </message>
    <message>
        <source>Check the fixpoint&apos;s coordinates, and that it is the one that was seen.</source>
        <translation>基準点の座標と、観測したのがその点であることを確認してください。</translation>
    </message>
    <message>
        <source>Only %1 of the %2 observations agree. Check whether the camera, its zoom or the encoders&apos; zeros moved between them.</source>
        <translation>%2 件の観測のうち、一致するのは %1 件だけです。途中でカメラ、ズーム、エンコーダーのゼロ点が動かなかったか確認してください。</translation>
    </message>
    <message>
        <source>it misses by %L1 px</source>
        <translation>%L1 px ずれています</translation>
    </message>
    <message>
        <source>the fixpoint is out of view</source>
        <translation>基準点が視野外です</translation>
    </message>
    <message>
        <source>Left out %1: %2.</source>
        <translation>%1を除外しました: %2。</translation>
    </message>
    <message>
        <source>The observations disagree by %L1 px. Aim and click with the loupe, and check the fixpoints&apos; coordinates, the lens, and the head for play.</source>
        <translation>観測どうしが %L1 px 食い違っています。ルーペを使って視準とクリックを行い、基準点の座標、レンズ、雲台のガタを確認してください。</translation>
    </message>
    <message>
        <source>The result leans on single fixpoints, most of all on &quot;%1&quot;. Add others in that direction and at that distance.</source>
        <translation>結果が一部の基準点、特に「%1」に大きく依存しています。その方向と距離にほかの点を追加してください。</translation>
    </message>
    <message>
        <source>To make the overlay more certain, click more fixpoints, out to the picture&apos;s corners and both near and distant.</source>
        <translation>オーバーレイの精度を上げるには、画面の隅まで、近くも遠くも、さらに基準点をクリックしてください。</translation>
    </message>
    <message>
        <source>With only %1 fixpoints, a wrong one may go unnoticed. Add some more.</source>
        <translation>基準点が %1 点だけでは、誤りを見逃すおそれがあります。もう少し追加してください。</translation>
    </message>
    <message>
        <source>The head was seen over only %L1 degrees of pan and %L2 of tilt, and is unchecked beyond. Aim at fixpoints all over the range that will be used.</source>
        <translation>雲台の観測範囲はパン %L1 度、チルト %L2 度だけで、その外側は未検証です。使用する範囲全体で基準点に向けてください。</translation>
    </message>
    <message>
        <source>The fixpoints lie in one plane, where mirrored coordinates fit as well. Check that the camera comes out on the right side, or add one off the plane.</source>
        <translation>基準点が同一平面上にあるため、鏡像の座標でも整合します。カメラが正しい側にあることを確認するか、平面外の点を追加してください。</translation>
    </message>
    <message>
        <source>The fixpoints come out %L1 m from the camera. If they are not, give them in metres, or name the unit in the table&apos;s headings, as in &quot;x (mm)&quot;.</source>
        <translation>基準点がカメラから %L1 m という結果になりました。実際と異なる場合は、メートルで指定するか、&quot;x (mm)&quot; のように表の見出しに単位を記載してください。</translation>
    </message>
    <message>
        <source>The head comes out leaning by %L1 degrees. If it stands upright, the fixpoints&apos; z does not point up.</source>
        <translation>雲台が %L1 度傾いているという結果になりました。実際には直立している場合、基準点の z が上を向いていません。</translation>
    </message>
    <message>
        <source>The picture comes out upside down. If it is not, the fixpoints&apos; coordinates are mirrored or their z does not point up.</source>
        <translation>画像が上下逆という結果になりました。実際と異なる場合、基準点の座標が鏡像になっているか、z が上を向いていません。</translation>
    </message>
    <message>
        <source>The head comes out hanging upside down. If it stands, pan and tilt both count the wrong way, which the result makes up for.</source>
        <translation>雲台が天吊りという結果になりました。実際には正立している場合、パンとチルトの向きがどちらも逆ですが、結果では補正されています。</translation>
    </message>
    <message>
        <source>The camera comes out turned on its side. If it is not, the fixpoints&apos; z does not point up.</source>
        <translation>カメラが横倒しという結果になりました。実際と異なる場合、基準点の z が上を向いていません。</translation>
    </message>
    <message>
        <source>Most fixpoints are far outside the site model, or hidden by it. Check that both have the same origin, axes and unit.</source>
        <translation>基準点の大半が現場モデルから大きく外れているか、モデルに隠れています。両者の原点、軸、単位が同じか確認してください。</translation>
    </message>
    <message>
        <source>the sighting of &quot;%1&quot;</source>
        <translation>「%1」の視準</translation>
    </message>
    <message>
        <source>the click on &quot;%1&quot; in frame %2</source>
        <translation>フレーム %2 の「%1」のクリック</translation>
    </message>
    <message>
        <source>Position</source>
        <translation>位置</translation>
    </message>
    <message>
        <source>%L1, %L2, %L3 m ± %L4 mm</source>
        <translation>%L1, %L2, %L3 m ± %L4 mm</translation>
    </message>
    <message>
        <source>Pan</source>
        <translation>パン</translation>
    </message>
    <message>
        <source>Pan at reading 0</source>
        <translation>読み取り値 0 のパン</translation>
    </message>
    <message>
        <source>Tilt</source>
        <translation>チルト</translation>
    </message>
    <message>
        <source>Tilt at reading 0</source>
        <translation>読み取り値 0 のチルト</translation>
    </message>
    <message>
        <source>Camera&apos;s roll</source>
        <translation>カメラのロール</translation>
    </message>
    <message>
        <source>Camera&apos;s yaw</source>
        <translation>カメラのヨー</translation>
    </message>
    <message>
        <source>Lens right, down, ahead</source>
        <translation>レンズ位置 (右、下、前)</translation>
    </message>
    <message>
        <source>%L1, %L2, %L3 ± %L4 mm</source>
        <translation>%L1, %L2, %L3 ± %L4 mm</translation>
    </message>
    <message>
        <source>Lean about X</source>
        <translation>X 軸周りの傾き</translation>
    </message>
    <message>
        <source>Lean about Y</source>
        <translation>Y 軸周りの傾き</translation>
    </message>
    <message>
        <source>Focal length</source>
        <translation>焦点距離</translation>
    </message>
    <message>
        <source>%L1 ± %L2 px</source>
        <translation>%L1 ± %L2 px</translation>
    </message>
    <message>
        <source>Residual</source>
        <translation>残差</translation>
    </message>
    <message>
        <source>%L1 px RMS</source>
        <translation>%L1 px RMS</translation>
    </message>
    <message>
        <source>The video is %L1 ± %L2 ms behind the tracker.</source>
        <translation>映像はトラッカーより %L1 ± %L2 ms 遅れています。</translation>
    </message>
    <message>
        <source>That is not very certain. Measure again, swinging faster and turning back more often.</source>
        <translation>あまり確かな値ではありません。より速く、より頻繁に切り返して振り、もう一度測定してください。</translation>
    </message>
    <message>
        <source>From frame to frame it varies by %L1 ms, so the overlay will shake in a fast pan. Look for a busy network or computer.</source>
        <translation>フレームごとに %L1 ms 変動するため、速いパンではオーバーレイが揺れます。ネットワークやコンピューターの負荷を確認してください。</translation>
    </message>
    <message>
        <source>Only %1 frames came.</source>
        <translation>%1 フレームしか届きませんでした。</translation>
    </message>
    <message>
        <source>Check that the camera is running, and measure for longer.</source>
        <translation>カメラが動作していることを確認し、より長く測定してください。</translation>
    </message>
    <message>
        <source>Following the picture</source>
        <translation>画像を追跡中</translation>
    </message>
    <message>
        <source>The picture&apos;s motion could not be followed.</source>
        <translation>画像の動きを追跡できませんでした。</translation>
    </message>
    <message>
        <source>Face something with sharp detail, and pan more slowly or shorten the exposure.</source>
        <translation>ディテールのはっきりしたものに向け、パンを遅くするか露出時間を短くしてください。</translation>
    </message>
    <message>
        <source>The speed of the pan changed too little to show the delay.</source>
        <translation>パンの速度変化が小さすぎて、遅延を求められません。</translation>
    </message>
    <message>
        <source>Swing the camera left and right, turning back about once a second.</source>
        <translation>約 1 秒に 1 回切り返しながら、カメラを左右に振ってください。</translation>
    </message>
    <message>
        <source>The picture does not move as the tracker says, at any delay from %1 to %2 ms.</source>
        <translation>%1～%2 ms のどの遅延でも、画像がトラッカーの値どおりに動いていません。</translation>
    </message>
    <message>
        <source>Check the tracker&apos;s connection, sign and counts per turn, and that little else moves in the picture.</source>
        <translation>トラッカーの接続、符号、1 回転あたりのカウント数と、画面内にほかに動くものがほとんどないことを確認してください。</translation>
    </message>
    <message>
        <source>The camera&apos;s place is uncertain by %L1 m, so the overlay holds only at the fixpoints&apos; distance. Add some that are much nearer or further.</source>
        <translation>カメラの位置に %L1 m の不確かさがあるため、オーバーレイは基準点の距離でしか合いません。もっと近い点か遠い点を追加してください。</translation>
    </message>
</context>
<context>
    <name>SessionText</name>
    <message>
        <source>The last frame is a single picture.</source>
        <translation>最後のフレームは 1 枚の画像です。</translation>
    </message>
    <message>
        <source>End its name in .png or .exr.</source>
        <translation>名前の末尾を .png または .exr にしてください。</translation>
    </message>
    <message>
        <source>Timing frame %1 of %2</source>
        <translation>フレーム %1 / %2 を計時中</translation>
    </message>
    <message>
        <source>The video has no time, so the sun stands where it did in the probe.</source>
        <translation>映像に時刻がないため、太陽はプローブと同じ位置になります。</translation>
    </message>
    <message>
        <source>Give the time in the daylight wizard, or as &quot;video.time&quot;.</source>
        <translation>昼光ウィザードか &quot;video.time&quot; で時刻を指定してください。</translation>
    </message>
    <message>
        <source>This kind of output cannot be written.</source>
        <translation>この種類の出力は書き出せません。</translation>
    </message>
    <message>
        <source>End its name in .png or .exr for a picture, or in .mp4 or .mkv for a video. An image sequence can also go into a folder.</source>
        <translation>名前の末尾を、画像なら .png か .exr、動画なら .mp4 か .mkv にしてください。連番画像はフォルダーにも出力できます。</translation>
    </message>
    <message>
        <source>The frames run from 0 to %1.</source>
        <translation>フレームは 0 から %1 までです。</translation>
    </message>
    <message>
        <source>Start the range within them.</source>
        <translation>範囲の開始をその中にしてください。</translation>
    </message>
    <message>
        <source>The range ends there.</source>
        <translation>範囲はそこで終了します。</translation>
    </message>
    <message>
        <source>Rendering frame %1 of %2</source>
        <translation>フレーム %1 / %2 をレンダリング中</translation>
    </message>
    <message>
        <source>Following the daylight to frame %1</source>
        <translation>フレーム %1 まで昼光を追従中</translation>
    </message>
    <message>
        <source>The result would replace one of the scene&apos;s own files.</source>
        <translation>結果がシーン自身のファイルを上書きしてしまいます。</translation>
    </message>
    <message>
        <source>Choose another output.</source>
        <translation>別の出力先を選択してください。</translation>
    </message>
    <message>
        <source>Two frames of the sequence would both get this name.</source>
        <translation>連番の 2 つのフレームが、どちらもこの名前になってしまいます。</translation>
    </message>
    <message>
        <source>Give every frame a name of its own, or render to a video file.</source>
        <translation>フレームごとに別の名前を付けるか、動画ファイルにレンダリングしてください。</translation>
    </message>
    <message>
        <source>Only OpenEXR files can hold layers.</source>
        <translation>レイヤーを保存できるのは OpenEXR ファイルだけです。</translation>
    </message>
    <message>
        <source>End the name in .exr.</source>
        <translation>名前の末尾を .exr にしてください。</translation>
    </message>
    <message>
        <source>Only the composite view has layers.</source>
        <translation>レイヤーがあるのは合成ビューだけです。</translation>
    </message>
    <message>
        <source>Choose that view.</source>
        <translation>そのビューを選択してください。</translation>
    </message>
    <message>
        <source>The range holds no frames.</source>
        <translation>範囲にフレームがありません。</translation>
    </message>
    <message>
        <source>Let it end at or after its first frame.</source>
        <translation>範囲の終了を、最初のフレーム以降にしてください。</translation>
    </message>
    <message>
        <source>Every frame of the range would get this name.</source>
        <translation>範囲内のすべてのフレームがこの名前になってしまいます。</translation>
    </message>
    <message>
        <source>Put #### in the name, where the frame&apos;s number is to go.</source>
        <translation>名前のフレーム番号を入れる位置に #### を入れてください。</translation>
    </message>
    <message>
        <source>A live camera has no frames to skip to.</source>
        <translation>ライブカメラではフレームをスキップできません。</translation>
    </message>
    <message>
        <source>Make a recording in the Devices panel, and render from that.</source>
        <translation>デバイスパネルで録画し、そこからレンダリングしてください。</translation>
    </message>
    <message>
        <source>Rendering the picture</source>
        <translation>画像をレンダリング中</translation>
    </message>
    <message>
        <source>The scene has no video.</source>
        <translation>シーンに映像がありません。</translation>
    </message>
    <message>
        <source>Choose one in the workstation, or add &quot;video&quot; to the scene file.</source>
        <translation>ワークステーションで選択するか、シーンファイルに &quot;video&quot; を追加してください。</translation>
    </message>
    <message>
        <source>The scene has no light probe.</source>
        <translation>シーンにライトプローブがありません。</translation>
    </message>
    <message>
        <source>Choose one in the workstation, or add &quot;environment&quot; to the scene file.</source>
        <translation>ワークステーションで選択するか、シーンファイルに &quot;environment&quot; を追加してください。</translation>
    </message>
    <message>
        <source>The scene has no camera.</source>
        <translation>シーンにカメラがありません。</translation>
    </message>
    <message>
        <source>Set one in the workstation, or add &quot;camera&quot; to the scene file.</source>
        <translation>ワークステーションで設定するか、シーンファイルに &quot;camera&quot; を追加してください。</translation>
    </message>
    <message>
        <source>The scene shows no virtual object, so there is nothing to tune.</source>
        <translation>シーンに仮想オブジェクトが表示されていないため、チューニングの対象がありません。</translation>
    </message>
    <message>
        <source>Add one first.</source>
        <translation>先に追加してください。</translation>
    </message>
    <message>
        <source>Preparing the scene</source>
        <translation>シーンを準備中</translation>
    </message>
    <message>
        <source>Rendering at the highest quality</source>
        <translation>最高品質でレンダリング中</translation>
    </message>
    <message>
        <source>Measuring setting %1 of %2</source>
        <translation>設定 %1 / %2 を測定中</translation>
    </message>
    <message>
        <source>Best at %1 fps or more: %2 (%3 fps, error %4).</source>
        <translation>%1 fps 以上で最良の設定: %2 (%3 fps、誤差 %4)。</translation>
    </message>
    <message>
        <source>No setting holds %1 fps on this machine, so nothing was changed. The fastest: %2 (%3 fps, error %4).</source>
        <translation>このマシンで %1 fps を保てる設定がないため、何も変更していません。最速の設定: %2 (%3 fps、誤差 %4)。</translation>
    </message>
    <message>
        <source>N %1, M %2, maps %3 px, layer %4%, soft step %5</source>
        <translation>N %1、M %2、マップ %3 px、レイヤー %4%、ソフト間隔 %5</translation>
    </message>
    <message>
        <source>N %1, M %2, maps %3 px, layer %4%, soft step %5, no bounce</source>
        <translation>N %1、M %2、マップ %3 px、レイヤー %4%、ソフト間隔 %5、間接光なし</translation>
    </message>
    <message>
        <source>The scene is a showcase, which has no video to draw into.</source>
        <translation>このシーンはショーケースのため、合成先の映像がありません。</translation>
    </message>
    <message>
        <source>Use &apos;penumbra showcase&apos; for its pictures.</source>
        <translation>画像を作るには &apos;penumbra showcase&apos; を使ってください。</translation>
    </message>
    <message>
        <source>A showcase has no layers and no numbered frames.</source>
        <translation>ショーケースにはレイヤーも連番フレームもありません。</translation>
    </message>
    <message>
        <source>Name one picture or one video.</source>
        <translation>画像か動画を 1 つ指定してください。</translation>
    </message>
    <message>
        <source>Drawing the showcase</source>
        <translation>ショーケースを描画中</translation>
    </message>
</context>
<context>
    <name>ShowText</name>
    <message>
        <source>Camera</source>
        <translation>カメラ</translation>
    </message>
    <message>
        <source>Scene</source>
        <translation>シーン</translation>
    </message>
    <message>
        <source>Frame rate</source>
        <translation>フレームレート</translation>
    </message>
    <message>
        <source>It cannot be measured until the scene can be drawn.</source>
        <translation>シーンを描画できるようになるまで測定できません。</translation>
    </message>
    <message>
        <source>Waiting for the devices</source>
        <translation>デバイスを待機中</translation>
    </message>
    <message>
        <source>It does not answer.</source>
        <translation>応答がありません。</translation>
    </message>
    <message>
        <source>It runs, but has been lost before. Check its cable.</source>
        <translation>動作していますが、以前に途切れたことがあります。ケーブルを確認してください。</translation>
    </message>
    <message>
        <source>None is needed.</source>
        <translation>不要です。</translation>
    </message>
    <message>
        <source>It gives %L1 frames a second.</source>
        <translation>毎秒 %L1 フレームを出力しています。</translation>
    </message>
    <message>
        <source>Its exposure, gain or white balance is automatic, so the virtual objects will not match the video. Lock them in the Devices panel.</source>
        <translation>露出、ゲイン、ホワイトバランスのいずれかが自動のため、仮想オブジェクトが映像と合いません。デバイスパネルで固定してください。</translation>
    </message>
    <message>
        <source>Tracker</source>
        <translation>トラッカー</translation>
    </message>
    <message>
        <source>It gives %L1 readings a second.</source>
        <translation>毎秒 %L1 件の読み取り値を出力しています。</translation>
    </message>
    <message>
        <source>OSC</source>
        <translation>OSC</translation>
    </message>
    <message>
        <source>The show will listen on %1, port %2.</source>
        <translation>ショーは %1 のポート %2 で待ち受けます。</translation>
    </message>
    <message>
        <source>The show will not listen on %1, port %2, until you allow it in the Cues panel.</source>
        <translation>キューパネルで許可するまで、ショーは %1 のポート %2 で待ち受けません。</translation>
    </message>
    <message>
        <source>Cues</source>
        <translation>キュー</translation>
    </message>
    <message>
        <source>There are none, so every object is on show.</source>
        <translation>キューがないため、すべてのオブジェクトを表示します。</translation>
    </message>
    <message>
        <source>%1 in all, starting with %2.</source>
        <translation>全 %1 件、最初は %2 です。</translation>
    </message>
    <message>
        <source>It is hidden in the Objects list, so its cues cannot show it.</source>
        <translation>オブジェクトリストで非表示のため、キューで表示できません。</translation>
    </message>
    <message>
        <source>No cue shows it.</source>
        <translation>これを表示するキューがありません。</translation>
    </message>
    <message>
        <source>Files</source>
        <translation>ファイル</translation>
    </message>
    <message>
        <source>All %1 are there.</source>
        <translation>%1 個すべてそろっています。</translation>
    </message>
    <message>
        <source>Timing the cue %1</source>
        <translation>キュー %1 を計時中</translation>
    </message>
    <message>
        <source>Slowest cue: %1</source>
        <translation>最も遅いキュー: %1</translation>
    </message>
    <message>
        <source>Sky camera</source>
        <translation>天空カメラ</translation>
    </message>
    <message>
        <source>The governor will lower the quality.</source>
        <translation>ガバナーが品質を下げます。</translation>
    </message>
    <message>
        <source>Tune it, or switch the governor on.</source>
        <translation>チューニングするか、ガバナーをオンにしてください。</translation>
    </message>
    <message>
        <source>%L1 frames a second, for a target of %L2. %3</source>
        <translation>目標 %L2 に対して毎秒 %L1 フレームです。%3</translation>
    </message>
    <message>
        <source>The camera is lost; its last picture is held.</source>
        <translation>カメラが途切れました。最後の画像を保持します。</translation>
    </message>
    <message>
        <source>There is no camera.</source>
        <translation>カメラがありません。</translation>
    </message>
    <message>
        <source>The camera is back after %1 s.</source>
        <translation>カメラが %1 秒後に復帰しました。</translation>
    </message>
    <message>
        <source>The tracker is lost; its last pose is held.</source>
        <translation>トラッカーが途切れました。最後の姿勢を保持します。</translation>
    </message>
    <message>
        <source>There is no tracker.</source>
        <translation>トラッカーがありません。</translation>
    </message>
    <message>
        <source>The tracker is back after %1 s.</source>
        <translation>トラッカーが %1 秒後に復帰しました。</translation>
    </message>
    <message>
        <source>The picture cannot be drawn. %1</source>
        <translation>画像を描画できません。%1</translation>
    </message>
    <message>
        <source>The picture is drawn again.</source>
        <translation>画像の描画を再開しました。</translation>
    </message>
    <message>
        <source>The sky camera is back.</source>
        <translation>天空カメラが復帰しました。</translation>
    </message>
    <message>
        <source>The daylight is measured again.</source>
        <translation>昼光の測定を再開しました。</translation>
    </message>
    <message>
        <source>Tracker of %1</source>
        <translation>%1 のトラッカー</translation>
    </message>
    <message>
        <source>Looking at the light</source>
        <translation>光量を確認中</translation>
    </message>
    <message>
        <source>The projectors are too dim for %L1% of the real surfaces in view. Lower the virtual lights.</source>
        <translation>見えている実物の面の %L1% で、プロジェクターの光量が不足しています。仮想ライトを弱めてください。</translation>
    </message>
    <message>
        <source>Use fewer lights, simpler models or smaller pictures.</source>
        <translation>ライトを減らすか、モデルを簡素にするか、画像を小さくしてください。</translation>
    </message>
    <message>
        <source>No longer so: %1</source>
        <translation>解消済み: %1</translation>
    </message>
    <message>
        <source>The tracker of %1 is lost; its last position is held.</source>
        <translation>%1 のトラッカーが途絶えました。最後の位置を保持します。</translation>
    </message>
    <message>
        <source>%1 is not tracked, and stays at its fixed position.</source>
        <translation>%1 はトラッキングされず、固定位置のままになります。</translation>
    </message>
</context>
<context>
    <name>ShowcasePages</name>
    <message>
        <source>Change the Output</source>
        <translation>出力を変更</translation>
    </message>
    <message>
        <source>Output</source>
        <translation>出力</translation>
    </message>
    <message>
        <source>Position</source>
        <translation>位置</translation>
    </message>
    <message>
        <source>Aimed at</source>
        <translation>注視点</translation>
    </message>
    <message>
        <source>Roll</source>
        <translation>ロール</translation>
    </message>
    <message>
        <source>Clockwise, as seen from behind</source>
        <translation>後ろから見て時計回り</translation>
    </message>
    <message>
        <source>°</source>
        <translation>°</translation>
    </message>
    <message>
        <source>Picture</source>
        <translation>画像</translation>
    </message>
    <message>
        <source>Width and height, in pixels</source>
        <translation>幅と高さ (ピクセル)</translation>
    </message>
    <message>
        <source>Angle</source>
        <translation>画角</translation>
    </message>
    <message>
        <source>Across the picture&apos;s width</source>
        <translation>画像の幅方向の角度</translation>
    </message>
    <message>
        <source>Projector</source>
        <translation>プロジェクター</translation>
    </message>
    <message>
        <source>The output of this computer that it is plugged into</source>
        <translation>接続先となる、このコンピューターの出力</translation>
    </message>
    <message>
        <source>Without an output it lights only the preview.</source>
        <translation>出力がない場合は、プレビューのみを照らします。</translation>
    </message>
    <message>
        <source>Its picture goes there in a show, and while Outputs is on.</source>
        <translation>ショー中と「出力」がオンの間、画像がそこへ送られます。</translation>
    </message>
    <message>
        <source>Take the Output&apos;s Size</source>
        <translation>出力のサイズに合わせる</translation>
    </message>
    <message>
        <source>The lens keeps its angle</source>
        <translation>レンズの画角は変わりません</translation>
    </message>
    <message>
        <source>Calibrate and Capture…</source>
        <translation>キャリブレーションと撮影…</translation>
    </message>
    <message>
        <source>Reflectance was captured under it, and holds only for the values below. Removing it removes those captures.</source>
        <translation>このプロジェクターで撮影した反射率は、下記の値でのみ有効です。プロジェクターを削除すると、その撮影データも削除されます。</translation>
    </message>
    <message>
        <source>Place and lens</source>
        <translation>位置とレンズ</translation>
    </message>
    <message>
        <source>Axis at</source>
        <translation>光軸の位置</translation>
    </message>
    <message>
        <source>The principal point, in pixels. With lens shift it may lie beyond the picture&apos;s edge</source>
        <translation>主点 (ピクセル)。レンズシフトがあると、画像の外になることもあります</translation>
    </message>
    <message>
        <source>Light</source>
        <translation>ライト</translation>
    </message>
    <message>
        <source>Its white</source>
        <translation>白の色味</translation>
    </message>
    <message>
        <source>Intensity</source>
        <translation>強度</translation>
    </message>
    <message>
        <source>Of its full white, in the units of a point light</source>
        <translation>全白時の強度。単位はポイントライトと同じです</translation>
    </message>
    <message>
        <source>Black level</source>
        <translation>黒レベル</translation>
    </message>
    <message>
        <source>Its black, as a share of its white</source>
        <translation>白に対する黒の明るさの割合</translation>
    </message>
    <message>
        <source>Observer</source>
        <translation>観察者</translation>
    </message>
    <message>
        <source>The output of this computer that shows the overlay</source>
        <translation>オーバーレイを表示する、このコンピューターの出力</translation>
    </message>
    <message>
        <source>Without an output the overlay is only previewed.</source>
        <translation>出力がない場合、オーバーレイはプレビューのみになります。</translation>
    </message>
    <message>
        <source>The overlay goes there in a show, and while Outputs is on.</source>
        <translation>ショー中と「出力」がオンの間、オーバーレイがそこへ送られます。</translation>
    </message>
    <message>
        <source>Eye</source>
        <translation>視点</translation>
    </message>
    <message>
        <source>Display</source>
        <translation>ディスプレイ</translation>
    </message>
    <message>
        <source>A screen in a half mirror</source>
        <translation>ハーフミラーに映す画面</translation>
    </message>
    <message>
        <source>Without them the overlay is what the eye sees, not mirrored</source>
        <translation>使わない場合、オーバーレイは視点から見たままの像になり、反転しません</translation>
    </message>
    <message>
        <source>Place the Screen</source>
        <translation>画面を配置</translation>
    </message>
    <message>
        <source>Place the Mirror</source>
        <translation>ミラーを配置</translation>
    </message>
    <message>
        <source>Stereo, side by side</source>
        <translation>ステレオ (サイドバイサイド)</translation>
    </message>
    <message>
        <source>The left eye&apos;s picture is the left half of the overlay</source>
        <translation>オーバーレイの左半分が左目の画像になります</translation>
    </message>
    <message>
        <source>Eyes apart</source>
        <translation>両眼の間隔</translation>
    </message>
    <message>
        <source> m</source>
        <translation> m</translation>
    </message>
    <message>
        <source>Screen</source>
        <translation>画面</translation>
    </message>
    <message>
        <source>Half mirror</source>
        <translation>ハーフミラー</translation>
    </message>
    <message>
        <source>Three corners of its picture, named as you face the screen itself. Type them, or drag them on the stage.</source>
        <translation>表示領域の 3 つの角です。上下左右は、画面そのものに正対したときの向きです。入力するか、ステージでドラッグしてください。</translation>
    </message>
    <message>
        <source>Three corners of its reflecting side. Type them, or drag them on the stage.</source>
        <translation>反射面の 3 つの角です。入力するか、ステージでドラッグしてください。</translation>
    </message>
    <message>
        <source>Top left</source>
        <translation>左上</translation>
    </message>
    <message>
        <source>Top right</source>
        <translation>右上</translation>
    </message>
    <message>
        <source>Bottom left</source>
        <translation>左下</translation>
    </message>
    <message>
        <source>It is %L1 by %L2 m.</source>
        <translation>サイズは %L1 × %L2 m です。</translation>
    </message>
    <message>
        <source>%1 sees the screen in the mirror.</source>
        <translation>%1 には、ミラーに映る画面が見えます。</translation>
    </message>
    <message>
        <source>Last seen at %L1, %L2, %L3 m.</source>
        <translation>最後の検出位置は %L1, %L2, %L3 m です。</translation>
    </message>
    <message>
        <source>No position has arrived yet.</source>
        <translation>位置をまだ受信していません。</translation>
    </message>
    <message>
        <source>Tracked by FreeD</source>
        <translation>FreeD でトラッキング</translation>
    </message>
    <message>
        <source>Its X, Y and Z replace the eye&apos;s position</source>
        <translation>受信した X、Y、Z を視点の位置として使います</translation>
    </message>
    <message>
        <source>Link</source>
        <translation>接続方式</translation>
    </message>
    <message>
        <source>UDP</source>
        <translation>UDP</translation>
    </message>
    <message>
        <source>Serial</source>
        <translation>シリアル</translation>
    </message>
    <message>
        <source>TCP</source>
        <translation>TCP</translation>
    </message>
    <message>
        <source>Address</source>
        <translation>アドレス</translation>
    </message>
    <message>
        <source>For UDP one of this computer&apos;s: 127.0.0.1 hears only its own programs, and 0.0.0.0 every network. For TCP the tracker&apos;s. Or a serial port, such as /dev/ttyUSB0</source>
        <translation>UDP ではこのコンピューターのアドレス。127.0.0.1 は内部のプログラムからのみ、0.0.0.0 は全ネットワークから受信します。TCP ではトラッカーのアドレス。または /dev/ttyUSB0 などのシリアルポート</translation>
    </message>
    <message>
        <source>Port</source>
        <translation>ポート</translation>
    </message>
    <message>
        <source>Each observer needs one of its own</source>
        <translation>観察者ごとに別のポートが必要です</translation>
    </message>
    <message>
        <source>Baud</source>
        <translation>ボーレート</translation>
    </message>
    <message>
        <source>Camera no.</source>
        <translation>カメラ番号</translation>
    </message>
    <message>
        <source>Packets with other numbers are ignored</source>
        <translation>ほかの番号のパケットは無視されます</translation>
    </message>
    <message>
        <source>The first that is heard</source>
        <translation>最初に受信したもの</translation>
    </message>
    <message>
        <source>Its origin</source>
        <translation>原点</translation>
    </message>
    <message>
        <source>Where the tracker&apos;s 0, 0, 0 lies in the showcase, in metres</source>
        <translation>ショーケース内でのトラッカーの 0, 0, 0 の位置 (メートル)</translation>
    </message>
    <message>
        <source>Its heading</source>
        <translation>方位</translation>
    </message>
    <message>
        <source>How far the tracker&apos;s Y is turned from north, clockwise</source>
        <translation>トラッカーの Y 軸の、北から時計回りの角度</translation>
    </message>
    <message>
        <source>The project wants to %1.</source>
        <translation>プロジェクトが次の操作を求めています: %1。</translation>
    </message>
    <message>
        <source>Allow</source>
        <translation>許可</translation>
    </message>
    <message>
        <source>Only if you trust whoever made the project</source>
        <translation>プロジェクトの作成者を信頼できる場合のみ</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>名前</translation>
    </message>
    <message>
        <source>Point light</source>
        <translation>ポイントライト</translation>
    </message>
    <message>
        <source>Area light</source>
        <translation>エリアライト</translation>
    </message>
    <message>
        <source>It has keys, so a change here sets the key at the playhead.</source>
        <translation>キーがあるため、ここで変更すると再生ヘッドの位置にキーが設定されます。</translation>
    </message>
    <message>
        <source>Colour</source>
        <translation>カラー</translation>
    </message>
    <message>
        <source>At 3.14, a white surface that faces it from a metre away looks white</source>
        <translation>3.14 のとき、1 メートル先で正対する白い面が白く見えます</translation>
    </message>
    <message>
        <source>Radiance</source>
        <translation>放射輝度</translation>
    </message>
    <message>
        <source>A larger light of the same radiance gives more light</source>
        <translation>放射輝度が同じなら、ライトが大きいほど光量が増えます</translation>
    </message>
    <message>
        <source>Corners</source>
        <translation>四隅</translation>
    </message>
    <message>
        <source>It shines on the side from which they run anticlockwise. Turn and scale it on the stage.</source>
        <translation>角が反時計回りに並んで見える側を照らします。回転と拡大縮小はステージで行います。</translation>
    </message>
    <message>
        <source>Corner %1</source>
        <translation>角 %1</translation>
    </message>
    <message>
        <source>Motion</source>
        <translation>モーション</translation>
    </message>
    <message>
        <source>Keys are set in the timeline (Ctrl+T), and cues switch the light in the Cues panel.</source>
        <translation>キーはタイムライン (Ctrl+T) で、キューによるライトの切り替えはキューパネルで設定します。</translation>
    </message>
    <message>
        <source>Method</source>
        <translation>方式</translation>
    </message>
    <message>
        <source>Direct</source>
        <translation>直接光</translation>
    </message>
    <message>
        <source>Radiosity</source>
        <translation>ラジオシティ</translation>
    </message>
    <message>
        <source>Light comes straight from the virtual lights. Everything may move.</source>
        <translation>光は仮想ライトから直接届きます。すべてを自由に動かせます。</translation>
    </message>
    <message>
        <source>Light also bounces between real and virtual surfaces. When an object or a light has moved, the bounced light takes some seconds to follow. Observers move freely.</source>
        <translation>光は実物の面と仮想の面の間でも反射します。オブジェクトやライトを動かすと、間接光が追従するまで数秒かかります。観察者は自由に動けます。</translation>
    </message>
    <message>
        <source>Its colour</source>
        <translation>環境光の色</translation>
    </message>
    <message>
        <source>Ambient</source>
        <translation>環境光</translation>
    </message>
    <message>
        <source>Light on every surface, which keeps shadows from going black</source>
        <translation>すべての面に当たる光。影が黒くつぶれるのを防ぎます</translation>
    </message>
    <message>
        <source>Cover&apos;s edge</source>
        <translation>カバーのぼかし</translation>
    </message>
    <message>
        <source>How softly an overlay covers the other observers&apos; occlusion shadows. More hides larger errors of registration</source>
        <translation>ほかの観察者用のオクルージョンシャドウをオーバーレイで覆う際の、縁の柔らかさ。値が大きいほど、大きな位置合わせ誤差を隠せます</translation>
    </message>
    <message>
        <source> px</source>
        <translation> px</translation>
    </message>
    <message>
        <source>Frame rate</source>
        <translation>フレームレート</translation>
    </message>
    <message>
        <source>What the check before the show asks for</source>
        <translation>ショー前の点検で求められる値</translation>
    </message>
    <message>
        <source> fps</source>
        <translation> fps</translation>
    </message>
    <message>
        <source>Installation</source>
        <translation>設置形態</translation>
    </message>
    <message>
        <source>Real objects</source>
        <translation>実物オブジェクト</translation>
    </message>
    <message>
        <source>Models of what stands in the case, in metres. The projectors paint light and shadow onto them. A plate is enough to start with.</source>
        <translation>ケース内に置く物のモデル (メートル単位) です。プロジェクターがその上に光と影を描きます。最初はプレート 1 枚で十分です。</translation>
    </message>
    <message>
        <source>Add a Real Plate</source>
        <translation>実物のプレートを追加</translation>
    </message>
    <message>
        <source>60 by 45 cm, at Z = 0</source>
        <translation>60 × 45 cm、Z = 0</translation>
    </message>
    <message>
        <source>Add a Real Model…</source>
        <translation>実物モデルを追加…</translation>
    </message>
    <message>
        <source>Projectors</source>
        <translation>プロジェクター</translation>
    </message>
    <message>
        <source>Projectors are the only light in the case. Two or more fill each other&apos;s shadows. Place one roughly now; calibration then finds its lens and its place.</source>
        <translation>ケース内の光源はプロジェクターだけです。2 台以上あれば互いの影を補えます。ここではおおまかに配置してください。レンズと位置は、後でキャリブレーションで求めます。</translation>
    </message>
    <message>
        <source>Add a Projector</source>
        <translation>プロジェクターを追加</translation>
    </message>
    <message>
        <source>Observers</source>
        <translation>観察者</translation>
    </message>
    <message>
        <source>An observer sees the real objects through a half mirror, which adds the virtual ones from a screen. There can be four, fixed or tracked.</source>
        <translation>観察者はハーフミラー越しに実物オブジェクトを見ます。ミラーは画面の仮想オブジェクトをそこに重ねます。固定位置またはトラッキングで、4 人まで設定できます。</translation>
    </message>
    <message>
        <source>Add an Observer</source>
        <translation>観察者を追加</translation>
    </message>
    <message>
        <source>Virtual lights</source>
        <translation>仮想ライト</translation>
    </message>
    <message>
        <source>Real and virtual objects both look lit by these. A point light casts sharp shadows, and an area light soft ones.</source>
        <translation>実物オブジェクトも仮想オブジェクトも、これらのライトで照らされて見えます。ポイントライトはくっきりした影を、エリアライトは柔らかい影を落とします。</translation>
    </message>
    <message>
        <source>Add a Point Light</source>
        <translation>ポイントライトを追加</translation>
    </message>
    <message>
        <source>Add an Area Light</source>
        <translation>エリアライトを追加</translation>
    </message>
    <message>
        <source>Reflectance</source>
        <translation>反射率</translation>
    </message>
    <message>
        <source>One colour in place of the model&apos;s own</source>
        <translation>モデル自体の色の代わりに単色を使用</translation>
    </message>
    <message>
        <source>It stands in wherever no capture covers the surface.</source>
        <translation>撮影データでカバーされていない面には、この色が使われます。</translation>
    </message>
    <message>
        <source>X east, Y north and Z up, in metres</source>
        <translation>X が東、Y が北、Z が上 (メートル)</translation>
    </message>
</context>
<context>
    <name>ShowcasePictures</name>
    <message>
        <source>Laying the captured colours on the real parts</source>
        <translation>撮影した色を実物パーツに適用中</translation>
    </message>
    <message>
        <source>Dividing the surfaces into patches</source>
        <translation>面をパッチに分割中</translation>
    </message>
    <message>
        <source>%1% of %2 is black, so no projected light shows there.</source>
        <translation>%2 の %1% は黒いため、その部分では投影光が見えません。</translation>
    </message>
    <message>
        <source>a real part</source>
        <translation>実物パーツ</translation>
    </message>
    <message>
        <source>%1 lights no real part.</source>
        <translation>%1 はどの実物パーツも照らしていません。</translation>
    </message>
    <message>
        <source>Aim it at them, or calibrate it again.</source>
        <translation>実物パーツに向けるか、キャリブレーションし直してください。</translation>
    </message>
    <message>
        <source>%1 cannot see the screen in the mirror, so the overlay is black.</source>
        <translation>%1 にはミラーに映る画面が見えないため、オーバーレイは黒になります。</translation>
    </message>
    <message>
        <source>Check the corners of both. The screen belongs on the observer&apos;s side of the mirror.</source>
        <translation>両方の角を確認してください。画面は、ミラーに対して観察者と同じ側に置きます。</translation>
    </message>
    <message>
        <source>Radiosity is too slow to follow an animation that is playing.</source>
        <translation>ラジオシティは計算に時間がかかるため、再生中のアニメーションに追従できません。</translation>
    </message>
    <message>
        <source>The direct light follows it, and the bounced light waits until it stops.</source>
        <translation>直接光は追従し、間接光は停止後に更新されます。</translation>
    </message>
    <message>
        <source>Letting the light bounce</source>
        <translation>間接光を計算中</translation>
    </message>
    <message>
        <source>Finding which surfaces see each other</source>
        <translation>面どうしの可視性を計算中</translation>
    </message>
    <message>
        <source>Drawing the pictures</source>
        <translation>画像を描画中</translation>
    </message>
    <message>
        <source>The projectors are too dim for %1% of the real surfaces that %2 sees.</source>
        <translation>%2 から見える実物の面の %1% で、プロジェクターの光量が不足しています。</translation>
    </message>
    <message>
        <source>Dim the virtual lights, or bring a projector nearer or more face-on.</source>
        <translation>仮想ライトを弱めるか、プロジェクターを近づけるか、より正面から当ててください。</translation>
    </message>
    <message>
        <source>Give it a lighter, matte finish, or correct its albedo.</source>
        <translation>より明るいつや消しの仕上げにするか、アルベドを修正してください。</translation>
    </message>
</context>
<context>
    <name>ShowcaseSteps</name>
    <message>
        <source>%1 of %2 with an output</source>
        <translation>%2 件中 %1 件に出力あり</translation>
    </message>
    <message>
        <source>Projectors</source>
        <translation>プロジェクター</translation>
    </message>
    <message>
        <source>Add what lights them</source>
        <translation>照らす機材を追加</translation>
    </message>
    <message>
        <source>Real objects</source>
        <translation>実物オブジェクト</translation>
    </message>
    <message numerus="yes">
        <source>%n model(s)</source>
        <translation>
            <numerusform>モデル %n 個</numerusform>
        </translation>
    </message>
    <message>
        <source>Add what is in the case</source>
        <translation>ケース内の物を追加</translation>
    </message>
    <message>
        <source>Observers</source>
        <translation>観察者</translation>
    </message>
    <message>
        <source>Add who looks at them</source>
        <translation>見る人を追加</translation>
    </message>
    <message>
        <source>Virtual lights</source>
        <translation>仮想ライト</translation>
    </message>
    <message numerus="yes">
        <source>%n light(s)</source>
        <translation>
            <numerusform>ライト %n 灯</numerusform>
        </translation>
    </message>
    <message>
        <source>Add a light</source>
        <translation>ライトを追加</translation>
    </message>
    <message>
        <source>Virtual objects</source>
        <translation>仮想オブジェクト</translation>
    </message>
    <message numerus="yes">
        <source>%n object(s)</source>
        <translation>
            <numerusform>オブジェクト %n 個</numerusform>
        </translation>
    </message>
    <message>
        <source>Add a model</source>
        <translation>モデルを追加</translation>
    </message>
    <message>
        <source>Method</source>
        <translation>方式</translation>
    </message>
    <message>
        <source>Direct light</source>
        <translation>直接光</translation>
    </message>
    <message>
        <source>Radiosity</source>
        <translation>ラジオシティ</translation>
    </message>
</context>
<context>
    <name>ShowcaseThings</name>
    <message>
        <source>Click a corner to move it alone.</source>
        <translation>角をクリックすると、その角だけを動かせます。</translation>
    </message>
    <message>
        <source>Top left</source>
        <translation>左上</translation>
    </message>
    <message>
        <source>Top right</source>
        <translation>右上</translation>
    </message>
    <message>
        <source>Bottom left</source>
        <translation>左下</translation>
    </message>
    <message>
        <source>Moving it overrides its calibration.</source>
        <translation>動かすとキャリブレーションが上書きされます。</translation>
    </message>
    <message>
        <source>Its tracker gives its place.</source>
        <translation>位置はトラッカーで決まります。</translation>
    </message>
    <message>
        <source>Screen of %1</source>
        <translation>%1 の画面</translation>
    </message>
    <message>
        <source>Mirror of %1</source>
        <translation>%1 のミラー</translation>
    </message>
</context>
<context>
    <name>SkyText</name>
    <message>
        <source>The picture has %1 x %2 pixels, but the sightings so far are in %3 x %4.</source>
        <translation>画像は %1 x %2 ピクセルですが、これまでの視準は %3 x %4 です。</translation>
    </message>
    <message>
        <source>Use pictures of one size, or remove the other sightings.</source>
        <translation>同じサイズの画像を使うか、ほかの視準を削除してください。</translation>
    </message>
    <message>
        <source>The sky camera&apos;s calibration was given. No sighting has checked it.</source>
        <translation>天空カメラのキャリブレーションは手動指定です。視準では検証されていません。</translation>
    </message>
    <message>
        <source>It would agree %1 h later. Check the time&apos;s offset, and summer time.</source>
        <translation>%1 時間後なら一致します。時刻の UTC オフセットと夏時間を確認してください。</translation>
    </message>
    <message>
        <source>It would agree %1 h earlier. Check the time&apos;s offset, and summer time.</source>
        <translation>%1 時間前なら一致します。時刻の UTC オフセットと夏時間を確認してください。</translation>
    </message>
    <message>
        <source>It would agree at the opposite longitude. West of Greenwich is negative.</source>
        <translation>経度の符号が逆なら一致します。西経は負です。</translation>
    </message>
    <message>
        <source>It would agree at the opposite latitude. South of the equator is negative.</source>
        <translation>緯度の符号が逆なら一致します。南緯は負です。</translation>
    </message>
    <message>
        <source>Check the date, the time and the place, and that the model stands level.</source>
        <translation>日付、時刻、場所と、モデルが水平であることを確認してください。</translation>
    </message>
    <message>
        <source>The sun stood so high that its bearing is uncertain. Sight it earlier or later.</source>
        <translation>太陽が高すぎて方位が不確かです。もっと早い時刻か遅い時刻に視準してください。</translation>
    </message>
    <message>
        <source>The shadow is under half a metre long, so a centimetre is over a degree. Use a longer one.</source>
        <translation>影の長さが 50 cm 未満のため、1 cm の誤差が 1 度を超えます。もっと長い影を使ってください。</translation>
    </message>
    <message>
        <source>of the sighting</source>
        <translation>視準</translation>
    </message>
    <message>
        <source>At that time the sun is below the horizon.</source>
        <translation>その時刻には太陽は地平線の下です。</translation>
    </message>
    <message>
        <source>Check the time, its offset and the place.</source>
        <translation>時刻、UTC オフセット、場所を確認してください。</translation>
    </message>
    <message>
        <source>The line to the sun does not point upward.</source>
        <translation>太陽への直線が上を向いていません。</translation>
    </message>
    <message>
        <source>Click the shadow&apos;s tip first, and then the point that casts it.</source>
        <translation>先に影の先端を、次にその影を落とす点をクリックしてください。</translation>
    </message>
    <message>
        <source>Click the sun itself, not its reflection.</source>
        <translation>反射ではなく、太陽そのものをクリックしてください。</translation>
    </message>
    <message>
        <source>The sun was seen %L1° high, but stood %L2° high at that time.</source>
        <translation>観測した太陽高度は %L1° ですが、その時刻の高度は %L2° です。</translation>
    </message>
    <message>
        <source>See also that the shadow belongs to the point that you chose.</source>
        <translation>その影が、選んだ点の影であることも確認してください。</translation>
    </message>
    <message>
        <source>North lies at a pan of %L1°. The sun&apos;s height agrees within %L2°.</source>
        <translation>北はパン %L1° の方向です。太陽高度は %L2° 以内で一致しています。</translation>
    </message>
    <message>
        <source>So near noon the height would agree even with a clock that is an hour out. Make sure of the time&apos;s offset.</source>
        <translation>正午に近いため、時計が 1 時間ずれていても高度は一致します。時刻の UTC オフセットをよく確認してください。</translation>
    </message>
    <message>
        <source>The picture has %1 x %2 pixels, but those before it have %3 x %4.</source>
        <translation>画像は %1 x %2 ピクセルですが、それ以前の画像は %3 x %4 です。</translation>
    </message>
    <message>
        <source>Use pictures of one camera, as it gave them.</source>
        <translation>1 台のカメラの画像を、出力されたまま使ってください。</translation>
    </message>
    <message>
        <source>Looking for the sun</source>
        <translation>太陽を検出中</translation>
    </message>
    <message>
        <source>line %1</source>
        <translation>%1 行目</translation>
    </message>
    <message>
        <source>The table has only one of the columns u and v.</source>
        <translation>表に列 u と v の一方しかありません。</translation>
    </message>
    <message>
        <source>Add the other.</source>
        <translation>もう一方を追加してください。</translation>
    </message>
    <message>
        <source>Line %1 has neither a pixel nor a picture.</source>
        <translation>%1 行目にピクセルも画像もありません。</translation>
    </message>
    <message>
        <source>Give it u and v, or a file.</source>
        <translation>u と v、またはファイルを指定してください。</translation>
    </message>
    <message>
        <source>The sun is not clear in this picture.</source>
        <translation>この画像では太陽がはっきり写っていません。</translation>
    </message>
    <message>
        <source>It was left out.</source>
        <translation>除外しました。</translation>
    </message>
    <message>
        <source>of a sighting</source>
        <translation>視準の 1 つ</translation>
    </message>
    <message>
        <source>The sightings do not lie on the sun&apos;s path: %1 of %2 are more than %L3° off.</source>
        <translation>視準が太陽の軌道上にありません。%2 件中 %1 件が %L3° を超えてずれています。</translation>
    </message>
    <message>
        <source>Check the place, and each sighting&apos;s time and offset.</source>
        <translation>場所と、各視準の時刻と UTC オフセットを確認してください。</translation>
    </message>
    <message>
        <source>The sky camera shows the sun within %L1° (median of %2). Its axis is %L3° from the zenith, and the picture&apos;s top points to %L4°.</source>
        <translation>天空カメラの太陽位置のずれは %L1° 以内です (%2 件の中央値)。光軸は天頂から %L3° で、画像の上は方位 %L4° を向いています。</translation>
    </message>
    <message>
        <source>The sightings span only %L1° of the sun&apos;s path, which leaves the rest of the sky uncertain. Add some from two hours earlier or later.</source>
        <translation>視準が太陽の軌道の %L1° 分しかないため、空のほかの部分が不確かです。2 時間前後ずらした視準を追加してください。</translation>
    </message>
    <message>
        <source>The sightings scatter. Use pictures in which no cloud touches the sun.</source>
        <translation>視準がばらついています。太陽に雲がかかっていない画像を使ってください。</translation>
    </message>
    <message>
        <source>If the camera stands level, the times are out: an hour looks like a lean of up to 15°. Check their offset, and the longitude.</source>
        <translation>カメラが水平なら、時刻がずれています。1 時間のずれは最大 15° の傾きに見えます。UTC オフセットと経度を確認してください。</translation>
    </message>
    <message>
        <source>Left out, as not on the sun&apos;s path: %1.</source>
        <translation>太陽の軌道上にないため除外: %1。</translation>
    </message>
    <message>
        <source>The picture is mirrored, which is allowed for.</source>
        <translation>画像は鏡像ですが、考慮済みです。</translation>
    </message>
    <message>
        <source>The sky camera has %1 of the %2 sightings of the sun that it needs.</source>
        <translation>天空カメラには太陽の視準が %2 件必要ですが、現在 %1 件です。</translation>
    </message>
    <message>
        <source>Add pictures from other times of day, an hour or more apart.</source>
        <translation>1 時間以上間隔を空けた、別の時刻の画像を追加してください。</translation>
    </message>
    <message>
        <source>At %1 the sun is below the horizon.</source>
        <translation>%1 には太陽は地平線の下です。</translation>
    </message>
    <message>
        <source>Check that time, its offset and the place.</source>
        <translation>その時刻、UTC オフセット、場所を確認してください。</translation>
    </message>
    <message>
        <source>The sighting at %1 lies outside a picture of %2 x %3 pixels.</source>
        <translation>%1 の視準が、%2 x %3 ピクセルの画像の外にあります。</translation>
    </message>
    <message>
        <source>Check the size, and that u counts columns and v rows.</source>
        <translation>サイズと、u が列、v が行を表していることを確認してください。</translation>
    </message>
    <message>
        <source>The sky camera gives %1 x %2 pixels, but was calibrated for %3 x %4.</source>
        <translation>天空カメラの出力は %1 x %2 ピクセルですが、キャリブレーションは %3 x %4 用です。</translation>
    </message>
    <message>
        <source>Set it to that size, or calibrate it again in Calibrate &gt; Daylight.</source>
        <translation>そのサイズに設定するか、「キャリブレーション &gt; 昼光」でキャリブレーションし直してください。</translation>
    </message>
    <message>
        <source>The sky camera&apos;s picture is white all over.</source>
        <translation>天空カメラの画像が真っ白です。</translation>
    </message>
    <message>
        <source>Shorten its exposure.</source>
        <translation>露出時間を短くしてください。</translation>
    </message>
    <message>
        <source>The sky camera&apos;s picture is black by day.</source>
        <translation>日中なのに天空カメラの画像が真っ黒です。</translation>
    </message>
    <message>
        <source>Uncover it, or lengthen its exposure.</source>
        <translation>覆いを外すか、露出時間を長くしてください。</translation>
    </message>
</context>
<context>
    <name>SurveyText</name>
    <message>
        <source>Reading the probe</source>
        <translation>プローブを読み込み中</translation>
    </message>
    <message>
        <source>The project has no video.</source>
        <translation>プロジェクトに映像がありません。</translation>
    </message>
    <message>
        <source>Use the probe, or choose the video first.</source>
        <translation>プローブを使うか、先に映像を選択してください。</translation>
    </message>
    <message>
        <source>Taking the light out of the probe</source>
        <translation>プローブから照明成分を除去中</translation>
    </message>
    <message>
        <source>Nothing has checked north, for the probe shows no sun.</source>
        <translation>プローブに太陽が写っていないため、北は検証されていません。</translation>
    </message>
    <message>
        <source>Sight a shadow on a sunny day.</source>
        <translation>晴れた日に影を視準してください。</translation>
    </message>
    <message>
        <source>%1 of %2 samples are clipped or disagree.</source>
        <translation>%2 個中 %1 個のサンプルが白飛びしているか、一致しません。</translation>
    </message>
    <message>
        <source>Check the video&apos;s time and exposure, and that the model lies on the picture.</source>
        <translation>映像の時刻と露出、モデルが画像に重なっていることを確認してください。</translation>
    </message>
    <message>
        <source>There is no video to try it on.</source>
        <translation>試すための映像がありません。</translation>
    </message>
    <message>
        <source>The daylight is set up, and can be trusted.</source>
        <translation>昼光は設定済みで、信頼できます。</translation>
    </message>
    <message>
        <source>The daylight can be used, but something is in doubt.</source>
        <translation>昼光は使用できますが、確認が必要な点があります。</translation>
    </message>
    <message>
        <source>The light will be wrong as things stand.</source>
        <translation>このままでは光が正しくなりません。</translation>
    </message>
    <message>
        <source>Sun and sky are measured, from %1 samples in the sun and %2 in the shade.</source>
        <translation>日なた %1 個、日陰 %2 個のサンプルから、太陽と空を測定しています。</translation>
    </message>
    <message>
        <source>Only sunlit surfaces are in view, so the sky is kept as it was.</source>
        <translation>日なたの面しか写っていないため、空は以前の値を保持します。</translation>
    </message>
    <message>
        <source>To measure it, have a real shadow on a trusted surface in view.</source>
        <translation>測定するには、信頼する面に落ちた実際の影が写るようにしてください。</translation>
    </message>
    <message>
        <source>Only shade is in view, so the sun is kept as it was.</source>
        <translation>日陰しか写っていないため、太陽は以前の値を保持します。</translation>
    </message>
    <message>
        <source>To measure it, have a sunlit, trusted surface in view that is not clipped.</source>
        <translation>測定するには、白飛びしていない日なたの信頼する面が写るようにしてください。</translation>
    </message>
    <message>
        <source>Nothing trusted is in view, so the last good light is kept.</source>
        <translation>信頼する面が写っていないため、最後に測定できた光を保持します。</translation>
    </message>
    <message>
        <source>Aim at modelled ground or walls that the probe shows too, or paint them in Calibrate &gt; Daylight.</source>
        <translation>プローブにも写っているモデル化済みの地面や壁に向けるか、「キャリブレーション &gt; 昼光」でペイントしてください。</translation>
    </message>
    <message>
        <source>It is night. There is no sun, and what light there is counts as sky.</source>
        <translation>夜間です。太陽はなく、残る光はすべて空の光として扱います。</translation>
    </message>
    <message>
        <source>Preview: the virtual objects have the light of a clear day, not the video&apos;s.</source>
        <translation>プレビュー: 仮想オブジェクトは映像の光ではなく、晴天の光で照らされています。</translation>
    </message>
    <message>
        <source>%1, sun below the horizon</source>
        <translation>%1、太陽は地平線の下</translation>
    </message>
    <message>
        <source>north</source>
        <translation>北</translation>
    </message>
    <message>
        <source>north-east</source>
        <translation>北東</translation>
    </message>
    <message>
        <source>east</source>
        <translation>東</translation>
    </message>
    <message>
        <source>south-east</source>
        <translation>南東</translation>
    </message>
    <message>
        <source>south</source>
        <translation>南</translation>
    </message>
    <message>
        <source>south-west</source>
        <translation>南西</translation>
    </message>
    <message>
        <source>west</source>
        <translation>西</translation>
    </message>
    <message>
        <source>north-west</source>
        <translation>北西</translation>
    </message>
    <message>
        <source>%1, sun %2° high in the %3</source>
        <translation>%1、太陽は%3の空、高度 %2°</translation>
    </message>
    <message>
        <source>Give the site&apos;s latitude and longitude.</source>
        <translation>現場の緯度と経度を指定してください。</translation>
    </message>
    <message>
        <source>Any map shows them. Two decimals are enough.</source>
        <translation>地図で調べられます。小数点以下 2 桁で十分です。</translation>
    </message>
    <message>
        <source>The project has no light probe.</source>
        <translation>プロジェクトにライトプローブがありません。</translation>
    </message>
    <message>
        <source>Make one by day in Calibrate &gt; HDR Light Probe, note the time, and come back.</source>
        <translation>日中に「キャリブレーション &gt; HDR ライトプローブ」で作成し、時刻を控えてから戻ってください。</translation>
    </message>
    <message>
        <source>Give the time at which the probe was taken.</source>
        <translation>プローブの撮影時刻を指定してください。</translation>
    </message>
    <message>
        <source>Four minutes move the sun by up to a degree.</source>
        <translation>太陽は 4 分で最大 1 度動きます。</translation>
    </message>
    <message>
        <source>By this time and place the probe was taken at night.</source>
        <translation>この時刻と場所では、プローブは夜間に撮影されたことになります。</translation>
    </message>
    <message>
        <source>Check the time, its offset and the signs of latitude and longitude, or take a probe by day.</source>
        <translation>時刻、UTC オフセット、緯度と経度の符号を確認するか、日中にプローブを撮影してください。</translation>
    </message>
    <message>
        <source>The probe: %1.</source>
        <translation>プローブ: %1。</translation>
    </message>
    <message>
        <source>No clock at this longitude has that offset. West of Greenwich both are negative.</source>
        <translation>この経度でその UTC オフセットを使う地域はありません。グリニッジより西ではどちらも負です。</translation>
    </message>
    <message>
        <source>The video: %1.</source>
        <translation>映像: %1。</translation>
    </message>
    <message>
        <source>The video has no time, so the sun will stand where it did in the probe.</source>
        <translation>映像に時刻がないため、太陽はプローブと同じ位置になります。</translation>
    </message>
    <message>
        <source>%1 in the sun, %2 in the shade, %3 left out</source>
        <translation>日なた %1、日陰 %2、除外 %3</translation>
    </message>
    <message>
        <source>N</source>
        <translation>北</translation>
    </message>
    <message>
        <source>E</source>
        <translation>東</translation>
    </message>
    <message>
        <source>S</source>
        <translation>南</translation>
    </message>
    <message>
        <source>W</source>
        <translation>西</translation>
    </message>
</context>
<context>
    <name>TableText</name>
    <message>
        <source>The table has more than %L1 lines or %L2 cells.</source>
        <translation>表が %L1 行または %L2 セルを超えています。</translation>
    </message>
    <message>
        <source>Check that it is the right file, or split it.</source>
        <translation>正しいファイルか確認するか、分割してください。</translation>
    </message>
    <message>
        <source>The table has no column &quot;%1&quot;.</source>
        <translation>表に列 &quot;%1&quot; がありません。</translation>
    </message>
    <message>
        <source>Start it with a row that names these columns: %1</source>
        <translation>先頭行に次の列名を記載してください: %1</translation>
    </message>
    <message>
        <source>More than one column could be &quot;%1&quot;.</source>
        <translation>&quot;%1&quot; に該当しうる列が複数あります。</translation>
    </message>
    <message>
        <source>Remove or rename all but one.</source>
        <translation>1 つを残して、削除するか名前を変更してください。</translation>
    </message>
    <message>
        <source>Line %1 starts with the spreadsheet&apos;s error %2.</source>
        <translation>%1 行目が表計算ソフトのエラー %2 で始まっています。</translation>
    </message>
    <message>
        <source>Correct that cell&apos;s formula, and save the table again.</source>
        <translation>そのセルの数式を修正し、表を保存し直してください。</translation>
    </message>
    <message>
        <source>Line %1 starts with #.</source>
        <translation>%1 行目が # で始まっています。</translation>
    </message>
    <message>
        <source>It is left out as a comment.</source>
        <translation>コメントとして除外します。</translation>
    </message>
    <message>
        <source>Line %1 has %2 cells, but the header has %3.</source>
        <translation>%1 行目のセルは %2 個ですが、見出し行は %3 個です。</translation>
    </message>
    <message>
        <source>Name every column. With decimal commas, separate the cells by semicolons.</source>
        <translation>すべての列に名前を付けてください。小数点にカンマを使う場合は、セルをセミコロンで区切ってください。</translation>
    </message>
    <message>
        <source>Line %1: &quot;%2&quot; may be thousands or decimals.</source>
        <translation>%1 行目: 「%2」は桁区切りか小数か判別できません。</translation>
    </message>
    <message>
        <source>Use one decimal mark throughout, and no thousands separator.</source>
        <translation>小数点の記号を統一し、桁区切りは使わないでください。</translation>
    </message>
    <message>
        <source>Line %1 has no value for &quot;%2&quot;.</source>
        <translation>%1 行目に &quot;%2&quot; の値がありません。</translation>
    </message>
    <message>
        <source>Line %1: &quot;%2&quot; is not a number for &quot;%3&quot;.</source>
        <translation>%1 行目: &quot;%3&quot; の「%2」は数値ではありません。</translation>
    </message>
    <message>
        <source>Give a plain number, without a unit or a thousands separator.</source>
        <translation>単位や桁区切りのない数値を指定してください。</translation>
    </message>
</context>
<context>
    <name>Task</name>
    <message>
        <source>Cancelling…</source>
        <translation>キャンセル中…</translation>
    </message>
</context>
<context>
    <name>ThingDrag</name>
    <message>
        <source>Turned by %L1°</source>
        <translation>%L1° 回転</translation>
    </message>
    <message>
        <source>Scaled by %L1</source>
        <translation>%L1 倍に拡大縮小</translation>
    </message>
    <message>
        <source>At X %L1, Y %L2, Z %L3 m</source>
        <translation>位置 X %L1、Y %L2、Z %L3 m</translation>
    </message>
    <message>
        <source>Turn %1</source>
        <translation>%1 を回転</translation>
    </message>
    <message>
        <source>Scale %1</source>
        <translation>%1 を拡大縮小</translation>
    </message>
    <message>
        <source>Move %1</source>
        <translation>%1 を移動</translation>
    </message>
</context>
<context>
    <name>TrackSheet</name>
    <message>
        <source>Each virtual object gets a track here.</source>
        <translation>ここに仮想オブジェクトごとのトラックが表示されます。</translation>
    </message>
    <message>
        <source>Seconds</source>
        <translation>秒</translation>
    </message>
    <message>
        <source>Add a key, move the playhead on, and move the object.</source>
        <translation>キーを追加し、再生ヘッドを進めて、オブジェクトを動かします。</translation>
    </message>
</context>
<context>
    <name>penumbra::AssetWatch</name>
    <message>
        <source>Update %1</source>
        <translation>%1 を更新</translation>
    </message>
    <message>
        <source>%1 has changed, and is read again.</source>
        <translation>%1 が変更されたため、再読み込みします。</translation>
    </message>
    <message>
        <source>Find %1</source>
        <translation>%1 を探す</translation>
    </message>
    <message>
        <source>Files of its kind (*%1)</source>
        <translation>同じ種類のファイル (*%1)</translation>
    </message>
    <message>
        <source>Relink %1</source>
        <translation>%1 を再リンク</translation>
    </message>
    <message>
        <source>%1 was found.</source>
        <translation>%1 が見つかりました。</translation>
    </message>
    <message>
        <source>%1 was found, and %2 more with it.</source>
        <translation>%1 と、ほか %2 個が見つかりました。</translation>
    </message>
</context>
<context>
    <name>penumbra::Autosave</name>
    <message>
        <source>The autosave failed, so save often. %1</source>
        <translation>自動保存に失敗しました。こまめに保存してください。%1</translation>
    </message>
    <message>
        <source>Recover Unsaved Work</source>
        <translation>未保存の作業を復元</translation>
    </message>
    <message>
        <source>Penumbra ended with unsaved changes to %1, from %2.</source>
        <translation>Penumbra は、%1 に未保存の変更 (%2) を残したまま終了しました。</translation>
    </message>
    <message>
        <source>Penumbra ended in the middle of a wizard, in %1, on %2.</source>
        <translation>Penumbra は、%1 のウィザードの途中で終了しました (%2)。</translation>
    </message>
    <message>
        <source>&amp;Recover</source>
        <translation>復元(&amp;R)</translation>
    </message>
    <message>
        <source>Unsaved work was kept, but cannot be read. %1</source>
        <translation>未保存の作業が残っていますが、読み込めません。%1</translation>
    </message>
    <message>
        <source>Ask &amp;Next Time</source>
        <translation>次回確認(&amp;N)</translation>
    </message>
    <message>
        <source>&amp;Discard</source>
        <translation>破棄(&amp;D)</translation>
    </message>
</context>
<context>
    <name>penumbra::BracketTree</name>
    <message>
        <source>Photograph</source>
        <translation>写真</translation>
    </message>
    <message>
        <source>Time (s)</source>
        <translation>時間 (秒)</translation>
    </message>
    <message>
        <source>f-number</source>
        <translation>F 値</translation>
    </message>
    <message>
        <source>ISO</source>
        <translation>ISO</translation>
    </message>
    <message>
        <source>Direction %1</source>
        <translation>方向 %1</translation>
    </message>
    <message>
        <source>Direction %1, through a filter</source>
        <translation>方向 %1、フィルター付き</translation>
    </message>
    <message>
        <source>Drop a folder of photographs here.
JPEG, PNG, TIFF and RAW are sorted into brackets.</source>
        <translation>写真のフォルダーをここにドロップしてください。
JPEG、PNG、TIFF、RAW をブラケットに分類します。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a number above zero.</source>
        <translation>「%1」はゼロより大きい数値ではありません。</translation>
    </message>
    <message>
        <source>Type a time as 1/250 or 0.004.</source>
        <translation>露出時間は 1/250 や 0.004 のように入力してください。</translation>
    </message>
    <message>
        <source>Change a Photograph</source>
        <translation>写真を変更</translation>
    </message>
    <message>
        <source>Photographs</source>
        <translation>写真</translation>
    </message>
</context>
<context>
    <name>penumbra::CalibrateMenu</name>
    <message>
        <source>Connecting the Camera</source>
        <translation>カメラに接続中</translation>
    </message>
    <message>
        <source>&amp;Calibrate</source>
        <translation>キャリブレーション(&amp;C)</translation>
    </message>
    <message>
        <source>Camera &amp;Intrinsics…</source>
        <translation>カメラ内部パラメーター(&amp;I)…</translation>
    </message>
    <message>
        <source>Pan-Tilt &amp;Fixpoints…</source>
        <translation>パン・チルト基準点(&amp;F)…</translation>
    </message>
    <message>
        <source>HDR Light &amp;Probe…</source>
        <translation>HDR ライトプローブ(&amp;P)…</translation>
    </message>
    <message>
        <source>&amp;Daylight…</source>
        <translation>昼光(&amp;D)…</translation>
    </message>
    <message>
        <source>&amp;Shadowing Planes…</source>
        <translation>シャドウプレーン(&amp;S)…</translation>
    </message>
    <message>
        <source>Pro&amp;jector and Reflectance…</source>
        <translation>プロジェクターと反射率(&amp;J)…</translation>
    </message>
</context>
<context>
    <name>penumbra::CameraMarksPage</name>
    <message>
        <source>The Camera&apos;s Place</source>
        <translation>カメラの位置</translation>
    </message>
    <message>
        <source>Click a corner of the model, and then the same corner in the camera&apos;s picture. Mark eight or more, not all in one plane. The wheel zooms, and the arrow keys move a mark.</source>
        <translation>モデルの角をクリックし、次にカメラの画像で同じ角をクリックしてください。同一平面に偏らないように 8 点以上マークします。ホイールでズームし、矢印キーでマークを動かせます。</translation>
    </message>
    <message>
        <source>Take a New Picture</source>
        <translation>画像を撮り直す</translation>
    </message>
    <message>
        <source>The Camera Has Moved</source>
        <translation>カメラを動かした</translation>
    </message>
    <message>
        <source>Clears its marks. The simulated camera is moved for you</source>
        <translation>カメラのマークを消去します。模擬カメラは自動で移動します</translation>
    </message>
    <message>
        <source>Use the Project&apos;s Camera</source>
        <translation>プロジェクトのカメラを使用</translation>
    </message>
    <message>
        <source>For one whose lens and place are calibrated already</source>
        <translation>レンズと位置がキャリブレーション済みの場合に使います</translation>
    </message>
    <message>
        <source>Move Camera</source>
        <translation>カメラを移動</translation>
    </message>
    <message>
        <source>The camera&apos;s pictures are not of the calibrated size.</source>
        <translation>カメラの画像サイズがキャリブレーション時と異なります。</translation>
    </message>
    <message>
        <source>Clear its marks, and mark again.</source>
        <translation>マークを消去して、マークし直してください。</translation>
    </message>
</context>
<context>
    <name>penumbra::CheckDialog</name>
    <message>
        <source>Check Before the Show</source>
        <translation>ショー前の点検</translation>
    </message>
    <message>
        <source>Start the Show</source>
        <translation>ショーを開始</translation>
    </message>
</context>
<context>
    <name>penumbra::ClipChooser</name>
    <message>
        <source>Clip</source>
        <translation>クリップ</translation>
    </message>
    <message>
        <source>No clip</source>
        <translation>クリップなし</translation>
    </message>
    <message>
        <source>%1 (not found)</source>
        <translation>%1 (見つかりません)</translation>
    </message>
    <message>
        <source>One of the model&apos;s own animations</source>
        <translation>モデルに含まれるアニメーション</translation>
    </message>
    <message>
        <source>The model has no animations of its own</source>
        <translation>モデルにアニメーションは含まれていません</translation>
    </message>
    <message>
        <source>Change the Clip</source>
        <translation>クリップを変更</translation>
    </message>
</context>
<context>
    <name>penumbra::CuesPanel</name>
    <message>
        <source>Preview it in the picture</source>
        <translation>画像でプレビュー</translation>
    </message>
    <message>
        <source>Start at the Chosen C&amp;ue</source>
        <translation>選択したキューから開始(&amp;U)</translation>
    </message>
    <message>
        <source>Edit the &amp;Cues</source>
        <translation>キューを編集(&amp;C)</translation>
    </message>
    <message>
        <source>C&amp;heck Before the Show…</source>
        <translation>ショー前の点検(&amp;H)…</translation>
    </message>
    <message>
        <source>Open the &amp;Log</source>
        <translation>ログを開く(&amp;L)</translation>
    </message>
    <message>
        <source>A cue says which virtual objects are visible and playing. In the show, a key or a clicker steps from one cue to the next. Without cues, every object is on show.</source>
        <translation>キューは、どの仮想オブジェクトを表示し再生するかを決めます。ショーでは、キーやプレゼン用リモコンで次のキューへ進みます。キューがなければ、すべてのオブジェクトを表示します。</translation>
    </message>
    <message>
        <source>Cues</source>
        <translation>キュー</translation>
    </message>
    <message>
        <source>Add a Cue</source>
        <translation>キューを追加</translation>
    </message>
    <message>
        <source>Adds a cue after the chosen one, with the same objects</source>
        <translation>選択したキューの後に、同じオブジェクトのキューを追加します</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>削除</translation>
    </message>
    <message>
        <source>Earlier</source>
        <translation>前へ</translation>
    </message>
    <message>
        <source>Later</source>
        <translation>後ろへ</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>名前</translation>
    </message>
    <message>
        <source>What the console, OSC and --cue call it</source>
        <translation>コンソール、OSC、--cue で使う名前</translation>
    </message>
    <message>
        <source>The cue&apos;s objects</source>
        <translation>キューのオブジェクト</translation>
    </message>
    <message>
        <source>Visible</source>
        <translation>表示</translation>
    </message>
    <message>
        <source>Playing</source>
        <translation>再生</translation>
    </message>
    <message>
        <source>Fade</source>
        <translation>フェード</translation>
    </message>
    <message>
        <source>How long objects take to come and go</source>
        <translation>オブジェクトの出現と消失にかける時間</translation>
    </message>
    <message>
        <source> s</source>
        <translation> 秒</translation>
    </message>
    <message>
        <source>Hold</source>
        <translation>ホールド</translation>
    </message>
    <message>
        <source>How long the cue stays after its fade, when the show loops</source>
        <translation>ショーのループ時に、フェード後キューを保持する時間</translation>
    </message>
    <message>
        <source>Start its animations again</source>
        <translation>アニメーションを最初から再生</translation>
    </message>
    <message>
        <source>Otherwise an object&apos;s animation starts when it appears, and goes on through later cues</source>
        <translation>オフにすると、アニメーションはオブジェクトの出現時に始まり、以降のキューでも続きます</translation>
    </message>
    <message>
        <source>While this panel is in view</source>
        <translation>このパネルが表示されている間</translation>
    </message>
    <message>
        <source>Cue %1</source>
        <translation>キュー %1</translation>
    </message>
    <message>
        <source>Remove a Cue</source>
        <translation>キューを削除</translation>
    </message>
    <message>
        <source>Move a Cue</source>
        <translation>キューを移動</translation>
    </message>
    <message>
        <source>Change the Cue&apos;s Objects</source>
        <translation>キューのオブジェクトを変更</translation>
    </message>
    <message>
        <source>%1 (hidden in the Objects list)</source>
        <translation>%1 (オブジェクトリストで非表示)</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>自動</translation>
    </message>
    <message>
        <source>%1, %2 × %3</source>
        <translation>%1、%2 × %3</translation>
    </message>
    <message>
        <source>%1, not connected</source>
        <translation>%1、未接続</translation>
    </message>
    <message>
        <source>Screen</source>
        <translation>画面</translation>
    </message>
    <message>
        <source>Where the audience looks. Automatic takes a second screen if there is one</source>
        <translation>観客が見る画面。「自動」では 2 台目の画面があればそれを使います</translation>
    </message>
    <message>
        <source>Open the console with one screen too</source>
        <translation>画面が 1 つでもコンソールを開く</translation>
    </message>
    <message>
        <source>In the show, C opens and closes it</source>
        <translation>ショーでは C で開閉します</translation>
    </message>
    <message>
        <source>The Folder for Screenshots and Recordings</source>
        <translation>スクリーンショットと録画のフォルダー</translation>
    </message>
    <message>
        <source>Record to</source>
        <translation>録画先</translation>
    </message>
    <message>
        <source>Remote control by OSC</source>
        <translation>OSC でリモート操作</translation>
    </message>
    <message>
        <source>While the show runs</source>
        <translation>ショーの実行中</translation>
    </message>
    <message>
        <source>Listen on</source>
        <translation>待ち受け</translation>
    </message>
    <message>
        <source>127.0.0.1 for programs on this computer, 0.0.0.0 for every network</source>
        <translation>このコンピューター上のプログラムなら 127.0.0.1、すべてのネットワークなら 0.0.0.0</translation>
    </message>
    <message>
        <source>Port</source>
        <translation>ポート</translation>
    </message>
    <message>
        <source>UDP; 0 takes any that is free</source>
        <translation>UDP。0 では空きポートを使います</translation>
    </message>
    <message>
        <source>Reply port</source>
        <translation>応答ポート</translation>
    </message>
    <message>
        <source>Where the controller listens for the status; 0 answers where it asked from</source>
        <translation>コントローラーが状態を受信するポート。0 では送信元に応答します</translation>
    </message>
    <message>
        <source>Anyone who can reach this address could run the show.</source>
        <translation>このアドレスに到達できる人は誰でもショーを操作できます。</translation>
    </message>
    <message>
        <source>Allow</source>
        <translation>許可</translation>
    </message>
    <message>
        <source>Remembered on this computer</source>
        <translation>このコンピューターに記憶されます</translation>
    </message>
    <message>
        <source>The show</source>
        <translation>ショー</translation>
    </message>
    <message>
        <source>Check…</source>
        <translation>点検…</translation>
    </message>
    <message>
        <source>Start (F11)</source>
        <translation>開始 (F11)</translation>
    </message>
    <message>
        <source>Loop through the cues unattended</source>
        <translation>無人でキューをループ</translation>
    </message>
    <message>
        <source>Each stays for its hold time</source>
        <translation>各キューをホールド時間だけ保持します</translation>
    </message>
</context>
<context>
    <name>penumbra::DaylightNorthPage</name>
    <message>
        <source>North</source>
        <translation>北</translation>
    </message>
    <message>
        <source>The yellow lines are the shadows that the model casts. If they lie on the real ones, north is right already.</source>
        <translation>黄色の線はモデルが落とす影です。実際の影に重なっていれば、北はすでに合っています。</translation>
    </message>
    <message>
        <source>Find North by the Probe&apos;s Sun</source>
        <translation>プローブの太陽から北を求める</translation>
    </message>
    <message>
        <source>Needs no click, if the sun was out</source>
        <translation>太陽が出ていればクリックは不要です</translation>
    </message>
    <message>
        <source>Or by clicking</source>
        <translation>またはクリックで指定</translation>
    </message>
    <message>
        <source>Sight</source>
        <translation>視準対象</translation>
    </message>
    <message>
        <source>A shadow</source>
        <translation>影</translation>
    </message>
    <message>
        <source>The sun</source>
        <translation>太陽</translation>
    </message>
    <message>
        <source>Click the middle of the sun.</source>
        <translation>太陽の中心をクリックしてください。</translation>
    </message>
    <message>
        <source>Now click the point that casts it. The click snaps to a corner of the model.</source>
        <translation>次に、その影を落とす点をクリックしてください。モデルの角にスナップします。</translation>
    </message>
    <message>
        <source>Click the tip of a shadow, or a corner of one. The wheel zooms.</source>
        <translation>影の先端か角をクリックしてください。ホイールでズームします。</translation>
    </message>
    <message>
        <source>Result</source>
        <translation>結果</translation>
    </message>
    <message>
        <source>Clockwise from the model&apos;s +Y, seen from above. Typing it drops the sighting</source>
        <translation>上から見て、モデルの +Y から時計回り。入力すると視準は破棄されます</translation>
    </message>
    <message>
        <source>°</source>
        <translation>°</translation>
    </message>
    <message>
        <source>Shadow&apos;s tip</source>
        <translation>影の先端</translation>
    </message>
    <message>
        <source>X, Y and Z in metres</source>
        <translation>X、Y、Z (メートル)</translation>
    </message>
    <message>
        <source>Cast by</source>
        <translation>影を落とす点</translation>
    </message>
    <message>
        <source>X, Y and Z in metres. Type them for a pole that is not in the model</source>
        <translation>X、Y、Z (メートル)。モデルにないポールの場合は入力してください</translation>
    </message>
    <message>
        <source>Tip</source>
        <translation>先端</translation>
    </message>
    <message>
        <source>Sun</source>
        <translation>太陽</translation>
    </message>
    <message>
        <source>No real model lies under that click.</source>
        <translation>クリックした位置に実物モデルがありません。</translation>
    </message>
    <message>
        <source>Choose a shadow of something that is modelled, on a surface that is too.</source>
        <translation>モデル化された物が、モデル化された面に落とす影を選択してください。</translation>
    </message>
    <message>
        <source>The probe shows no clear sun.</source>
        <translation>プローブに太陽がはっきり写っていません。</translation>
    </message>
    <message>
        <source>Click a shadow or the sun in a sunny frame of the video.</source>
        <translation>映像の晴れたフレームで、影か太陽をクリックしてください。</translation>
    </message>
    <message>
        <source>The video has no time.</source>
        <translation>映像に時刻がありません。</translation>
    </message>
    <message>
        <source>Go back and give it, or use the probe.</source>
        <translation>戻って指定するか、プローブを使ってください。</translation>
    </message>
    <message>
        <source>Find North</source>
        <translation>北を求める</translation>
    </message>
</context>
<context>
    <name>penumbra::DaylightPage</name>
    <message>
        <source>The work was stopped.</source>
        <translation>処理を中止しました。</translation>
    </message>
    <message>
        <source>Go back and come here again to repeat it.</source>
        <translation>やり直すには、いったん戻ってからこのページに進んでください。</translation>
    </message>
    <message>
        <source>Picture</source>
        <translation>画像</translation>
    </message>
    <message>
        <source>The video</source>
        <translation>映像</translation>
    </message>
    <message>
        <source>The probe</source>
        <translation>プローブ</translation>
    </message>
    <message>
        <source>Take a Later Frame</source>
        <translation>後のフレームを取得</translation>
    </message>
    <message>
        <source>For one with sun, or without people</source>
        <translation>日が差しているフレームや、人のいないフレームを選べます</translation>
    </message>
    <message>
        <source>As in %1</source>
        <translation>例: %1</translation>
    </message>
    <message>
        <source>Now</source>
        <translation>現在</translation>
    </message>
    <message>
        <source>By this computer&apos;s clock</source>
        <translation>このコンピューターの時計を使います</translation>
    </message>
</context>
<context>
    <name>penumbra::DaylightPanel</name>
    <message>
        <source>Preview a clear day at another time</source>
        <translation>別の時刻の晴天をプレビュー</translation>
    </message>
    <message>
        <source>The light is now the probe&apos;s, and never changes. Outdoors it can follow sun and cloud all day, measured in the video.</source>
        <translation>現在の光はプローブのもので、変化しません。屋外では映像から測定して、太陽と雲に一日中追従できます。</translation>
    </message>
    <message>
        <source>Set Up Daylight…</source>
        <translation>昼光を設定…</translation>
    </message>
    <message>
        <source>Place, times, north, trusted surfaces and the sky camera</source>
        <translation>場所、時刻、北、信頼する面、天空カメラ</translation>
    </message>
    <message>
        <source>Follow the daylight</source>
        <translation>昼光に追従</translation>
    </message>
    <message>
        <source>Otherwise the light is the probe&apos;s</source>
        <translation>オフにすると、プローブの光を使います</translation>
    </message>
    <message>
        <source>Simulated cloud</source>
        <translation>模擬の雲量</translation>
    </message>
    <message>
        <source>From 0 for a clear sky to 1 for an overcast one</source>
        <translation>0 が快晴、1 が曇天</translation>
    </message>
    <message>
        <source>Span of the plot</source>
        <translation>グラフの期間</translation>
    </message>
    <message>
        <source>Last minute</source>
        <translation>直近 1 分</translation>
    </message>
    <message>
        <source>Whole day</source>
        <translation>終日</translation>
    </message>
    <message>
        <source>Irradiance in the video&apos;s units: of a surface that faces the sun, and of open ground from the sky</source>
        <translation>映像の単位での放射照度: 太陽に正対する面と、開けた地面が空から受ける量</translation>
    </message>
    <message>
        <source>Lights the virtual objects, and casts their shadows, as at that time. The video stays as it is</source>
        <translation>その時刻の光で仮想オブジェクトを照らし、影を落とします。映像は変わりません</translation>
    </message>
    <message>
        <source>Time of day</source>
        <translation>時刻</translation>
    </message>
    <message>
        <source>From midnight to midnight</source>
        <translation>0 時から 24 時まで</translation>
    </message>
    <message>
        <source>Samples</source>
        <translation>サンプル</translation>
    </message>
    <message>
        <source>Relit map</source>
        <translation>再照明マップ</translation>
    </message>
    <message>
        <source>Trusted surfaces</source>
        <translation>信頼する面</translation>
    </message>
    <message>
        <source>Albedo</source>
        <translation>アルベド</translation>
    </message>
    <message>
        <source>Normals</source>
        <translation>法線</translation>
    </message>
    <message>
        <source>Sky exposure</source>
        <translation>天空率</translation>
    </message>
    <message>
        <source>Sky camera</source>
        <translation>天空カメラ</translation>
    </message>
    <message>
        <source>Show</source>
        <translation>表示</translation>
    </message>
    <message>
        <source>The wheel zooms</source>
        <translation>ホイールでズームします</translation>
    </message>
    <message>
        <source>No frame has been measured yet.</source>
        <translation>まだフレームを測定していません。</translation>
    </message>
    <message>
        <source>No sky camera gives a sky.</source>
        <translation>天空カメラから空の画像が届いていません。</translation>
    </message>
    <message>
        <source>Nothing to show yet.</source>
        <translation>まだ表示するものがありません。</translation>
    </message>
    <message>
        <source>The sky, with the sun taken out</source>
        <translation>太陽を除いた空</translation>
    </message>
    <message>
        <source>All round, from where the probe was taken</source>
        <translation>プローブの撮影位置から見た全周</translation>
    </message>
    <message>
        <source>Sun %L1</source>
        <translation>太陽 %L1</translation>
    </message>
    <message>
        <source>Sky %L1</source>
        <translation>空 %L1</translation>
    </message>
</context>
<context>
    <name>penumbra::DaylightPlacePage</name>
    <message>
        <source>Place and Times</source>
        <translation>場所と時刻</translation>
    </message>
    <message>
        <source>They say where the sun stands. The chart shows its way on the probe&apos;s day, as on a map.</source>
        <translation>これらから太陽の位置が決まります。図はプローブ撮影日の太陽の軌道を、地図と同じ向きで示します。</translation>
    </message>
    <message>
        <source>Latitude</source>
        <translation>緯度</translation>
    </message>
    <message>
        <source>South of the equator is negative</source>
        <translation>南緯は負です</translation>
    </message>
    <message>
        <source>°</source>
        <translation>°</translation>
    </message>
    <message>
        <source>Longitude</source>
        <translation>経度</translation>
    </message>
    <message>
        <source>West of Greenwich is negative</source>
        <translation>西経は負です</translation>
    </message>
    <message>
        <source>In decimal degrees. South and west are negative.</source>
        <translation>10 進数の度で指定します。南緯と西経は負です。</translation>
    </message>
    <message>
        <source>Probe taken</source>
        <translation>プローブ撮影</translation>
    </message>
    <message>
        <source>Video begins</source>
        <translation>映像の開始</translation>
    </message>
    <message>
        <source>A time ends in its clock&apos;s offset from UTC, with summer time.</source>
        <translation>時刻の末尾には、夏時間を含めた時計の UTC オフセットを付けます。</translation>
    </message>
    <message>
        <source>The camera&apos;s frames take this computer&apos;s time, now %1.</source>
        <translation>カメラのフレームには、このコンピューターの時刻 (現在 %1) を使います。</translation>
    </message>
    <message>
        <source>The video&apos;s frames have their own times.</source>
        <translation>映像の各フレームには時刻が付いています。</translation>
    </message>
    <message>
        <source>The sun&apos;s way appears here once the place is given.</source>
        <translation>場所を指定すると、ここに太陽の軌道が表示されます。</translation>
    </message>
    <message>
        <source>Change %1</source>
        <translation>%1を変更</translation>
    </message>
    <message>
        <source>Video</source>
        <translation>映像</translation>
    </message>
    <message>
        <source>Probe</source>
        <translation>プローブ</translation>
    </message>
</context>
<context>
    <name>penumbra::DaylightPlot</name>
    <message>
        <source>Sun and sky over time</source>
        <translation>太陽と空の時間変化</translation>
    </message>
    <message>
        <source>hour of the day</source>
        <translation>時刻 (時)</translation>
    </message>
    <message>
        <source>seconds</source>
        <translation>秒</translation>
    </message>
</context>
<context>
    <name>penumbra::DaylightResultPage</name>
    <message>
        <source>Verdict</source>
        <translation>判定</translation>
    </message>
    <message>
        <source>The light as it is measured in a frame of the video. Finish makes the project follow the daylight.</source>
        <translation>映像の 1 フレームで測定した光です。「完了」を押すと、プロジェクトが昼光に追従します。</translation>
    </message>
    <message>
        <source>Try a Later Frame</source>
        <translation>後のフレームで試す</translation>
    </message>
    <message>
        <source>There is no frame of the video to show.</source>
        <translation>表示できる映像のフレームがありません。</translation>
    </message>
</context>
<context>
    <name>penumbra::DaylightSkyPage</name>
    <message>
        <source>Sky Camera</source>
        <translation>天空カメラ</translation>
    </message>
    <message>
        <source>This is optional. A fish-eye camera that looks straight up tells which parts of the sky are bright.</source>
        <translation>この設定は任意です。真上に向けた魚眼カメラで、空のどこが明るいかを把握します。</translation>
    </message>
    <message>
        <source>Sightings of the sun</source>
        <translation>太陽の視準</translation>
    </message>
    <message>
        <source>Add three or more, spread over at least two hours. They are kept with the project, so you can come back for the next.</source>
        <translation>2 時間以上にわたって 3 件以上追加してください。プロジェクトに保存されるので、後から続きを追加できます。</translation>
    </message>
    <message>
        <source>Take a Picture</source>
        <translation>画像を撮影</translation>
    </message>
    <message>
        <source>Open a Picture…</source>
        <translation>画像を開く…</translation>
    </message>
    <message>
        <source>Taken</source>
        <translation>撮影時刻</translation>
    </message>
    <message>
        <source>Add Sighting</source>
        <translation>視準を追加</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>削除</translation>
    </message>
    <message>
        <source>Import Table…</source>
        <translation>表をインポート…</translation>
    </message>
    <message>
        <source>Take a picture, or open one that the sky camera took.</source>
        <translation>画像を撮影するか、天空カメラで撮影した画像を開いてください。</translation>
    </message>
    <message>
        <source>Without a sky camera, the sky keeps the probe&apos;s pattern, and its colour and strength follow the video.</source>
        <translation>天空カメラがない場合、空の分布はプローブのままで、色と強さが映像に追従します。</translation>
    </message>
    <message>
        <source>%1    %L2° off</source>
        <translation>%1    ずれ %L2°</translation>
    </message>
    <message>
        <source>Sun</source>
        <translation>太陽</translation>
    </message>
    <message>
        <source>The sun is ringed.</source>
        <translation>太陽を丸で囲んでいます。</translation>
    </message>
    <message>
        <source>Click to move the ring if it is wrong, see that the time is the picture&apos;s, and add the sighting.</source>
        <translation>違っていればクリックして丸を動かし、時刻が画像のものであることを確認して、視準を追加してください。</translation>
    </message>
    <message>
        <source>The sun is not clear in this picture.</source>
        <translation>この画像では太陽がはっきり写っていません。</translation>
    </message>
    <message>
        <source>Click it if you can see it, or wait for the cloud to pass.</source>
        <translation>見えていればクリックし、見えなければ雲が過ぎるのを待ってください。</translation>
    </message>
    <message>
        <source>Open a Picture of the Sky</source>
        <translation>空の画像を開く</translation>
    </message>
    <message>
        <source>Import Sightings: time,file or time,u,v</source>
        <translation>視準をインポート: time,file または time,u,v</translation>
    </message>
    <message>
        <source>Tables (*.csv *.tsv *.txt)</source>
        <translation>表 (*.csv *.tsv *.txt)</translation>
    </message>
    <message>
        <source>The table names no picture, so their size is unknown.</source>
        <translation>表に画像の指定がないため、画像サイズが不明です。</translation>
    </message>
    <message>
        <source>Take or open a picture first.</source>
        <translation>先に画像を撮影するか、開いてください。</translation>
    </message>
    <message>
        <source>Import Sightings</source>
        <translation>視準をインポート</translation>
    </message>
    <message>
        <source>No sun is marked.</source>
        <translation>太陽がマークされていません。</translation>
    </message>
    <message>
        <source>Take or open a picture, and click the sun in it.</source>
        <translation>画像を撮影するか開いて、太陽をクリックしてください。</translation>
    </message>
    <message>
        <source>Add a Sighting</source>
        <translation>視準を追加</translation>
    </message>
    <message>
        <source>Remove Sightings</source>
        <translation>視準を削除</translation>
    </message>
    <message>
        <source>Source</source>
        <translation>ソース</translation>
    </message>
    <message>
        <source>No sky camera</source>
        <translation>天空カメラなし</translation>
    </message>
    <message>
        <source>A picture or a video file</source>
        <translation>画像または動画ファイル</translation>
    </message>
    <message>
        <source>USB or capture card (V4L2)</source>
        <translation>USB / キャプチャーカード (V4L2)</translation>
    </message>
    <message>
        <source>Network (RTSP)</source>
        <translation>ネットワーク (RTSP)</translation>
    </message>
    <message>
        <source>GStreamer pipeline</source>
        <translation>GStreamer パイプライン</translation>
    </message>
    <message>
        <source>FireWire</source>
        <translation>FireWire</translation>
    </message>
    <message>
        <source>GenICam (GigE, USB3)</source>
        <translation>GenICam (GigE、USB3)</translation>
    </message>
    <message>
        <source>Simulated</source>
        <translation>模擬</translation>
    </message>
    <message>
        <source>File</source>
        <translation>ファイル</translation>
    </message>
    <message>
        <source>Choose the Sky Camera&apos;s File</source>
        <translation>天空カメラのファイルを選択</translation>
    </message>
    <message>
        <source>Address</source>
        <translation>アドレス</translation>
    </message>
    <message>
        <source>A device&apos;s file, number or name, a URL or a pipeline, as in the Devices panel</source>
        <translation>デバイスのファイル、番号、名前、URL、またはパイプライン (デバイスパネルと同様)</translation>
    </message>
    <message>
        <source>The project wants to %1.</source>
        <translation>プロジェクトが次の操作を求めています: %1。</translation>
    </message>
    <message>
        <source>Allow</source>
        <translation>許可</translation>
    </message>
    <message>
        <source>Only if you trust whoever made the project</source>
        <translation>プロジェクトの作成者を信頼できる場合のみ</translation>
    </message>
    <message>
        <source>Sky begins at</source>
        <translation>空の下限高度</translation>
    </message>
    <message>
        <source>Below this height are trees and roofs, and the sky is continued from above</source>
        <translation>この高度より下は木や屋根とみなし、上の空から補います</translation>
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
        <translation>信頼する面</translation>
    </message>
    <message>
        <source>The light is read on the green surfaces. Paint out glass, water, polished metal, leaves, and whatever moves or gets wet.</source>
        <translation>緑の面で光を測定します。ガラス、水、磨いた金属、木の葉、動くものや濡れるものは塗って除外してください。</translation>
    </message>
    <message>
        <source> m</source>
        <translation> m</translation>
    </message>
    <message>
        <source>Show</source>
        <translation>表示</translation>
    </message>
    <message>
        <source>Trusted surfaces</source>
        <translation>信頼する面</translation>
    </message>
    <message>
        <source>Albedo</source>
        <translation>アルベド</translation>
    </message>
    <message>
        <source>Normals</source>
        <translation>法線</translation>
    </message>
    <message>
        <source>Sky exposure</source>
        <translation>天空率</translation>
    </message>
    <message>
        <source>Only what the probe shows can be trusted, and never the edges of surfaces or of the probe&apos;s shadows.</source>
        <translation>信頼できるのはプローブに写っている部分だけで、面の縁やプローブの影の縁は対象外です。</translation>
    </message>
    <message>
        <source>The colours with the light taken out. If the probe&apos;s shadows are still here, or are doubled by bright ones, its time, north or the model is wrong.</source>
        <translation>照明成分を除いた色です。プローブの影が残っていたり、明るい影と二重になっていたりする場合は、時刻、北、モデルのいずれかが誤っています。</translation>
    </message>
    <message>
        <source>Which way each surface faces: red for +X, green for +Y and blue for up.</source>
        <translation>各面の向きです。赤が +X、緑が +Y、青が上です。</translation>
    </message>
    <message>
        <source>How much of the sky&apos;s light a surface gets. Open ground is white.</source>
        <translation>面が空の光を受ける割合です。開けた地面は白です。</translation>
    </message>
    <message>
        <source>Brush</source>
        <translation>ブラシ</translation>
    </message>
    <message>
        <source>Paints</source>
        <translation>塗り方</translation>
    </message>
    <message>
        <source>Not trusted</source>
        <translation>信頼しない</translation>
    </message>
    <message>
        <source>Trusted</source>
        <translation>信頼する</translation>
    </message>
    <message>
        <source>Width</source>
        <translation>幅</translation>
    </message>
    <message>
        <source>On the site, not in the picture</source>
        <translation>画像上ではなく、現場での幅</translation>
    </message>
    <message>
        <source>Return to the Guess</source>
        <translation>自動推定に戻す</translation>
    </message>
    <message>
        <source>Removes all that was painted</source>
        <translation>ペイントをすべて消去します</translation>
    </message>
    <message>
        <source>Remove the Paint</source>
        <translation>ペイントを消去</translation>
    </message>
    <message>
        <source>No surface is trusted, so the light cannot follow the video.</source>
        <translation>信頼する面がないため、光を映像に追従させられません。</translation>
    </message>
    <message>
        <source>Model the ground and the walls, and paint the matte ones as trusted.</source>
        <translation>地面と壁をモデル化し、つやのない面を「信頼する」でペイントしてください。</translation>
    </message>
    <message>
        <source>Paint</source>
        <translation>ペイント</translation>
    </message>
</context>
<context>
    <name>penumbra::DaylightWizard</name>
    <message>
        <source>Daylight</source>
        <translation>昼光</translation>
    </message>
    <message>
        <source>Set Up Daylight</source>
        <translation>昼光を設定</translation>
    </message>
</context>
<context>
    <name>penumbra::DevicePanel</name>
    <message>
        <source>Camera</source>
        <translation>カメラ</translation>
    </message>
    <message>
        <source>Source</source>
        <translation>ソース</translation>
    </message>
    <message>
        <source>None: video from files</source>
        <translation>なし: ファイルの映像</translation>
    </message>
    <message>
        <source>USB or capture card (V4L2)</source>
        <translation>USB / キャプチャーカード (V4L2)</translation>
    </message>
    <message>
        <source>Network (RTSP)</source>
        <translation>ネットワーク (RTSP)</translation>
    </message>
    <message>
        <source>GStreamer pipeline</source>
        <translation>GStreamer パイプライン</translation>
    </message>
    <message>
        <source>FireWire</source>
        <translation>FireWire</translation>
    </message>
    <message>
        <source>GenICam (GigE, USB3)</source>
        <translation>GenICam (GigE、USB3)</translation>
    </message>
    <message>
        <source>Simulated</source>
        <translation>模擬</translation>
    </message>
    <message>
        <source>Recording</source>
        <translation>録画</translation>
    </message>
    <message>
        <source>Size</source>
        <translation>サイズ</translation>
    </message>
    <message>
        <source>To ask the camera for; 0 takes what it gives</source>
        <translation>カメラに要求する値。0 ではカメラの出力のままです</translation>
    </message>
    <message>
        <source>Frame rate</source>
        <translation>フレームレート</translation>
    </message>
    <message>
        <source>To ask the camera for</source>
        <translation>カメラに要求する値</translation>
    </message>
    <message>
        <source> fps</source>
        <translation> fps</translation>
    </message>
    <message>
        <source>Site</source>
        <translation>現場</translation>
    </message>
    <message>
        <source>Choose a Site to Film</source>
        <translation>撮影する現場を選択</translation>
    </message>
    <message>
        <source>File</source>
        <translation>ファイル</translation>
    </message>
    <message>
        <source>Play a Recording</source>
        <translation>録画を再生</translation>
    </message>
    <message>
        <source>Device</source>
        <translation>デバイス</translation>
    </message>
    <message>
        <source>Address</source>
        <translation>アドレス</translation>
    </message>
    <message>
        <source>A password in it is saved with the project</source>
        <translation>含まれるパスワードはプロジェクトに保存されます</translation>
    </message>
    <message>
        <source>Pipeline</source>
        <translation>パイプライン</translation>
    </message>
    <message>
        <source>As for gst-launch, without a sink</source>
        <translation>gst-launch と同じ書式で、シンクなし</translation>
    </message>
    <message>
        <source>Number</source>
        <translation>番号</translation>
    </message>
    <message>
        <source>On the bus, from 0</source>
        <translation>バス上の番号 (0 から)</translation>
    </message>
    <message>
        <source>Its name or IP address. Find asks on all of this computer&apos;s networks</source>
        <translation>名前または IP アドレス。「検索」はこのコンピューターの全ネットワークに問い合わせます</translation>
    </message>
    <message>
        <source>Name or IP address</source>
        <translation>名前または IP アドレス</translation>
    </message>
    <message>
        <source>Find Cameras</source>
        <translation>カメラを検索</translation>
    </message>
    <message>
        <source>Exposure</source>
        <translation>露出</translation>
    </message>
    <message>
        <source>In milliseconds; for FireWire in the driver&apos;s steps</source>
        <translation>ミリ秒単位。FireWire ではドライバーのステップ単位</translation>
    </message>
    <message>
        <source>Gain</source>
        <translation>ゲイン</translation>
    </message>
    <message>
        <source>In dB; for V4L2 and FireWire in the driver&apos;s steps</source>
        <translation>dB 単位。V4L2 と FireWire ではドライバーのステップ単位</translation>
    </message>
    <message>
        <source>White balance</source>
        <translation>ホワイトバランス</translation>
    </message>
    <message>
        <source>The colour temperature of the light</source>
        <translation>光の色温度</translation>
    </message>
    <message>
        <source> K</source>
        <translation> K</translation>
    </message>
    <message>
        <source>Exposure, gain and white balance cannot be reached from here. Lock them in the camera&apos;s own settings, or in the pipeline.</source>
        <translation>露出、ゲイン、ホワイトバランスはここから操作できません。カメラ本体の設定かパイプラインで固定してください。</translation>
    </message>
    <message>
        <source>Lock</source>
        <translation>固定</translation>
    </message>
    <message>
        <source>Change %1</source>
        <translation>%1を変更</translation>
    </message>
    <message>
        <source>(auto)</source>
        <translation>(自動)</translation>
    </message>
    <message>
        <source>(none)</source>
        <translation>(なし)</translation>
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
        <translation>キャリブレーションの真値を適用</translation>
    </message>
    <message>
        <source>Skips the wizards, or shows what they should find</source>
        <translation>ウィザードの省略や、求まるはずの値の確認に使います</translation>
    </message>
    <message>
        <source>The simulated head sends the FreeD</source>
        <translation>模擬雲台が FreeD を送信</translation>
    </message>
    <message>
        <source>Otherwise the simulated camera looks where another program&apos;s FreeD says</source>
        <translation>オフにすると、模擬カメラは別のプログラムの FreeD が示す方向を向きます</translation>
    </message>
    <message>
        <source>Camera and &amp;Tracker</source>
        <translation>カメラとトラッカー(&amp;T)</translation>
    </message>
    <message>
        <source>&amp;Rehearse on the Simulated Rig</source>
        <translation>模擬リグでリハーサル(&amp;R)</translation>
    </message>
    <message>
        <source>Rehearsal</source>
        <translation>リハーサル</translation>
    </message>
    <message>
        <source>With no hardware at hand, practise on a simulated camera and head whose lens, place, lean and delay are hidden until you calibrate them.</source>
        <translation>機材がなくても、模擬のカメラと雲台で練習できます。レンズ、位置、傾き、遅延は、キャリブレーションするまで伏せられています。</translation>
    </message>
    <message>
        <source>Rehearse on the Simulated Rig</source>
        <translation>模擬リグでリハーサル</translation>
    </message>
    <message>
        <source>State</source>
        <translation>状態</translation>
    </message>
    <message>
        <source>A frame is dropped when a newer one comes before it is drawn</source>
        <translation>描画前に新しいフレームが届くと、そのフレームはドロップされます</translation>
    </message>
    <message>
        <source>Tracker</source>
        <translation>トラッカー</translation>
    </message>
    <message>
        <source>Reading</source>
        <translation>読み取り値</translation>
    </message>
    <message>
        <source>As the tracker tells it, before any calibration</source>
        <translation>キャリブレーション適用前の、トラッカーの値</translation>
    </message>
    <message>
        <source>Latency</source>
        <translation>レイテンシー</translation>
    </message>
    <message>
        <source>From a frame&apos;s arrival to the finished picture</source>
        <translation>フレームの到着から画像の完成まで</translation>
    </message>
    <message>
        <source>%L1 ms</source>
        <translation>%L1 ms</translation>
    </message>
    <message>
        <source>None</source>
        <translation>なし</translation>
    </message>
    <message>
        <source>Video delay</source>
        <translation>映像の遅延</translation>
    </message>
    <message>
        <source>How much later a frame arrives than the reading of its moment. The pan-tilt wizard measures it</source>
        <translation>同じ瞬間の読み取り値に対するフレーム到着の遅れ。パン・チルトのウィザードで測定します</translation>
    </message>
    <message>
        <source>The project wants to %1.</source>
        <translation>プロジェクトが次の操作を求めています: %1。</translation>
    </message>
    <message>
        <source>Allow</source>
        <translation>許可</translation>
    </message>
    <message>
        <source>Only if you trust whoever made the project</source>
        <translation>プロジェクトの作成者を信頼できる場合のみ</translation>
    </message>
    <message>
        <source>Take the Camera&apos;s Size</source>
        <translation>カメラのサイズを適用</translation>
    </message>
    <message>
        <source>The lens keeps its field of view</source>
        <translation>レンズの画角は維持されます</translation>
    </message>
    <message>
        <source>%1: the video will drift away from the probe&apos;s light. Lock it below.</source>
        <translation>%1: 映像がプローブの光からずれていきます。下で固定してください。</translation>
    </message>
    <message>
        <source>Play a Recording…</source>
        <translation>録画を再生…</translation>
    </message>
    <message>
        <source>In place of the camera and the tracker</source>
        <translation>カメラとトラッカーの代わりに使います</translation>
    </message>
    <message>
        <source>Find…</source>
        <translation>検索…</translation>
    </message>
    <message>
        <source>None was found</source>
        <translation>見つかりませんでした</translation>
    </message>
    <message>
        <source>Rehearse</source>
        <translation>リハーサル</translation>
    </message>
    <message>
        <source>Protocol</source>
        <translation>プロトコル</translation>
    </message>
    <message>
        <source>None: a fixed camera</source>
        <translation>なし: 固定カメラ</translation>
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
        <translation>エンコーダーカウントの行</translation>
    </message>
    <message>
        <source>Link</source>
        <translation>接続方式</translation>
    </message>
    <message>
        <source>UDP</source>
        <translation>UDP</translation>
    </message>
    <message>
        <source>Serial</source>
        <translation>シリアル</translation>
    </message>
    <message>
        <source>TCP</source>
        <translation>TCP</translation>
    </message>
    <message>
        <source>Plain UDP</source>
        <translation>通常の UDP</translation>
    </message>
    <message>
        <source>Sony over IP</source>
        <translation>Sony over IP</translation>
    </message>
    <message>
        <source>Listen on</source>
        <translation>待ち受け</translation>
    </message>
    <message>
        <source>An address of this computer: 127.0.0.1 hears only its own programs, and 0.0.0.0 every network</source>
        <translation>このコンピューターのアドレス。127.0.0.1 は内部のプログラムからのみ、0.0.0.0 は全ネットワークから受信します</translation>
    </message>
    <message>
        <source>Of the head</source>
        <translation>雲台のアドレス</translation>
    </message>
    <message>
        <source>Port</source>
        <translation>ポート</translation>
    </message>
    <message>
        <source>Serial port</source>
        <translation>シリアルポート</translation>
    </message>
    <message>
        <source>Baud</source>
        <translation>ボーレート</translation>
    </message>
    <message>
        <source>Camera no.</source>
        <translation>カメラ番号</translation>
    </message>
    <message>
        <source>Other cameras&apos; packets are ignored</source>
        <translation>ほかのカメラのパケットは無視します</translation>
    </message>
    <message>
        <source>The first that is heard</source>
        <translation>最初に受信したもの</translation>
    </message>
    <message>
        <source>X, Y and Z move the camera</source>
        <translation>X、Y、Z でカメラを動かす</translation>
    </message>
    <message>
        <source>Head no.</source>
        <translation>雲台番号</translation>
    </message>
    <message>
        <source>Its place in a serial chain</source>
        <translation>シリアルチェーン内の順番</translation>
    </message>
    <message>
        <source>Counts a turn</source>
        <translation>カウント/回転</translation>
    </message>
    <message>
        <source>Of pan and of tilt, in 360 degrees; see the head&apos;s manual</source>
        <translation>パンとチルトの 360 度あたりの値。雲台のマニュアルを参照してください</translation>
    </message>
    <message>
        <source>Reverse pan</source>
        <translation>パンを反転</translation>
    </message>
    <message>
        <source>The reading must grow as the camera turns right</source>
        <translation>カメラが右を向くと読み取り値が増える必要があります</translation>
    </message>
    <message>
        <source>Reverse tilt</source>
        <translation>チルトを反転</translation>
    </message>
    <message>
        <source>The reading must grow as the camera turns up</source>
        <translation>カメラが上を向くと読み取り値が増える必要があります</translation>
    </message>
</context>
<context>
    <name>penumbra::DeviceWatch</name>
    <message numerus="yes">
        <source>Lost %n time(s)</source>
        <translation>
            <numerusform>切断 %n 回</numerusform>
        </translation>
    </message>
    <message>
        <source>Lost; trying again</source>
        <translation>切断、再試行中</translation>
    </message>
    <message>
        <source>Not connected; trying again</source>
        <translation>未接続、再試行中</translation>
    </message>
    <message>
        <source>Connecting…</source>
        <translation>接続中…</translation>
    </message>
    <message>
        <source>Running, %L1 fps, %L2 dropped</source>
        <translation>動作中、%L1 fps、ドロップ %L2</translation>
    </message>
    <message>
        <source>colour</source>
        <translation>カラー</translation>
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
        <translation>%1 × %2、%3、%4 ビット</translation>
    </message>
    <message>
        <source>From the recording</source>
        <translation>録画から</translation>
    </message>
    <message>
        <source>None: the camera is fixed</source>
        <translation>なし: カメラは固定</translation>
    </message>
    <message>
        <source>Running, %L1 Hz, %L2 damaged</source>
        <translation>動作中、%L1 Hz、破損 %L2</translation>
    </message>
    <message>
        <source>None</source>
        <translation>なし</translation>
    </message>
    <message>
        <source>pan %L1°, tilt %L2°</source>
        <translation>パン %L1°、チルト %L2°</translation>
    </message>
    <message>
        <source>roll %L1°</source>
        <translation>ロール %L1°</translation>
    </message>
    <message>
        <source>at %L1, %L2, %L3 m</source>
        <translation>位置 %L1, %L2, %L3 m</translation>
    </message>
    <message>
        <source>The camera is lost; its last picture is held.</source>
        <translation>カメラが途切れました。最後の画像を保持します。</translation>
    </message>
    <message>
        <source>No camera.</source>
        <translation>カメラがありません。</translation>
    </message>
    <message>
        <source>The tracker is lost; its last pose is held.</source>
        <translation>トラッカーが途切れました。最後の姿勢を保持します。</translation>
    </message>
    <message>
        <source>No tracker.</source>
        <translation>トラッカーがありません。</translation>
    </message>
    <message>
        <source>exposure</source>
        <translation>露出</translation>
    </message>
    <message>
        <source>gain</source>
        <translation>ゲイン</translation>
    </message>
    <message>
        <source>white balance</source>
        <translation>ホワイトバランス</translation>
    </message>
    <message>
        <source>Automatic %1</source>
        <translation>%1が自動</translation>
    </message>
    <message>
        <source>No camera</source>
        <translation>カメラなし</translation>
    </message>
    <message>
        <source>No tracker</source>
        <translation>トラッカーなし</translation>
    </message>
</context>
<context>
    <name>penumbra::DoctorDialog</name>
    <message>
        <source>Check This Computer</source>
        <translation>このコンピューターを点検</translation>
    </message>
    <message>
        <source>Copy as &amp;Text</source>
        <translation>テキストとしてコピー(&amp;T)</translation>
    </message>
</context>
<context>
    <name>penumbra::Document</name>
    <message>
        <source>Untitled</source>
        <translation>無題</translation>
    </message>
    <message>
        <source>Floor</source>
        <translation>床</translation>
    </message>
    <message>
        <source>Wall</source>
        <translation>壁</translation>
    </message>
    <message>
        <source>Box</source>
        <translation>ボックス</translation>
    </message>
    <message>
        <source>Cylinder</source>
        <translation>円柱</translation>
    </message>
</context>
<context>
    <name>penumbra::DropTarget</name>
    <message>
        <source>Drop models, a light probe, footage or a project</source>
        <translation>モデル、ライトプローブ、映像素材、プロジェクトをドロップ</translation>
    </message>
    <message>
        <source>Import</source>
        <translation>インポート</translation>
    </message>
    <message>
        <source>Change the Video</source>
        <translation>映像を変更</translation>
    </message>
    <message>
        <source>The footage is now the project&apos;s video.</source>
        <translation>この映像素材をプロジェクトの映像にしました。</translation>
    </message>
    <message>
        <source>Change the Light Probe</source>
        <translation>ライトプローブを変更</translation>
    </message>
    <message>
        <source>%1 is now the light probe. Check where it was taken.</source>
        <translation>%1 をライトプローブにしました。撮影位置を確認してください。</translation>
    </message>
    <message>
        <source>A showcase has no video and no light probe.</source>
        <translation>ショーケースには映像もライトプローブもありません。</translation>
    </message>
    <message>
        <source>Drop only models here, or start a project of another kind.</source>
        <translation>ここにはモデルだけをドロップするか、別の種類のプロジェクトを作成してください。</translation>
    </message>
</context>
<context>
    <name>penumbra::FileMenu</name>
    <message>
        <source>&amp;File</source>
        <translation>ファイル(&amp;F)</translation>
    </message>
    <message>
        <source>Open &amp;Recent</source>
        <translation>最近使った項目(&amp;R)</translation>
    </message>
    <message>
        <source>&amp;New</source>
        <translation>新規(&amp;N)</translation>
    </message>
    <message>
        <source>&amp;Open…</source>
        <translation>開く(&amp;O)…</translation>
    </message>
    <message>
        <source>Open a Project or a Scene File</source>
        <translation>プロジェクトまたはシーンファイルを開く</translation>
    </message>
    <message>
        <source>Open &amp;Demo</source>
        <translation>デモを開く(&amp;D)</translation>
    </message>
    <message>
        <source>Re&amp;load Models, Probe and Video</source>
        <translation>モデル、プローブ、映像を再読み込み(&amp;L)</translation>
    </message>
    <message>
        <source>&amp;Save</source>
        <translation>保存(&amp;S)</translation>
    </message>
    <message>
        <source>Save &amp;As…</source>
        <translation>名前を付けて保存(&amp;A)…</translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation>終了(&amp;Q)</translation>
    </message>
    <message>
        <source>&amp;Import a Model…</source>
        <translation>モデルをインポート(&amp;I)…</translation>
    </message>
    <message>
        <source>Import a Model</source>
        <translation>モデルをインポート</translation>
    </message>
    <message>
        <source>Find &amp;Missing Files…</source>
        <translation>見つからないファイルを探す(&amp;M)…</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>開く</translation>
    </message>
    <message>
        <source>Open Demo</source>
        <translation>デモを開く</translation>
    </message>
    <message>
        <source>Unsaved Changes</source>
        <translation>未保存の変更</translation>
    </message>
    <message>
        <source>Save the changes to %1?</source>
        <translation>%1 への変更を保存しますか?</translation>
    </message>
    <message>
        <source>Save the Project as a Folder</source>
        <translation>プロジェクトをフォルダーとして保存</translation>
    </message>
    <message>
        <source>Save As</source>
        <translation>名前を付けて保存</translation>
    </message>
    <message>
        <source>%1 holds another project. Replace it?</source>
        <translation>%1 には別のプロジェクトがあります。置き換えますか?</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>保存</translation>
    </message>
    <message>
        <source>Another program has saved %1 since it was opened here. Replace what it saved?</source>
        <translation>%1 は、ここで開いた後に別のプログラムによって保存されています。その内容を置き換えますか?</translation>
    </message>
    <message>
        <source>Saved in %1</source>
        <translation>%1 に保存しました</translation>
    </message>
    <message>
        <source>Untitled</source>
        <translation>無題</translation>
    </message>
    <message>
        <source>Export &amp;Picture…</source>
        <translation>画像をエクスポート(&amp;P)…</translation>
    </message>
    <message>
        <source>Export &amp;Video…</source>
        <translation>動画をエクスポート(&amp;V)…</translation>
    </message>
    <message>
        <source>Export &amp;Frames…</source>
        <translation>フレームをエクスポート(&amp;F)…</translation>
    </message>
    <message>
        <source>Export Frames</source>
        <translation>フレームをエクスポート</translation>
    </message>
    <message>
        <source>frames</source>
        <translation>フレーム</translation>
    </message>
    <message>
        <source>Export a Ran&amp;ge of Frames…</source>
        <translation>フレーム範囲をエクスポート(&amp;G)…</translation>
    </message>
    <message>
        <source>Export La&amp;yers for Compositing…</source>
        <translation>合成用レイヤーをエクスポート(&amp;Y)…</translation>
    </message>
    <message>
        <source>Export Layers</source>
        <translation>レイヤーをエクスポート</translation>
    </message>
    <message>
        <source>OpenEXR with layers (*.exr)</source>
        <translation>レイヤー付き OpenEXR (*.exr)</translation>
    </message>
    <message>
        <source>layers</source>
        <translation>レイヤー</translation>
    </message>
    <message>
        <source>Export S&amp;cene File…</source>
        <translation>シーンファイルをエクスポート(&amp;C)…</translation>
    </message>
    <message>
        <source>Export a &amp;Hand-over Report…</source>
        <translation>引き渡しレポートをエクスポート(&amp;H)…</translation>
    </message>
    <message>
        <source>Export Scene File</source>
        <translation>シーンファイルをエクスポート</translation>
    </message>
    <message>
        <source>Exported to %1</source>
        <translation>%1 にエクスポートしました</translation>
    </message>
    <message>
        <source>Export a Hand-over Report</source>
        <translation>引き渡しレポートをエクスポート</translation>
    </message>
    <message>
        <source>PDF documents (*.pdf)</source>
        <translation>PDF 文書 (*.pdf)</translation>
    </message>
    <message>
        <source>Export Picture</source>
        <translation>画像をエクスポート</translation>
    </message>
    <message>
        <source>picture</source>
        <translation>画像</translation>
    </message>
    <message>
        <source>Export Video</source>
        <translation>動画をエクスポート</translation>
    </message>
    <message>
        <source>Length in seconds:</source>
        <translation>長さ (秒):</translation>
    </message>
    <message>
        <source>video</source>
        <translation>動画</translation>
    </message>
    <message>
        <source>Export</source>
        <translation>エクスポート</translation>
    </message>
</context>
<context>
    <name>penumbra::FixpointChooser</name>
    <message>
        <source>Fixpoints</source>
        <translation>基準点</translation>
    </message>
    <message>
        <source>done</source>
        <translation>完了</translation>
    </message>
    <message>
        <source>to do</source>
        <translation>未完了</translation>
    </message>
</context>
<context>
    <name>penumbra::Form</name>
    <message>
        <source>Change %1</source>
        <translation>%1を変更</translation>
    </message>
    <message>
        <source>None</source>
        <translation>なし</translation>
    </message>
    <message>
        <source>Choose…</source>
        <translation>選択…</translation>
    </message>
    <message>
        <source>Lights N</source>
        <translation>ライト数 N</translation>
    </message>
    <message>
        <source>How many lights the probe is cut into</source>
        <translation>プローブを分割するライトの数</translation>
    </message>
    <message>
        <source>Shadowed M</source>
        <translation>影付き M</translation>
    </message>
    <message>
        <source>How many lights get shadow maps; at most N</source>
        <translation>シャドウマップを持つライトの数。N 以下</translation>
    </message>
    <message>
        <source>%1, %2 of %3</source>
        <translation>%1、%3 個中 %2 番目</translation>
    </message>
</context>
<context>
    <name>penumbra::FrameTimePlot</name>
    <message>
        <source>ms per frame</source>
        <translation>ms / フレーム</translation>
    </message>
    <message>
        <source>╌&amp;nbsp;target&amp;nbsp;%1&amp;nbsp;ms</source>
        <translation>╌&amp;nbsp;目標&amp;nbsp;%1&amp;nbsp;ms</translation>
    </message>
    <message>
        <source>Frame time by pass</source>
        <translation>パスごとのフレーム時間</translation>
    </message>
</context>
<context>
    <name>penumbra::HdrInspector</name>
    <message>
        <source> stops</source>
        <translation> 段</translation>
    </message>
    <message>
        <source>False colour</source>
        <translation>フォルスカラー</translation>
    </message>
    <message>
        <source>Mark clipped and unseen</source>
        <translation>白飛びと未撮影部を表示</translation>
    </message>
    <message>
        <source>A ball of 18% grey and a mirror ball, lit by the probe</source>
        <translation>プローブで照らした 18% グレーボールとミラーボール</translation>
    </message>
    <message>
        <source>Stops above middle grey, at this exposure</source>
        <translation>この露出での、中間グレーからの段数</translation>
    </message>
    <message>
        <source>Auto</source>
        <translation>自動</translation>
    </message>
    <message>
        <source>View at</source>
        <translation>表示露出</translation>
    </message>
    <message>
        <source>Point at the picture to read a pixel. The wheel zooms.</source>
        <translation>画像にポインターを合わせるとピクセル値を表示します。ホイールでズームします。</translation>
    </message>
    <message>
        <source>Dynamic range: %1 stops, from %2 to %3</source>
        <translation>ダイナミックレンジ: %1 段 (%2～%3)</translation>
    </message>
    <message>
        <source>Dynamic range: over %1 stops, from %2 to %3, where it clips</source>
        <translation>ダイナミックレンジ: %1 段超 (%2～%3、上限で白飛び)</translation>
    </message>
    <message>
        <source>(lost in noise)</source>
        <translation>(ノイズに埋没)</translation>
    </message>
    <message>
        <source>(not seen: filled in)</source>
        <translation>(未撮影: 補間)</translation>
    </message>
    <message>
        <source>(clipped: really more)</source>
        <translation>(白飛び: 実際はこれ以上)</translation>
    </message>
    <message>
        <source>Pixel %1, %2:   R %3   G %4   B %5   luminance %6   %7</source>
        <translation>ピクセル %1, %2:   R %3   G %4   B %5   輝度 %6   %7</translation>
    </message>
    <message>
        <source>clipped</source>
        <translation>白飛び</translation>
    </message>
    <message>
        <source>Exposure</source>
        <translation>露出</translation>
    </message>
</context>
<context>
    <name>penumbra::HelpMenu</name>
    <message>
        <source>&amp;Help</source>
        <translation>ヘルプ(&amp;H)</translation>
    </message>
    <message>
        <source>&amp;Check This Computer…</source>
        <translation>このコンピューターを点検(&amp;C)…</translation>
    </message>
    <message>
        <source>&amp;About Penumbra</source>
        <translation>Penumbra について(&amp;A)</translation>
    </message>
    <message>
        <source>About Penumbra</source>
        <translation>Penumbra について</translation>
    </message>
    <message>
        <source>Virtual objects in video of a real place, with its light and shadows.</source>
        <translation>実在の場所の映像に、その場の光と影をまとった仮想オブジェクトを。</translation>
    </message>
    <message>
        <source>The German, Danish and Japanese texts are machine translations.</source>
        <translation>ドイツ語、デンマーク語、日本語のテキストは機械翻訳です。</translation>
    </message>
    <message>
        <source>&amp;Language</source>
        <translation>言語(&amp;L)</translation>
    </message>
    <message>
        <source>Language</source>
        <translation>言語</translation>
    </message>
    <message>
        <source>The language changes when Penumbra next starts.</source>
        <translation>言語は Penumbra の次回起動時に切り替わります。</translation>
    </message>
    <message>
        <source>As the System&apos;s</source>
        <translation>システムに合わせる</translation>
    </message>
    <message>
        <source>%1 (machine translation)</source>
        <translation>%1 (機械翻訳)</translation>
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
        <translation>%1 をインポート</translation>
    </message>
    <message>
        <source>&amp;Name</source>
        <translation>名前(&amp;N)</translation>
    </message>
    <message>
        <source>&amp;Use as</source>
        <translation>用途(&amp;U)</translation>
    </message>
    <message>
        <source>A virtual object</source>
        <translation>仮想オブジェクト</translation>
    </message>
    <message>
        <source>A part of the real site</source>
        <translation>実際の現場の一部</translation>
    </message>
    <message>
        <source>Size</source>
        <translation>サイズ</translation>
    </message>
    <message>
        <source>Triangles</source>
        <translation>三角形</translation>
    </message>
    <message>
        <source>Import</source>
        <translation>インポート</translation>
    </message>
    <message>
        <source>Up a&amp;xis</source>
        <translation>上方向の軸(&amp;X)</translation>
    </message>
    <message>
        <source>As the file states</source>
        <translation>ファイルの指定どおり</translation>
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
        <translation>倒す(&amp;T)</translation>
    </message>
    <message>
        <source>Not at all</source>
        <translation>倒さない</translation>
    </message>
    <message>
        <source>Forward</source>
        <translation>前へ</translation>
    </message>
    <message>
        <source>Backward</source>
        <translation>後ろへ</translation>
    </message>
    <message>
        <source>To the right</source>
        <translation>右へ</translation>
    </message>
    <message>
        <source>To the left</source>
        <translation>左へ</translation>
    </message>
    <message>
        <source>Upside down</source>
        <translation>上下逆</translation>
    </message>
    <message>
        <source>For a model that still does not stand upright</source>
        <translation>それでも正立しないモデル用</translation>
    </message>
    <message>
        <source>Un&amp;it</source>
        <translation>単位(&amp;I)</translation>
    </message>
    <message>
        <source>From the height</source>
        <translation>高さから算出</translation>
    </message>
    <message>
        <source>Type the true height if you know it, and the unit follows</source>
        <translation>実際の高さがわかれば入力してください。単位はそれに合わせて決まります</translation>
    </message>
    <message>
        <source>&amp;Height</source>
        <translation>高さ(&amp;H)</translation>
    </message>
    <message>
        <source>%1 × %2 × %3</source>
        <translation>%1 × %2 × %3</translation>
    </message>
    <message>
        <source>That is an unusual size. Choose another unit, or type the height.</source>
        <translation>不自然なサイズです。別の単位を選択するか、高さを入力してください。</translation>
    </message>
    <message>
        <source>This format states no unit and no up axis, so both are guessed.</source>
        <translation>この形式には単位と上方向の軸の情報がないため、どちらも推定しています。</translation>
    </message>
    <message>
        <source>It keeps its own coordinates, and only its shape is used.</source>
        <translation>元の座標のまま、形状だけを使用します。</translation>
    </message>
    <message>
        <source>It will stand on the floor, where the camera sees it.</source>
        <translation>カメラから見える床の上に配置されます。</translation>
    </message>
</context>
<context>
    <name>penumbra::KeyCommands</name>
    <message>
        <source>Add a Key</source>
        <translation>キーを追加</translation>
    </message>
    <message>
        <source>Remove a Key</source>
        <translation>キーを削除</translation>
    </message>
    <message>
        <source>Change the Easing</source>
        <translation>イージングを変更</translation>
    </message>
    <message>
        <source>Move a Key</source>
        <translation>キーを移動</translation>
    </message>
</context>
<context>
    <name>penumbra::KeyPointer</name>
    <message>
        <source>Ctrl with the arrows moves a cross, and Ctrl+Enter clicks there.</source>
        <translation>Ctrl+矢印キーで十字を動かし、Ctrl+Enter でその位置をクリックします。</translation>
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
        <translation>PDF として保存(&amp;P)…</translation>
    </message>
    <message>
        <source>The Board</source>
        <translation>ボード</translation>
    </message>
    <message>
        <source>Describe the board that you have, or print this one. Set the camera&apos;s zoom and focus as they will be used, and lock them.</source>
        <translation>お手持ちのボードの仕様を入力するか、このボードを印刷してください。カメラのズームとフォーカスは、使用時の状態に合わせて固定してください。</translation>
    </message>
    <message>
        <source>Pinhole: up to about 110° across</source>
        <translation>ピンホール: 画角約 110° まで</translation>
    </message>
    <message>
        <source>Fish-eye: wider, beyond 180° too</source>
        <translation>魚眼: それ以上、180° 超も可</translation>
    </message>
    <message>
        <source>Chessboard</source>
        <translation>チェスボード</translation>
    </message>
    <message>
        <source>ChArUco</source>
        <translation>ChArUco</translation>
    </message>
    <message>
        <source>Circles</source>
        <translation>円</translation>
    </message>
    <message>
        <source>Staggered circles</source>
        <translation>千鳥配置の円</translation>
    </message>
    <message>
        <source>Smallest A size that fits</source>
        <translation>収まる最小の A 判</translation>
    </message>
    <message>
        <source>Lens</source>
        <translation>レンズ</translation>
    </message>
    <message>
        <source>&amp;Kind</source>
        <translation>種類(&amp;K)</translation>
    </message>
    <message>
        <source>Board</source>
        <translation>ボード</translation>
    </message>
    <message>
        <source>P&amp;attern</source>
        <translation>パターン(&amp;A)</translation>
    </message>
    <message>
        <source>&amp;Columns</source>
        <translation>列数(&amp;C)</translation>
    </message>
    <message>
        <source>&amp;Rows</source>
        <translation>行数(&amp;R)</translation>
    </message>
    <message>
        <source>&amp;Spacing</source>
        <translation>間隔(&amp;S)</translation>
    </message>
    <message>
        <source>&amp;Marker</source>
        <translation>マーカー(&amp;M)</translation>
    </message>
    <message>
        <source>&amp;Dictionary</source>
        <translation>辞書(&amp;D)</translation>
    </message>
    <message>
        <source>Printing</source>
        <translation>印刷</translation>
    </message>
    <message>
        <source>Pap&amp;er</source>
        <translation>用紙(&amp;E)</translation>
    </message>
    <message>
        <source>&amp;Import a Lens…</source>
        <translation>レンズをインポート(&amp;I)…</translation>
    </message>
    <message>
        <source>E&amp;xport the Project&apos;s…</source>
        <translation>現在のレンズをエクスポート(&amp;X)…</translation>
    </message>
    <message>
        <source>OpenCV and ROS Files</source>
        <translation>OpenCV と ROS のファイル</translation>
    </message>
    <message>
        <source>Count the inner corners, where four squares meet. The spacing is a square&apos;s side. All of the board must be in view.</source>
        <translation>4 つのマスが接する内側の交点を数えます。間隔はマスの一辺です。ボード全体が写っている必要があります。</translation>
    </message>
    <message>
        <source>Count the squares. The spacing is a square&apos;s side. A part of the board is enough, so it reaches the picture&apos;s corners best.</source>
        <translation>マスを数えます。間隔はマスの一辺です。ボードの一部が写れば十分なので、画面の隅までカバーするのに最適です。</translation>
    </message>
    <message>
        <source>Count the circles. The spacing is from one middle to the next. All of the board must be in view.</source>
        <translation>円を数えます。間隔は隣り合う円の中心間の距離です。ボード全体が写っている必要があります。</translation>
    </message>
    <message>
        <source>Count the circles in one row, and all the rows. The spacing is from one row to the next. All of the board must be in view.</source>
        <translation>1 行の円の数と、すべての行の数を数えます。間隔は隣り合う行の距離です。ボード全体が写っている必要があります。</translation>
    </message>
    <message>
        <source>%1 × %2 mm</source>
        <translation>%1 × %2 mm</translation>
    </message>
    <message>
        <source>The views that you took are of another board. Remove them?</source>
        <translation>撮影済みのビューは別のボードのものです。削除しますか?</translation>
    </message>
    <message>
        <source>Change the Board or the Lens</source>
        <translation>ボードまたはレンズを変更</translation>
    </message>
</context>
<context>
    <name>penumbra::LensDraft</name>
    <message>
        <source>Solving for the Lens</source>
        <translation>レンズを計算中</translation>
    </message>
    <message>
        <source>Change the Kind of Lens</source>
        <translation>レンズの種類を変更</translation>
    </message>
    <message>
        <source>Looking for the Board</source>
        <translation>ボードを検出中</translation>
    </message>
    <message>
        <source>Add Views</source>
        <translation>ビューを追加</translation>
    </message>
    <message>
        <source>Change the Board</source>
        <translation>ボードを変更</translation>
    </message>
</context>
<context>
    <name>penumbra::LensResidualCloud</name>
    <message>
        <source>Residuals</source>
        <translation>残差</translation>
    </message>
    <message>
        <source>Right (px)</source>
        <translation>右 (px)</translation>
    </message>
    <message>
        <source>Up (px)</source>
        <translation>上 (px)</translation>
    </message>
</context>
<context>
    <name>penumbra::LensResidualsTab</name>
    <message>
        <source>Strokes are %1 times as long as the residuals. Where neighbours agree, the cause is not noise.</source>
        <translation>線の長さは残差の %1 倍です。隣り合う線がそろっている所では、原因はノイズではありません。</translation>
    </message>
</context>
<context>
    <name>penumbra::LensResultPage</name>
    <message>
        <source>The Lens</source>
        <translation>レンズ</translation>
    </message>
    <message>
        <source>Finish gives this lens to the project&apos;s camera.</source>
        <translation>「完了」を押すと、このレンズをプロジェクトのカメラに適用します。</translation>
    </message>
    <message>
        <source>E&amp;xport…</source>
        <translation>エクスポート(&amp;X)…</translation>
    </message>
    <message>
        <source>How far from its true place this lens may put a point, in pixels: one standard deviation. Views of the board in the bright parts help most.</source>
        <translation>このレンズで点が真の位置からどれだけずれうるかを、ピクセル単位の標準偏差で示します。明るい部分にボードを写したビューが最も効果的です。</translation>
    </message>
    <message>
        <source>&amp;Residuals</source>
        <translation>残差(&amp;R)</translation>
    </message>
    <message>
        <source>Before and &amp;After</source>
        <translation>補正前後(&amp;A)</translation>
    </message>
    <message>
        <source>&amp;Uncertainty</source>
        <translation>不確かさ(&amp;U)</translation>
    </message>
    <message>
        <source>Picture to compare</source>
        <translation>比較する画像</translation>
    </message>
    <message>
        <source>As taken</source>
        <translation>撮影したまま</translation>
    </message>
    <message>
        <source>Without the distortion</source>
        <translation>歪み補正後</translation>
    </message>
    <message>
        <source>What is straight in the room should be straight on the right. The wheel zooms.</source>
        <translation>実際にまっすぐなものは、右側でまっすぐに見えるはずです。ホイールでズームします。</translation>
    </message>
    <message>
        <source>Read from %1. A file does not tell how far its lens can be trusted.</source>
        <translation>%1 から読み込みました。ファイルからはレンズの信頼度はわかりません。</translation>
    </message>
    <message>
        <source>The connected camera&apos;s pictures are %1 × %2, which is not this lens&apos;s size. Calibrate it in the mode in which it will be used.</source>
        <translation>接続されたカメラの画像は %1 × %2 で、このレンズのサイズと異なります。実際に使うモードでキャリブレーションしてください。</translation>
    </message>
    <message>
        <source>The camera&apos;s picture</source>
        <translation>カメラの画像</translation>
    </message>
    <message>
        <source>A square grid</source>
        <translation>正方格子</translation>
    </message>
    <message>
        <source>&amp;Solve as a Fish-eye</source>
        <translation>魚眼として計算(&amp;S)</translation>
    </message>
    <message>
        <source>&amp;Solve as a Pinhole</source>
        <translation>ピンホールとして計算(&amp;S)</translation>
    </message>
    <message>
        <source>This lens cannot be trusted. Give it to the camera all the same?</source>
        <translation>このレンズは信頼できません。それでもカメラに適用しますか?</translation>
    </message>
</context>
<context>
    <name>penumbra::LensViewList</name>
    <message>
        <source>Views</source>
        <translation>ビュー</translation>
    </message>
    <message>
        <source>View</source>
        <translation>ビュー</translation>
    </message>
    <message>
        <source>State</source>
        <translation>状態</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>Left out. %1</source>
        <translation>除外しました。%1</translation>
    </message>
    <message>
        <source>%1 px RMS</source>
        <translation>%1 px RMS</translation>
    </message>
    <message>
        <source>%1 points found</source>
        <translation>%1 点を検出</translation>
    </message>
</context>
<context>
    <name>penumbra::LensViewsPage</name>
    <message>
        <source>Take views &amp;automatically</source>
        <translation>ビューを自動撮影(&amp;A)</translation>
    </message>
    <message>
        <source>&amp;Take Now</source>
        <translation>今すぐ撮影(&amp;T)</translation>
    </message>
    <message>
        <source>Re&amp;move</source>
        <translation>削除(&amp;M)</translation>
    </message>
    <message>
        <source>&amp;Show the Camera</source>
        <translation>カメラを表示(&amp;S)</translation>
    </message>
    <message>
        <source>&amp;Show the Coverage</source>
        <translation>カバー範囲を表示(&amp;S)</translation>
    </message>
    <message>
        <source>Views of the Board</source>
        <translation>ボードのビュー</translation>
    </message>
    <message>
        <source>Show the board in every part of the picture, tilted in different ways. The hatched parts have not been covered yet.</source>
        <translation>傾きを変えながら、画面のあらゆる部分にボードを写してください。斜線の部分はまだカバーされていません。</translation>
    </message>
    <message>
        <source>Waiting for the camera…</source>
        <translation>カメラを待機中…</translation>
    </message>
    <message>
        <source>Drop photographs, a folder or a video here.

To work live, connect a camera under Video, and open this wizard again.</source>
        <translation>写真、フォルダー、動画をここにドロップしてください。

ライブで作業するには、「映像」でカメラを接続してから、このウィザードを開き直してください。</translation>
    </message>
    <message>
        <source>Add &amp;Photographs…</source>
        <translation>写真を追加(&amp;P)…</translation>
    </message>
    <message>
        <source>Add a &amp;Video…</source>
        <translation>動画を追加(&amp;V)…</translation>
    </message>
    <message>
        <source>Undo</source>
        <translation>元に戻す</translation>
    </message>
    <message>
        <source>Redo</source>
        <translation>やり直す</translation>
    </message>
    <message>
        <source>Add Photographs</source>
        <translation>写真を追加</translation>
    </message>
    <message>
        <source>Add a Video</source>
        <translation>動画を追加</translation>
    </message>
    <message>
        <source>Remove Views</source>
        <translation>ビューを削除</translation>
    </message>
    <message>
        <source>%1 of %2 positions, %3% covered</source>
        <translation>%2 か所中 %1 か所、カバー率 %3%</translation>
    </message>
    <message>
        <source>Add ten or more views of the board.</source>
        <translation>ボードのビューを 10 枚以上追加してください。</translation>
    </message>
    <message>
        <source>That is enough. Go on to the result.</source>
        <translation>これで十分です。結果に進んでください。</translation>
    </message>
    <message>
        <source>The board is not seen.</source>
        <translation>ボードが写っていません。</translation>
    </message>
    <message>
        <source>Hold it still.</source>
        <translation>静止させてください。</translation>
    </message>
    <message>
        <source>The board is blurred. Give it more light, or hold it in focus. If it never gets sharper, press Take Now.</source>
        <translation>ボードがぼけています。もっと明るくするか、ピントの合う位置に構えてください。改善しない場合は「今すぐ撮影」を押してください。</translation>
    </message>
    <message>
        <source>There is a view like this already.</source>
        <translation>同じようなビューがすでにあります。</translation>
    </message>
    <message>
        <source>This view is worth taking.</source>
        <translation>このビューは撮影する価値があります。</translation>
    </message>
    <message>
        <source>More views do no harm.</source>
        <translation>さらにビューを増やしてもかまいません。</translation>
    </message>
    <message>
        <source>A photograph like that would add most. You may go on without it.</source>
        <translation>そのような写真が最も効果的です。なくても先に進めます。</translation>
    </message>
</context>
<context>
    <name>penumbra::LensWizard</name>
    <message>
        <source>Camera Intrinsics</source>
        <translation>カメラ内部パラメーター</translation>
    </message>
    <message>
        <source>Import the Lens</source>
        <translation>レンズをインポート</translation>
    </message>
    <message>
        <source>Calibrate the Lens</source>
        <translation>レンズをキャリブレーション</translation>
    </message>
</context>
<context>
    <name>penumbra::LightingPanel</name>
    <message>
        <source>Show their difference</source>
        <translation>差分を表示</translation>
    </message>
    <message>
        <source>Click a light to solo, mute or trim it.</source>
        <translation>ライトをクリックすると、ソロ、ミュート、トリムを設定できます。</translation>
    </message>
    <message>
        <source>Selected light: %1%, %2° wide, on a real surface.</source>
        <translation>選択中のライト: %1%、幅 %2°、実物の面上。</translation>
    </message>
    <message>
        <source>Selected light: %1%, %2° wide, far away.</source>
        <translation>選択中のライト: %1%、幅 %2°、遠方。</translation>
    </message>
    <message>
        <source>Shadow maps cover %1% of the power.</source>
        <translation>シャドウマップは光量の %1% をカバーしています。</translation>
    </message>
    <message>
        <source>Light</source>
        <translation>ライト</translation>
    </message>
    <message>
        <source>The arrow keys step through the lights</source>
        <translation>矢印キーでライトを切り替えます</translation>
    </message>
    <message>
        <source>Trim</source>
        <translation>トリム</translation>
    </message>
    <message>
        <source>Multiplies this light&apos;s power</source>
        <translation>このライトの光量に掛ける倍率</translation>
    </message>
    <message>
        <source> ×</source>
        <translation> ×</translation>
    </message>
    <message>
        <source>Solo</source>
        <translation>ソロ</translation>
    </message>
    <message>
        <source>While any light is solo, the others are dark</source>
        <translation>ソロのライトがある間、ほかは消灯します</translation>
    </message>
    <message>
        <source>Mute</source>
        <translation>ミュート</translation>
    </message>
    <message>
        <source>Reset All Lights</source>
        <translation>全ライトをリセット</translation>
    </message>
    <message>
        <source>Quality</source>
        <translation>品質</translation>
    </message>
    <message>
        <source>The classic pipeline is on, under Finish. It has no further settings.</source>
        <translation>「仕上げ」でクラシックパイプラインがオンになっています。これ以外の設定はありません。</translation>
    </message>
    <message>
        <source>%1 px</source>
        <translation>%1 px</translation>
    </message>
    <message>
        <source>Map size</source>
        <translation>マップサイズ</translation>
    </message>
    <message>
        <source>The side of an object&apos;s largest shadow map</source>
        <translation>オブジェクトの最大のシャドウマップの一辺</translation>
    </message>
    <message>
        <source>Softness</source>
        <translation>柔らかさ</translation>
    </message>
    <message>
        <source>Scales the width of every light; 1 is true to the probe</source>
        <translation>すべてのライトの幅の倍率。1 でプローブどおりです</translation>
    </message>
    <message>
        <source>Layer scale</source>
        <translation>レイヤー倍率</translation>
    </message>
    <message>
        <source>Pixels of the virtual layer to one of the video</source>
        <translation>映像 1 ピクセルあたりの仮想レイヤーのピクセル数</translation>
    </message>
    <message>
        <source>Soft light</source>
        <translation>ソフトライト</translation>
    </message>
    <message>
        <source>How finely soft light on real surfaces is computed</source>
        <translation>実物の面に当たるソフトライトを計算する細かさ</translation>
    </message>
    <message>
        <source>Every pixel</source>
        <translation>全ピクセル</translation>
    </message>
    <message>
        <source>Every 2nd pixel</source>
        <translation>2 ピクセルごと</translation>
    </message>
    <message>
        <source>Every 4th pixel</source>
        <translation>4 ピクセルごと</translation>
    </message>
    <message>
        <source>Every 8th pixel</source>
        <translation>8 ピクセルごと</translation>
    </message>
    <message>
        <source>Still objects</source>
        <translation>静止オブジェクト</translation>
    </message>
    <message>
        <source>How objects without an animation shade the site</source>
        <translation>アニメーションのないオブジェクトが現場に影を落とす方式</translation>
    </message>
    <message>
        <source>Shadow maps</source>
        <translation>シャドウマップ</translation>
    </message>
    <message>
        <source>Shadowing planes</source>
        <translation>シャドウプレーン</translation>
    </message>
    <message>
        <source>Bounce light off virtual objects</source>
        <translation>仮想オブジェクトからの間接光</translation>
    </message>
    <message>
        <source>Save…</source>
        <translation>保存…</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>削除</translation>
    </message>
    <message>
        <source>Preset</source>
        <translation>プリセット</translation>
    </message>
    <message>
        <source>Named settings, saved in the project</source>
        <translation>プロジェクトに保存される名前付きの設定</translation>
    </message>
    <message>
        <source>None</source>
        <translation>なし</translation>
    </message>
    <message>
        <source>Apply a Preset</source>
        <translation>プリセットを適用</translation>
    </message>
    <message>
        <source>Delete a Preset</source>
        <translation>プリセットを削除</translation>
    </message>
    <message>
        <source>Save a Preset</source>
        <translation>プリセットを保存</translation>
    </message>
    <message>
        <source>Name (a preset of the same name is replaced):</source>
        <translation>名前 (同名のプリセットは置き換えられます):</translation>
    </message>
    <message>
        <source>Split view</source>
        <translation>分割表示</translation>
    </message>
    <message>
        <source>Compare with</source>
        <translation>比較対象</translation>
    </message>
    <message>
        <source>Draws a second setting on the right. A snapshot keeps the settings as they are when it is chosen</source>
        <translation>右側を別の設定で描画します。スナップショットは、選択した時点の設定を保持します</translation>
    </message>
    <message>
        <source>Nothing</source>
        <translation>なし</translation>
    </message>
    <message>
        <source>Snapshot</source>
        <translation>スナップショット</translation>
    </message>
    <message>
        <source>Highest quality</source>
        <translation>最高品質</translation>
    </message>
</context>
<context>
    <name>penumbra::LiveBoard</name>
    <message>
        <source>Live view %1</source>
        <translation>ライブビュー %1</translation>
    </message>
    <message>
        <source>Take a View</source>
        <translation>ビューを撮影</translation>
    </message>
</context>
<context>
    <name>penumbra::LiveLoop</name>
    <message>
        <source>Preparing the scene</source>
        <translation>シーンを準備中</translation>
    </message>
    <message>
        <source>The renderer failed: %1</source>
        <translation>レンダラーでエラーが発生しました: %1</translation>
    </message>
    <message>
        <source>Undo the last change, or lower the quality.</source>
        <translation>直前の変更を元に戻すか、品質を下げてください。</translation>
    </message>
    <message>
        <source>Drawing the picture</source>
        <translation>画像を描画中</translation>
    </message>
</context>
<context>
    <name>penumbra::MainWindow</name>
    <message>
        <source>Steps</source>
        <translation>手順</translation>
    </message>
    <message>
        <source>Objects</source>
        <translation>オブジェクト</translation>
    </message>
    <message>
        <source>Warnings</source>
        <translation>警告</translation>
    </message>
    <message>
        <source>Inspector</source>
        <translation>詳細</translation>
    </message>
    <message>
        <source>Lighting</source>
        <translation>照明</translation>
    </message>
    <message>
        <source>Performance</source>
        <translation>パフォーマンス</translation>
    </message>
    <message>
        <source>Devices</source>
        <translation>機器</translation>
    </message>
    <message>
        <source>Daylight</source>
        <translation>昼光</translation>
    </message>
    <message>
        <source>Cues</source>
        <translation>キュー</translation>
    </message>
    <message>
        <source>Timeline</source>
        <translation>タイムライン</translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation>編集(&amp;E)</translation>
    </message>
    <message>
        <source>&amp;Undo</source>
        <translation>元に戻す(&amp;U)</translation>
    </message>
    <message>
        <source>&amp;Redo</source>
        <translation>やり直す(&amp;R)</translation>
    </message>
    <message>
        <source>&amp;Start the Show</source>
        <translation>ショーを開始(&amp;S)</translation>
    </message>
    <message>
        <source>The picture alone, on the full screen (F11); Esc leaves</source>
        <translation>映像だけを全画面で表示します (F11)。Esc で戻ります</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>表示(&amp;V)</translation>
    </message>
    <message>
        <source>&amp;Show</source>
        <translation>ショー(&amp;S)</translation>
    </message>
    <message>
        <source>Views</source>
        <translation>ビュー</translation>
    </message>
    <message>
        <source>%1[*] – Penumbra</source>
        <translation>%1[*] – Penumbra</translation>
    </message>
    <message>
        <source>Start Show</source>
        <translation>ショーを開始</translation>
    </message>
    <message>
        <source>Ne&amp;xt Panel</source>
        <translation>次のパネル(&amp;X)</translation>
    </message>
    <message>
        <source>Pre&amp;vious Panel</source>
        <translation>前のパネル(&amp;V)</translation>
    </message>
    <message>
        <source>Reset the &amp;Layout</source>
        <translation>レイアウトをリセット(&amp;L)</translation>
    </message>
</context>
<context>
    <name>penumbra::MarksPage</name>
    <message>
        <source>The model: click a corner, or drag to turn it</source>
        <translation>モデル: 角をクリック、ドラッグで回転</translation>
    </message>
    <message>
        <source>Fiducials</source>
        <translation>標定点</translation>
    </message>
    <message>
        <source>Add One by Its Coordinates</source>
        <translation>座標で追加</translation>
    </message>
    <message>
        <source>For a point that is no corner of the model</source>
        <translation>モデルの角ではない点に使います</translation>
    </message>
    <message>
        <source>Mark</source>
        <translation>マーク対象</translation>
    </message>
    <message>
        <source>Place</source>
        <translation>位置</translation>
    </message>
    <message>
        <source>X, Y and Z in metres</source>
        <translation>X、Y、Z (メートル)</translation>
    </message>
    <message>
        <source>Remove It</source>
        <translation>削除</translation>
    </message>
    <message>
        <source>With its marks in every picture</source>
        <translation>すべての画像にあるそのマークも削除します</translation>
    </message>
    <message>
        <source>Remove Fiducial</source>
        <translation>標定点を削除</translation>
    </message>
    <message>
        <source>Result</source>
        <translation>結果</translation>
    </message>
    <message>
        <source>The lens is known</source>
        <translation>レンズは既知</translation>
    </message>
    <message>
        <source>From a board, or as the project has it. Four fiducials then do</source>
        <translation>ボードで求めた値か、プロジェクトの値を使います。標定点は 4 点で足ります</translation>
    </message>
    <message>
        <source>The project&apos;s lens is for pictures of another size.</source>
        <translation>プロジェクトのレンズは別のサイズの画像用です。</translation>
    </message>
    <message>
        <source>Calibrate the lens first.</source>
        <translation>先にレンズをキャリブレーションしてください。</translation>
    </message>
    <message>
        <source>Add Fiducial</source>
        <translation>標定点を追加</translation>
    </message>
    <message>
        <source>No fiducial is chosen.</source>
        <translation>標定点が選択されていません。</translation>
    </message>
    <message>
        <source>Click a corner of the model first.</source>
        <translation>先にモデルの角をクリックしてください。</translation>
    </message>
    <message>
        <source>Mark Fiducial</source>
        <translation>標定点をマーク</translation>
    </message>
    <message>
        <source>The lens and the pose are as the project states them, and nothing has checked them.</source>
        <translation>レンズと姿勢はプロジェクトの指定値のままで、検証されていません。</translation>
    </message>
    <message>
        <source>Go on only if the model&apos;s edges lie on the real ones.</source>
        <translation>モデルのエッジが実物のエッジと重なる場合にのみ、先へ進んでください。</translation>
    </message>
    <message>
        <source>%1, not marked</source>
        <translation>%1、未マーク</translation>
    </message>
    <message>
        <source>%1, off by %2 px</source>
        <translation>%1、ずれ %2 px</translation>
    </message>
    <message>
        <source>Orange lines are the residuals, %1 times enlarged.</source>
        <translation>オレンジの線は、%1 倍に拡大した残差です。</translation>
    </message>
    <message>
        <source>%1, left out</source>
        <translation>%1、除外</translation>
    </message>
</context>
<context>
    <name>penumbra::ObjectsPanel</name>
    <message>
        <source>Virtual</source>
        <translation>仮想</translation>
    </message>
    <message>
        <source>Real</source>
        <translation>実物</translation>
    </message>
    <message>
        <source>Show %1</source>
        <translation>%1 を表示</translation>
    </message>
    <message>
        <source>Hide %1</source>
        <translation>%1 を非表示</translation>
    </message>
    <message>
        <source>Add a &amp;Virtual Object…</source>
        <translation>仮想オブジェクトを追加(&amp;V)…</translation>
    </message>
    <message>
        <source>Add a Real &amp;Model…</source>
        <translation>実物モデルを追加(&amp;M)…</translation>
    </message>
    <message>
        <source>Add a Level &amp;Floor</source>
        <translation>水平な床を追加(&amp;F)</translation>
    </message>
    <message>
        <source>&amp;Trace a Floor</source>
        <translation>床をトレース(&amp;T)</translation>
    </message>
    <message>
        <source>Trace a &amp;Wall</source>
        <translation>壁をトレース(&amp;W)</translation>
    </message>
    <message>
        <source>Trace a &amp;Box</source>
        <translation>ボックスをトレース(&amp;B)</translation>
    </message>
    <message>
        <source>Trace a &amp;Cylinder</source>
        <translation>円柱をトレース(&amp;C)</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>追加</translation>
    </message>
    <message>
        <source>&amp;Duplicate</source>
        <translation>複製(&amp;D)</translation>
    </message>
    <message>
        <source>R&amp;emove</source>
        <translation>削除(&amp;E)</translation>
    </message>
    <message>
        <source>Lights</source>
        <translation>ライト</translation>
    </message>
    <message>
        <source>Projectors</source>
        <translation>プロジェクター</translation>
    </message>
    <message>
        <source>Observers</source>
        <translation>観察者</translation>
    </message>
    <message>
        <source>Screen</source>
        <translation>画面</translation>
    </message>
    <message>
        <source>Mirror</source>
        <translation>鏡面</translation>
    </message>
    <message>
        <source>Objects</source>
        <translation>オブジェクト</translation>
    </message>
</context>
<context>
    <name>penumbra::OscServer</name>
    <message>
        <source>OSC is off: the project wants to %1. If you trust it, press Allow in the Cues panel, or give --allow-devices.</source>
        <translation>OSC はオフです。プロジェクトが次の操作を求めています: %1。信頼できる場合は、キューパネルで「許可」を押すか、--allow-devices を付けてください。</translation>
    </message>
    <message>
        <source>OSC listens on %1, port %2.</source>
        <translation>OSC は %1 のポート %2 で待ち受けています。</translation>
    </message>
    <message>
        <source>OSC cannot listen on %1, port %2: %3. It keeps trying.</source>
        <translation>OSC は %1 のポート %2 で待ち受けできません: %3。再試行を続けます。</translation>
    </message>
    <message>
        <source>OSC messages come faster than %1 a second, and some are dropped.</source>
        <translation>OSC メッセージが毎秒 %1 件を超えているため、一部を破棄しています。</translation>
    </message>
    <message>
        <source>A datagram from %1 holds no OSC message that can be used.</source>
        <translation>%1 からのデータグラムに、使用できる OSC メッセージがありません。</translation>
    </message>
    <message>
        <source>The OSC message %1 from %2 is unknown, or its arguments are.</source>
        <translation>%2 からの OSC メッセージ %1、またはその引数が不明です。</translation>
    </message>
</context>
<context>
    <name>penumbra::OutputWindow</name>
    <message>
        <source>None</source>
        <translation>なし</translation>
    </message>
    <message>
        <source>A window, to rehearse</source>
        <translation>ウィンドウ (リハーサル用)</translation>
    </message>
    <message>
        <source>%1 (not connected)</source>
        <translation>%1 (未接続)</translation>
    </message>
    <message>
        <source>%1 (%2 × %3)</source>
        <translation>%1 (%2 × %3)</translation>
    </message>
    <message>
        <source>%1 has no output.</source>
        <translation>%1 に出力が設定されていません。</translation>
    </message>
    <message>
        <source>Choose one in its inspector.</source>
        <translation>インスペクターで選択してください。</translation>
    </message>
    <message>
        <source>%1 is unplugged: there is no output called %2.</source>
        <translation>%1 が接続されていません: %2 という出力がありません。</translation>
    </message>
    <message>
        <source>Connect it and switch it on, or choose one of: %1.</source>
        <translation>接続して電源を入れるか、次から選択してください: %1。</translation>
    </message>
    <message>
        <source>%1 has a picture of %2 × %3, but its output is %4.</source>
        <translation>%1 の画像は %2 × %3 ですが、出力は %4 です。</translation>
    </message>
    <message>
        <source>Set the output to that resolution, or calibrate again. Until then the picture is stretched.</source>
        <translation>出力を画像の解像度に設定するか、キャリブレーションし直してください。それまでは画像が引き伸ばされます。</translation>
    </message>
</context>
<context>
    <name>penumbra::PerformancePanel</name>
    <message>
        <source>Use a Measured Setting</source>
        <translation>測定した設定を使用</translation>
    </message>
    <message>
        <source>Target</source>
        <translation>目標</translation>
    </message>
    <message>
        <source>The frame rate that the tuner and the governor hold</source>
        <translation>チューニングとガバナーが維持するフレームレート</translation>
    </message>
    <message>
        <source> fps</source>
        <translation> fps</translation>
    </message>
    <message>
        <source>Tune</source>
        <translation>チューニング</translation>
    </message>
    <message>
        <source>Measures settings on this machine and applies the best for the target</source>
        <translation>このマシンで各設定を測定し、目標に最適なものを適用します</translation>
    </message>
    <message>
        <source>Governor: hold the target while playing</source>
        <translation>ガバナー: 再生中に目標を維持</translation>
    </message>
    <message>
        <source>Lowers the map size, the soft light and the layer&apos;s scale when frames are late</source>
        <translation>フレームが遅れると、マップサイズ、ソフトライト、レイヤー倍率を下げます</translation>
    </message>
</context>
<context>
    <name>penumbra::PictureView</name>
    <message>
        <source>Picture</source>
        <translation>画像</translation>
    </message>
</context>
<context>
    <name>penumbra::PlaneBakePage</name>
    <message>
        <source>Ba&amp;ke</source>
        <translation>ベイク(&amp;K)</translation>
    </message>
    <message>
        <source>Bake</source>
        <translation>ベイク</translation>
    </message>
    <message>
        <source>Each plane gets a basis image for each light of a dome. Live, they are weighted by the sky of the moment, and the sun gets a sharper image of its own.</source>
        <translation>各プレーンに、ドームのライトごとの基底画像を作成します。ライブではその時点の空で重み付けし、太陽には専用のより鮮明な画像を使います。</translation>
    </message>
    <message>
        <source>All, weighted by the probe</source>
        <translation>すべて (プローブで重み付け)</translation>
    </message>
    <message>
        <source>One light of the dome</source>
        <translation>ドームのライト 1 つ</translation>
    </message>
    <message>
        <source>The shadows on the plane</source>
        <translation>プレーン上の影</translation>
    </message>
    <message>
        <source>Nothing is baked yet.</source>
        <translation>まだベイクされていません。</translation>
    </message>
    <message>
        <source>&amp;Plane</source>
        <translation>プレーン(&amp;P)</translation>
    </message>
    <message>
        <source>&amp;Lights</source>
        <translation>ライト(&amp;L)</translation>
    </message>
    <message>
        <source>&amp;Azimuth</source>
        <translation>方位角(&amp;A)</translation>
    </message>
    <message>
        <source>&amp;Elevation</source>
        <translation>仰角(&amp;E)</translation>
    </message>
    <message>
        <source>Baking the Shadowing Planes</source>
        <translation>シャドウプレーンをベイク中</translation>
    </message>
    <message>
        <source>Baked. %1</source>
        <translation>ベイクしました。%1</translation>
    </message>
    <message>
        <source>The bake holds under any sky and from any viewpoint. Bake again after moving a plane, a real part or an object without an animation.</source>
        <translation>ベイク結果はどんな空でも、どの視点からでも有効です。プレーン、実物パーツ、アニメーションのないオブジェクトを動かしたら、ベイクし直してください。</translation>
    </message>
    <message>
        <source>The bake was stopped.</source>
        <translation>ベイクを中止しました。</translation>
    </message>
    <message>
        <source>Press Bake to go on. The planes that were finished are kept.</source>
        <translation>続けるには「ベイク」を押してください。完了したプレーンは保持されています。</translation>
    </message>
</context>
<context>
    <name>penumbra::PlaneDraft</name>
    <message>
        <source>Reading the Models</source>
        <translation>モデルを読み込み中</translation>
    </message>
    <message>
        <source>Plane %1</source>
        <translation>プレーン %1</translation>
    </message>
    <message>
        <source>Propose Planes</source>
        <translation>プレーンを提案</translation>
    </message>
    <message>
        <source>Add a Plane</source>
        <translation>プレーンを追加</translation>
    </message>
    <message>
        <source>Remove a Plane</source>
        <translation>プレーンを削除</translation>
    </message>
</context>
<context>
    <name>penumbra::PlanePlacePage</name>
    <message>
        <source>Place the planes</source>
        <translation>プレーンの配置</translation>
    </message>
    <message>
        <source>Objects without an animation cast their shadows only on real surfaces that lie on a plane. Cover those that the camera will see.</source>
        <translation>アニメーションのないオブジェクトは、プレーンと重なる実物の面にだけ影を落とします。カメラに写る面を覆ってください。</translation>
    </message>
    <message>
        <source>Shadowing planes</source>
        <translation>シャドウプレーン</translation>
    </message>
    <message>
        <source>Plane</source>
        <translation>プレーン</translation>
    </message>
    <message>
        <source>Size</source>
        <translation>サイズ</translation>
    </message>
    <message>
        <source>Catches</source>
        <translation>受ける影</translation>
    </message>
    <message>
        <source>&amp;Undo</source>
        <translation>元に戻す(&amp;U)</translation>
    </message>
    <message>
        <source>Take back the last change</source>
        <translation>直前の変更を取り消します</translation>
    </message>
    <message>
        <source>&amp;Remove</source>
        <translation>削除(&amp;R)</translation>
    </message>
    <message>
        <source>Remove the selected plane</source>
        <translation>選択したプレーンを削除します</translation>
    </message>
    <message>
        <source>&amp;Propose</source>
        <translation>提案(&amp;P)</translation>
    </message>
    <message>
        <source>Replace the planes by one on each flat part of the site</source>
        <translation>現在のプレーンを置き換え、現場の平らな部分ごとに 1 枚ずつ配置します</translation>
    </message>
    <message>
        <source>&amp;Add</source>
        <translation>追加(&amp;A)</translation>
    </message>
    <message>
        <source>Add a plane where most of the shadows are missed</source>
        <translation>影を最も受け損ねている場所にプレーンを追加します</translation>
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
        <translation>シャドウプレーン</translation>
    </message>
    <message>
        <source>Bake the Shadowing Planes</source>
        <translation>シャドウプレーンをベイク</translation>
    </message>
</context>
<context>
    <name>penumbra::PresenterConsole</name>
    <message>
        <source>Presenter&apos;s Console</source>
        <translation>プレゼンターコンソール</translation>
    </message>
    <message>
        <source>The live picture</source>
        <translation>ライブ映像</translation>
    </message>
    <message>
        <source>Cues</source>
        <translation>キュー</translation>
    </message>
    <message>
        <source>Log</source>
        <translation>ログ</translation>
    </message>
    <message>
        <source>Previous</source>
        <translation>前へ</translation>
    </message>
    <message>
        <source>Page Up</source>
        <translation>Page Up</translation>
    </message>
    <message>
        <source>Next</source>
        <translation>次へ</translation>
    </message>
    <message>
        <source>Page Down</source>
        <translation>Page Down</translation>
    </message>
    <message>
        <source>Blackout</source>
        <translation>暗転</translation>
    </message>
    <message>
        <source>Freeze</source>
        <translation>フリーズ</translation>
    </message>
    <message>
        <source>Objects Off</source>
        <translation>オブジェクトオフ</translation>
    </message>
    <message>
        <source>Pause</source>
        <translation>一時停止</translation>
    </message>
    <message>
        <source>Space</source>
        <translation>Space</translation>
    </message>
    <message>
        <source>Loop</source>
        <translation>ループ</translation>
    </message>
    <message>
        <source>Screenshot</source>
        <translation>スクリーンショット</translation>
    </message>
    <message>
        <source>Record</source>
        <translation>録画</translation>
    </message>
    <message>
        <source>Leave</source>
        <translation>終了</translation>
    </message>
    <message>
        <source>Esc</source>
        <translation>Esc</translation>
    </message>
    <message>
        <source>No cues</source>
        <translation>キューなし</translation>
    </message>
    <message>
        <source>The audience sees black</source>
        <translation>観客の画面は暗転中</translation>
    </message>
    <message>
        <source>The audience sees a frozen picture</source>
        <translation>観客の画面はフリーズ中</translation>
    </message>
    <message>
        <source>Loading</source>
        <translation>読み込み中</translation>
    </message>
    <message>
        <source>Paused</source>
        <translation>一時停止中</translation>
    </message>
    <message>
        <source>Live</source>
        <translation>ライブ</translation>
    </message>
    <message>
        <source>%1 fps</source>
        <translation>%1 fps</translation>
    </message>
    <message>
        <source>next cue in %1 s</source>
        <translation>次のキューまで %1 秒</translation>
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
        <translation>プレビュー</translation>
    </message>
    <message>
        <source>Drag, or use the arrow keys, to walk round it</source>
        <translation>ドラッグまたは矢印キーで周囲から確認できます</translation>
    </message>
    <message>
        <source>Drawing…</source>
        <translation>描画中…</translation>
    </message>
    <message>
        <source>The mug is 10 cm high.</source>
        <translation>マグカップの高さは 10 cm です。</translation>
    </message>
    <message>
        <source>The person is 1.75 m tall.</source>
        <translation>人物の身長は 1.75 m です。</translation>
    </message>
    <message>
        <source>The bus is 12 m long.</source>
        <translation>バスの長さは 12 m です。</translation>
    </message>
    <message>
        <source>%1 A square is %2.</source>
        <translation>%1 1 マスは %2 です。</translation>
    </message>
    <message>
        <source>Up, %1</source>
        <translation>上、%1</translation>
    </message>
</context>
<context>
    <name>penumbra::ProbeDraft</name>
    <message>
        <source>Making the Probe</source>
        <translation>プローブを作成中</translation>
    </message>
    <message>
        <source>The probe is not turned to the site, so shadows may fall the wrong way.</source>
        <translation>プローブの方位が現場に合っていないため、影の向きが正しくならないことがあります。</translation>
    </message>
    <message>
        <source>Match it to the video, or click fixpoints in it.</source>
        <translation>映像と照合するか、プローブ内で基準点をクリックしてください。</translation>
    </message>
    <message>
        <source>Its exposure is not matched to the video, so objects may be too bright or too dark.</source>
        <translation>露出が映像に合っていないため、オブジェクトが明るすぎたり暗すぎたりすることがあります。</translation>
    </message>
    <message>
        <source>The probe&apos;s heading is set.</source>
        <translation>プローブの方位は設定済みです。</translation>
    </message>
    <message>
        <source>Its exposure is set.</source>
        <translation>露出は設定済みです。</translation>
    </message>
    <message>
        <source>It is in the video&apos;s units.</source>
        <translation>映像と同じ単位になっています。</translation>
    </message>
    <message>
        <source>The work was stopped.</source>
        <translation>処理を中止しました。</translation>
    </message>
    <message>
        <source>Try again when you are ready.</source>
        <translation>準備ができたら再試行してください。</translation>
    </message>
    <message>
        <source>The file does not hold a sweep.</source>
        <translation>このファイルにはスイープが含まれていません。</translation>
    </message>
    <message>
        <source>Sweep again.</source>
        <translation>もう一度スイープしてください。</translation>
    </message>
</context>
<context>
    <name>penumbra::ProbeFinishPage</name>
    <message>
        <source>Result</source>
        <translation>結果</translation>
    </message>
    <message>
        <source>The probe is now level with the site and in the video&apos;s units: at 0 stops it should look as the video does.</source>
        <translation>プローブは現場と水平が合い、映像と同じ単位になりました。0 段で映像と同じように見えるはずです。</translation>
    </message>
    <message>
        <source>Folder for the OpenEXR file</source>
        <translation>OpenEXR ファイルのフォルダー</translation>
    </message>
    <message>
        <source>C&amp;hoose…</source>
        <translation>選択(&amp;H)…</translation>
    </message>
    <message>
        <source>Folder for the Probe</source>
        <translation>プローブのフォルダー</translation>
    </message>
    <message>
        <source>It gets a new name there, so no earlier probe is lost. The photographs stay where they are.</source>
        <translation>新しい名前で保存するため、以前のプローブは失われません。写真は元の場所に残ります。</translation>
    </message>
    <message>
        <source>The folder&apos;s whole path is needed.</source>
        <translation>フォルダーのフルパスが必要です。</translation>
    </message>
    <message>
        <source>Choose a folder for the probe.</source>
        <translation>プローブのフォルダーを選択してください。</translation>
    </message>
    <message>
        <source>Writing the Probe</source>
        <translation>プローブを書き出し中</translation>
    </message>
    <message>
        <source>Make the Light Probe</source>
        <translation>ライトプローブを作成</translation>
    </message>
</context>
<context>
    <name>penumbra::ProbeFusePage</name>
    <message>
        <source>Fuse</source>
        <translation>スティッチ</translation>
    </message>
    <message>
        <source>No seam should show. Paint out the tripod and yourself, and restore any lamp that is clipped.</source>
        <translation>継ぎ目が見えないことを確認してください。三脚や撮影者を塗り消し、白飛びした光源があれば復元してください。</translation>
    </message>
    <message>
        <source>%1 x %2</source>
        <translation>%1 x %2</translation>
    </message>
    <message>
        <source>Change the Size</source>
        <translation>サイズを変更</translation>
    </message>
    <message>
        <source>Size</source>
        <translation>サイズ</translation>
    </message>
    <message>
        <source>Lens</source>
        <translation>レンズ</translation>
    </message>
    <message>
        <source>Equisolid</source>
        <translation>等立体角射影</translation>
    </message>
    <message>
        <source>Equidistant</source>
        <translation>等距離射影</translation>
    </message>
    <message>
        <source>Stereographic</source>
        <translation>立体射影</translation>
    </message>
    <message>
        <source>Calibrated, from a file…</source>
        <translation>キャリブレーション済み (ファイル)…</translation>
    </message>
    <message>
        <source>Calibrated, the project&apos;s</source>
        <translation>キャリブレーション済み (プロジェクト)</translation>
    </message>
    <message>
        <source>Projection</source>
        <translation>射影方式</translation>
    </message>
    <message>
        <source>Estimate</source>
        <translation>推定</translation>
    </message>
    <message>
        <source>Field of view</source>
        <translation>画角</translation>
    </message>
    <message>
        <source>a and b of 1 + a r² + b r⁴, with r = 1 at the rim</source>
        <translation>1 + a r² + b r⁴ の a と b。外周で r = 1</translation>
    </message>
    <message>
        <source>Vignetting</source>
        <translation>周辺減光</translation>
    </message>
    <message>
        <source>Paint out</source>
        <translation>塗り消し</translation>
    </message>
    <message>
        <source>Radius</source>
        <translation>半径</translation>
    </message>
    <message>
        <source>&amp;Where I Click</source>
        <translation>クリック位置(&amp;W)</translation>
    </message>
    <message>
        <source>The &amp;Tripod</source>
        <translation>三脚(&amp;T)</translation>
    </message>
    <message>
        <source>Paint Out the Tripod</source>
        <translation>三脚を塗り消す</translation>
    </message>
    <message>
        <source>C&amp;lear</source>
        <translation>クリア(&amp;L)</translation>
    </message>
    <message>
        <source>Clear the Paint</source>
        <translation>塗り消しをクリア</translation>
    </message>
    <message>
        <source>Restore clipped lamps from a grey card</source>
        <translation>白飛びした光源をグレーカードから復元</translation>
    </message>
    <message>
        <source>Click the &amp;Card</source>
        <translation>カードをクリック(&amp;C)</translation>
    </message>
    <message>
        <source>A matte card that lies face up near the camera, in the light of the clipped lamps</source>
        <translation>カメラの近くに上向きに置かれ、白飛びした光源に照らされているつや消しのカード</translation>
    </message>
    <message>
        <source>The card&apos;s reflectance</source>
        <translation>カードの反射率</translation>
    </message>
    <message>
        <source>Remo&amp;ve</source>
        <translation>削除(&amp;V)</translation>
    </message>
    <message>
        <source>Remove the Grey Card</source>
        <translation>グレーカードを削除</translation>
    </message>
    <message>
        <source>grey card</source>
        <translation>グレーカード</translation>
    </message>
    <message>
        <source>Load a Lens</source>
        <translation>レンズを読み込む</translation>
    </message>
    <message>
        <source>Calibrations (*.yml *.yaml *.xml *.json *.txt)</source>
        <translation>キャリブレーション (*.yml *.yaml *.xml *.json *.txt)</translation>
    </message>
    <message>
        <source>Choose the Projection</source>
        <translation>射影方式を選択</translation>
    </message>
    <message>
        <source>Paint Out</source>
        <translation>塗り消し</translation>
    </message>
    <message>
        <source>Mark the Grey Card</source>
        <translation>グレーカードを指定</translation>
    </message>
</context>
<context>
    <name>penumbra::ProbeMergePage</name>
    <message>
        <source>Merge</source>
        <translation>マージ</translation>
    </message>
    <message>
        <source>Look at each direction for ghosts and clipped lamps. If the circle is off the rim, drag its middle or its edge.</source>
        <translation>各方向でゴーストと白飛びした光源を確認してください。サークルが外周からずれている場合は、中心か縁をドラッグしてください。</translation>
    </message>
    <message>
        <source>Align exposures</source>
        <translation>各露出の位置を調整</translation>
    </message>
    <message>
        <source>Remove ghosts</source>
        <translation>ゴーストを除去</translation>
    </message>
    <message>
        <source> stops</source>
        <translation> 段</translation>
    </message>
    <message>
        <source>measured</source>
        <translation>測定</translation>
    </message>
    <message>
        <source>Filter</source>
        <translation>フィルター</translation>
    </message>
    <message>
        <source>Image circle: x, y, diameter</source>
        <translation>イメージサークル: x、y、直径</translation>
    </message>
    <message>
        <source>Fin&amp;d</source>
        <translation>検出(&amp;D)</translation>
    </message>
    <message>
        <source>Find the Circle</source>
        <translation>サークルを検出</translation>
    </message>
    <message>
        <source>Camera&apos;s response</source>
        <translation>カメラの応答曲線</translation>
    </message>
    <message>
        <source>Reco&amp;ver</source>
        <translation>推定(&amp;V)</translation>
    </message>
    <message>
        <source>Recover the Response</source>
        <translation>応答曲線を推定</translation>
    </message>
    <message>
        <source>&amp;Save…</source>
        <translation>保存(&amp;S)…</translation>
    </message>
    <message>
        <source>&amp;Load…</source>
        <translation>読み込み(&amp;L)…</translation>
    </message>
    <message>
        <source>Move the Circle</source>
        <translation>サークルを移動</translation>
    </message>
    <message>
        <source>Load a Response</source>
        <translation>応答曲線を読み込む</translation>
    </message>
    <message>
        <source>Tables (*.csv)</source>
        <translation>表 (*.csv)</translation>
    </message>
    <message>
        <source>There is no response to save.</source>
        <translation>保存できる応答曲線がありません。</translation>
    </message>
    <message>
        <source>Merge a bracket of photographs first.</source>
        <translation>先に写真のブラケットをマージしてください。</translation>
    </message>
    <message>
        <source>Save the Response</source>
        <translation>応答曲線を保存</translation>
    </message>
    <message>
        <source>No image circle was found.</source>
        <translation>イメージサークルが見つかりませんでした。</translation>
    </message>
    <message>
        <source>Drag the dashed one onto the rim, or go on and choose a calibrated lens.</source>
        <translation>破線のサークルを外周までドラッグするか、先に進んでキャリブレーション済みのレンズを選択してください。</translation>
    </message>
    <message>
        <source>Direction %1: %2</source>
        <translation>方向 %1: %2</translation>
    </message>
    <message>
        <source>Direction</source>
        <translation>方向</translation>
    </message>
    <message>
        <source>Centre and diameter</source>
        <translation>中心と直径</translation>
    </message>
</context>
<context>
    <name>penumbra::ProbePage</name>
    <message>
        <source>Try Again</source>
        <translation>再試行</translation>
    </message>
    <message>
        <source>Change a Number</source>
        <translation>数値を変更</translation>
    </message>
</context>
<context>
    <name>penumbra::ProbeRegisterPage</name>
    <message>
        <source>Register</source>
        <translation>位置合わせ</translation>
    </message>
    <message>
        <source>Say where the probe stood, and turn it until the site&apos;s edges lie on it. Then match its exposure to the video.</source>
        <translation>プローブの撮影位置を指定し、現場のエッジが重なるまで回転させてください。その後、露出を映像に合わせます。</translation>
    </message>
    <message>
        <source>Correct the position too</source>
        <translation>位置も補正</translation>
    </message>
    <message>
        <source>Show the site&apos;s edges</source>
        <translation>現場のエッジを表示</translation>
    </message>
    <message>
        <source> m</source>
        <translation> m</translation>
    </message>
    <message>
        <source>Stood at</source>
        <translation>撮影位置</translation>
    </message>
    <message>
        <source>While matching to the video, or from four fixpoints or more</source>
        <translation>映像との照合時、または基準点が 4 点以上あるとき</translation>
    </message>
    <message>
        <source>By the Video</source>
        <translation>映像から</translation>
    </message>
    <message>
        <source>By Fixpoints</source>
        <translation>基準点から</translation>
    </message>
    <message>
        <source>By Hand</source>
        <translation>手動</translation>
    </message>
    <message>
        <source>Match &amp;Exposure and White Balance</source>
        <translation>露出とホワイトバランスを合わせる(&amp;E)</translation>
    </message>
    <message>
        <source>Aim the camera at detail that the probe shows too, with nobody in view.</source>
        <translation>人が写らないようにして、プローブにも写っているディテールにカメラを向けてください。</translation>
    </message>
    <message>
        <source>The probe is compared with the first frame of the project&apos;s video.</source>
        <translation>プローブを、プロジェクトの映像の最初のフレームと比較します。</translation>
    </message>
    <message>
        <source>&amp;Match to the Video</source>
        <translation>映像と照合(&amp;M)</translation>
    </message>
    <message>
        <source>Heading</source>
        <translation>方位</translation>
    </message>
    <message>
        <source>Pitch</source>
        <translation>ピッチ</translation>
    </message>
    <message>
        <source>Roll</source>
        <translation>ロール</translation>
    </message>
    <message>
        <source>Of the middle of the map. The heading runs clockwise from north.</source>
        <translation>マップ中央の向きです。方位は北から時計回りです。</translation>
    </message>
    <message>
        <source> stops</source>
        <translation> 段</translation>
    </message>
    <message>
        <source>Exposure</source>
        <translation>露出</translation>
    </message>
    <message>
        <source>Red, blue</source>
        <translation>赤、青</translation>
    </message>
    <message>
        <source>Reading the Site</source>
        <translation>現場を読み込み中</translation>
    </message>
    <message>
        <source>Matching the Video</source>
        <translation>映像と照合中</translation>
    </message>
    <message>
        <source>Match the Video</source>
        <translation>映像と照合</translation>
    </message>
</context>
<context>
    <name>penumbra::ProbeSightings</name>
    <message>
        <source>Pick a corner here or in the list, then click it in the probe.</source>
        <translation>ここかリストで角を選び、プローブ内でその点をクリックしてください。</translation>
    </message>
    <message>
        <source>For&amp;get Click</source>
        <translation>クリックを消去(&amp;G)</translation>
    </message>
    <message>
        <source>Forget a Click</source>
        <translation>クリックを消去</translation>
    </message>
    <message>
        <source>%1: off by %2°</source>
        <translation>%1: ずれ %2°</translation>
    </message>
    <message>
        <source>Point %1</source>
        <translation>点 %1</translation>
    </message>
    <message>
        <source>Click a Fixpoint</source>
        <translation>基準点をクリック</translation>
    </message>
    <message>
        <source>%1, about here</source>
        <translation>%1、この付近</translation>
    </message>
    <message>
        <source>Fixpoints</source>
        <translation>基準点</translation>
    </message>
</context>
<context>
    <name>penumbra::ProbeSourcePage</name>
    <message>
        <source>Photographs</source>
        <translation>写真</translation>
    </message>
    <message>
        <source>Shoot a bracket in each direction from where the virtual objects will stand: manual mode, fixed white balance, 2 stops apart, down to where no lamp is white.</source>
        <translation>仮想オブジェクトを置く場所から、各方向をブラケット撮影してください。マニュアルモード、ホワイトバランス固定、2 段刻みで、白飛びする光源がなくなるまで露出を下げます。</translation>
    </message>
    <message>
        <source>Fish-eye brackets</source>
        <translation>魚眼のブラケット</translation>
    </message>
    <message>
        <source>Dual fish-eye frames</source>
        <translation>デュアル魚眼のフレーム</translation>
    </message>
    <message>
        <source>A mirror ball</source>
        <translation>ミラーボール</translation>
    </message>
    <message>
        <source>A cube map</source>
        <translation>キューブマップ</translation>
    </message>
    <message>
        <source>A lat-long map</source>
        <translation>緯度経度マップ</translation>
    </message>
    <message>
        <source>A sweep of the rig&apos;s camera</source>
        <translation>リグのカメラによるスイープ</translation>
    </message>
    <message>
        <source>Choose the Source</source>
        <translation>ソースを選択</translation>
    </message>
    <message>
        <source>Made from</source>
        <translation>作成元</translation>
    </message>
    <message>
        <source>Add &amp;Folder…</source>
        <translation>フォルダーを追加(&amp;F)…</translation>
    </message>
    <message>
        <source>Add Photographs</source>
        <translation>写真を追加</translation>
    </message>
    <message>
        <source>Add F&amp;iles…</source>
        <translation>ファイルを追加(&amp;I)…</translation>
    </message>
    <message>
        <source>Photograph the &amp;Simulated Site</source>
        <translation>模擬現場を撮影(&amp;S)</translation>
    </message>
    <message>
        <source>&amp;Move To</source>
        <translation>移動先(&amp;M)</translation>
    </message>
    <message>
        <source>Remo&amp;ve</source>
        <translation>削除(&amp;V)</translation>
    </message>
    <message>
        <source>Remove Photographs</source>
        <translation>写真を削除</translation>
    </message>
    <message>
        <source>Choose a photograph to see it.</source>
        <translation>写真を選択すると表示されます。</translation>
    </message>
    <message>
        <source>No camera is connected.</source>
        <translation>カメラが接続されていません。</translation>
    </message>
    <message>
        <source>Connect one in the Devices panel, or use photographs.</source>
        <translation>デバイスパネルで接続するか、写真を使ってください。</translation>
    </message>
    <message>
        <source>Exposure times that are missing: %1.</source>
        <translation>不足している露出時間: %1。</translation>
    </message>
    <message>
        <source>Double-click in the table to type them.</source>
        <translation>表をダブルクリックして入力してください。</translation>
    </message>
    <message>
        <source>One direction covers only half of the sphere.</source>
        <translation>1 方向では全球の半分しかカバーできません。</translation>
    </message>
    <message>
        <source>Add the opposite one.</source>
        <translation>反対の方向を追加してください。</translation>
    </message>
    <message>
        <source>Directions: %1. Photographs in use: %2.</source>
        <translation>方向: %1。使用中の写真: %2。</translation>
    </message>
    <message>
        <source>Adding Photographs</source>
        <translation>写真を追加中</translation>
    </message>
    <message>
        <source>Add Photographs or a Finished Map</source>
        <translation>写真または完成済みのマップを追加</translation>
    </message>
    <message>
        <source>Photographing the Simulated Site</source>
        <translation>模擬現場を撮影中</translation>
    </message>
    <message>
        <source>Photograph the Simulated Site</source>
        <translation>模擬現場を撮影</translation>
    </message>
    <message>
        <source>Move Photographs</source>
        <translation>写真を移動</translation>
    </message>
    <message>
        <source>Direction %1</source>
        <translation>方向 %1</translation>
    </message>
    <message>
        <source>A New Direction</source>
        <translation>新しい方向</translation>
    </message>
    <message>
        <source>Direction %1, Through a Filter</source>
        <translation>方向 %1、フィルター付き</translation>
    </message>
    <message>
        <source>Reading the Photograph</source>
        <translation>写真を読み込み中</translation>
    </message>
</context>
<context>
    <name>penumbra::ProbeSweepPage</name>
    <message>
        <source>Sweep</source>
        <translation>スイープ</translation>
    </message>
    <message>
        <source>The camera brackets one view after another. Keep the site empty and the light steady until it is done.</source>
        <translation>カメラがビューを順にブラケット撮影します。終わるまで現場を無人にし、光を一定に保ってください。</translation>
    </message>
    <message>
        <source>No view has been taken yet.</source>
        <translation>まだビューを撮影していません。</translation>
    </message>
    <message>
        <source>Let the head turn</source>
        <translation>雲台を自動で回す</translation>
    </message>
    <message>
        <source>Pan through</source>
        <translation>パンの範囲</translation>
    </message>
    <message>
        <source>Tilt from, to</source>
        <translation>チルトの下限、上限</translation>
    </message>
    <message>
        <source>&amp;Sweep</source>
        <translation>スイープ(&amp;S)</translation>
    </message>
    <message>
        <source>Or turn it by hand</source>
        <translation>または手で回す</translation>
    </message>
    <message>
        <source>Add This &amp;View</source>
        <translation>このビューを追加(&amp;V)</translation>
    </message>
    <message>
        <source>Start &amp;Again…</source>
        <translation>最初からやり直す(&amp;A)…</translation>
    </message>
    <message>
        <source>The pan-tilt head is not calibrated, so the views may not meet.</source>
        <translation>パン・チルト雲台がキャリブレーションされていないため、ビューがつながらないことがあります。</translation>
    </message>
    <message>
        <source>Calibrate it first.</source>
        <translation>先にキャリブレーションしてください。</translation>
    </message>
    <message>
        <source>Nothing of the sphere is covered yet.</source>
        <translation>全球のどこもまだカバーされていません。</translation>
    </message>
    <message>
        <source>Sweeping</source>
        <translation>スイープ中</translation>
    </message>
    <message>
        <source>Throw away the views that were taken?</source>
        <translation>撮影したビューを破棄しますか?</translation>
    </message>
    <message>
        <source>Start Again</source>
        <translation>最初からやり直す</translation>
    </message>
</context>
<context>
    <name>penumbra::ProbeView</name>
    <message>
        <source>The probe has not been read.</source>
        <translation>プローブは読み込まれていません。</translation>
    </message>
    <message>
        <source>shadow map</source>
        <translation>シャドウマップ</translation>
    </message>
    <message>
        <source>ambient</source>
        <translation>環境光</translation>
    </message>
    <message>
        <source>dark</source>
        <translation>消灯</translation>
    </message>
    <message>
        <source>Lights</source>
        <translation>ライト</translation>
    </message>
</context>
<context>
    <name>penumbra::ProbeWizard</name>
    <message>
        <source>HDR Light Probe</source>
        <translation>HDR ライトプローブ</translation>
    </message>
</context>
<context>
    <name>penumbra::ProjectorMarksPage</name>
    <message>
        <source>The Projector&apos;s Place</source>
        <translation>プロジェクターの位置</translation>
    </message>
    <message>
        <source>Let Gray codes find it. Or choose a fiducial, click in the projector&apos;s picture, and move the cross hair with the arrow keys until it lies on the real one.</source>
        <translation>グレイコードで位置を求めます。または、標定点を選んでプロジェクターの画像内をクリックし、十字線が実物の標定点に重なるまで矢印キーで動かしてください。</translation>
    </message>
    <message>
        <source>The projector&apos;s picture</source>
        <translation>プロジェクターの画像</translation>
    </message>
    <message>
        <source>What the camera sees</source>
        <translation>カメラの映像</translation>
    </message>
    <message>
        <source>Find It by Gray Codes</source>
        <translation>グレイコードで検出</translation>
    </message>
    <message>
        <source>The camera reads stripes on the real parts</source>
        <translation>カメラが実物パーツ上の縞を読み取ります</translation>
    </message>
    <message>
        <source>Project</source>
        <translation>投影内容</translation>
    </message>
    <message>
        <source>The model&apos;s edges, as a check</source>
        <translation>モデルのエッジ (確認用)</translation>
    </message>
    <message>
        <source>The cross hair</source>
        <translation>十字線</translation>
    </message>
    <message>
        <source>Take a New Picture</source>
        <translation>画像を撮り直す</translation>
    </message>
    <message>
        <source>Clear Its Marks</source>
        <translation>マークを消去</translation>
    </message>
    <message>
        <source>Clear Marks</source>
        <translation>マークを消去</translation>
    </message>
    <message>
        <source>Read Gray Codes</source>
        <translation>グレイコードを読み取る</translation>
    </message>
    <message>
        <source>Gray codes are no better than the camera&apos;s calibration, which is in doubt. Improve it, and read them again.</source>
        <translation>グレイコードの精度はカメラのキャリブレーションで決まりますが、その結果に疑いがあります。改善してから、もう一度読み取ってください。</translation>
    </message>
</context>
<context>
    <name>penumbra::RangeDialog</name>
    <message>
        <source>Numbered PNG pictures</source>
        <translation>連番 PNG 画像</translation>
    </message>
    <message>
        <source>Numbered OpenEXR pictures, linear</source>
        <translation>連番 OpenEXR 画像、リニア</translation>
    </message>
    <message>
        <source>Numbered OpenEXR layers for compositing</source>
        <translation>合成用の連番 OpenEXR レイヤー</translation>
    </message>
    <message>
        <source>Lossless video</source>
        <translation>ロスレス動画</translation>
    </message>
    <message>
        <source>H.264 video</source>
        <translation>H.264 動画</translation>
    </message>
    <message>
        <source>Export a Range of Frames</source>
        <translation>フレーム範囲をエクスポート</translation>
    </message>
    <message>
        <source>&amp;First frame, from 0</source>
        <translation>開始フレーム、0 から(&amp;F)</translation>
    </message>
    <message>
        <source>&amp;Last frame</source>
        <translation>終了フレーム(&amp;L)</translation>
    </message>
    <message>
        <source>&amp;Step</source>
        <translation>間隔(&amp;S)</translation>
    </message>
    <message>
        <source>2 takes every second frame</source>
        <translation>2 では 1 フレームおきになります</translation>
    </message>
    <message>
        <source>&amp;Write as</source>
        <translation>出力形式(&amp;W)</translation>
    </message>
    <message>
        <source>Renders the same frames of the project as it was last saved</source>
        <translation>最後に保存した状態のプロジェクトで、同じフレームをレンダリングします</translation>
    </message>
    <message>
        <source>On a f&amp;arm</source>
        <translation>レンダーファーム用(&amp;A)</translation>
    </message>
    <message>
        <source>Export…</source>
        <translation>エクスポート…</translation>
    </message>
    <message>
        <source>frame-####</source>
        <translation>frame-####</translation>
    </message>
    <message>
        <source>frames</source>
        <translation>フレーム</translation>
    </message>
</context>
<context>
    <name>penumbra::RecordingRow</name>
    <message>
        <source>Record Video and Poses</source>
        <translation>映像と姿勢を録画</translation>
    </message>
    <message>
        <source>take-%1</source>
        <translation>take-%1</translation>
    </message>
    <message>
        <source>Recording: %L1 s, %L2 frames, %L3 missed</source>
        <translation>録画中: %L1 秒、%L2 フレーム、欠落 %L3</translation>
    </message>
    <message>
        <source>Stop Re&amp;cording</source>
        <translation>録画を停止(&amp;C)</translation>
    </message>
    <message>
        <source>Re&amp;cord Video and Poses…</source>
        <translation>映像と姿勢を録画(&amp;C)…</translation>
    </message>
    <message>
        <source>Stop Recording</source>
        <translation>録画を停止</translation>
    </message>
    <message>
        <source>Record Video and Poses…</source>
        <translation>映像と姿勢を録画…</translation>
    </message>
    <message>
        <source>%L1 frames are in %2; %L3 were missed.</source>
        <translation>%L1 フレームを %2 に保存しました。欠落は %L3 フレームです。</translation>
    </message>
</context>
<context>
    <name>penumbra::ReflectanceBenchPage</name>
    <message>
        <source>Projector and Camera</source>
        <translation>プロジェクターとカメラ</translation>
    </message>
    <message>
        <source>Darken the room, and aim both at the real parts. One projector is measured at a time.</source>
        <translation>部屋を暗くし、両方を実物パーツに向けてください。プロジェクターは 1 台ずつ測定します。</translation>
    </message>
    <message>
        <source>The test shows what the camera sees.</source>
        <translation>テストすると、カメラの映像が表示されます。</translation>
    </message>
    <message>
        <source>Rehearse on the simulated rig</source>
        <translation>模擬リグでリハーサル</translation>
    </message>
    <message>
        <source>It stands in for both, and differs a little from what the project says</source>
        <translation>両方の代わりになります。プロジェクトの設定値とは少し異なります</translation>
    </message>
    <message>
        <source>Add a Projector</source>
        <translation>プロジェクターを追加</translation>
    </message>
    <message>
        <source>Camera</source>
        <translation>カメラ</translation>
    </message>
    <message>
        <source>Exposure</source>
        <translation>露出</translation>
    </message>
    <message>
        <source>From the project&apos;s own. It may change between captures</source>
        <translation>プロジェクトの露出との差。撮影ごとに変えてもかまいません</translation>
    </message>
    <message>
        <source>Frames</source>
        <translation>フレーム数</translation>
    </message>
    <message>
        <source>So many are averaged, against noise and a DLP&apos;s colour wheel</source>
        <translation>この枚数を平均して、ノイズと DLP のカラーホイールの影響を抑えます</translation>
    </message>
    <message>
        <source>Test, and Find Exposure and Delay</source>
        <translation>テストして露出と遅延を検出</translation>
    </message>
    <message>
        <source>The projector shows white and black</source>
        <translation>プロジェクターが白と黒を投影します</translation>
    </message>
    <message>
        <source>Next</source>
        <translation>次へ</translation>
    </message>
    <message>
        <source>Flat real parts do not tell a lens, and need a board</source>
        <translation>実物パーツが平らな場合はレンズが求まらないため、ボードが必要です</translation>
    </message>
    <message>
        <source>Projector</source>
        <translation>プロジェクター</translation>
    </message>
    <message>
        <source>Measure</source>
        <translation>測定対象</translation>
    </message>
    <message>
        <source>Output</source>
        <translation>出力</translation>
    </message>
    <message>
        <source>The projector takes its size</source>
        <translation>プロジェクターの画像サイズをこの出力に合わせます</translation>
    </message>
    <message>
        <source>Delay</source>
        <translation>遅延</translation>
    </message>
    <message>
        <source>From sending a picture until it is shown</source>
        <translation>画像を送ってから表示されるまでの時間</translation>
    </message>
    <message>
        <source>The project has no projector.</source>
        <translation>プロジェクトにプロジェクターがありません。</translation>
    </message>
    <message>
        <source>Add one.</source>
        <translation>追加してください。</translation>
    </message>
    <message>
        <source>No camera is connected.</source>
        <translation>カメラが接続されていません。</translation>
    </message>
    <message>
        <source>Connect one in the Devices panel, or rehearse on the simulated rig.</source>
        <translation>デバイスパネルで接続するか、模擬リグでリハーサルしてください。</translation>
    </message>
    <message>
        <source>The camera sees the projection, but its exposure is not locked.</source>
        <translation>カメラに投影は写っていますが、露出が固定されていません。</translation>
    </message>
    <message>
        <source>Lock the exposure, the gain and the white balance, in the Devices panel or on the camera.</source>
        <translation>デバイスパネルかカメラ本体で、露出、ゲイン、ホワイトバランスを固定してください。</translation>
    </message>
    <message>
        <source>The camera sees the projection. The exposure and the delay are set.</source>
        <translation>カメラに投影が写っています。露出と遅延を設定しました。</translation>
    </message>
    <message>
        <source>Add Projector</source>
        <translation>プロジェクターを追加</translation>
    </message>
    <message>
        <source>Choose Output</source>
        <translation>出力を選択</translation>
    </message>
    <message>
        <source>Find Exposure and Delay</source>
        <translation>露出と遅延を検出</translation>
    </message>
    <message>
        <source>Changing that drops the marks and the captures.</source>
        <translation>変更すると、マークと撮影結果は破棄されます。</translation>
    </message>
    <message>
        <source> stops</source>
        <translation> 段</translation>
    </message>
    <message>
        <source>What to do</source>
        <translation>作業内容</translation>
    </message>
    <message>
        <source>Calibrate on the real parts</source>
        <translation>実物の部品でキャリブレーションする</translation>
    </message>
    <message>
        <source>Find the lenses with a board first</source>
        <translation>先にボードでレンズを求める</translation>
    </message>
    <message>
        <source>Go straight to the captures</source>
        <translation>すぐに撮影へ進む</translation>
    </message>
    <message>
        <source>Choose one</source>
        <translation>選択してください</translation>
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
        <translation>ボードでレンズを求める</translation>
    </message>
    <message>
        <source>Stand a printed board still in the projector&apos;s light and the camera&apos;s view. Take five poses or more, tilted in different ways.</source>
        <translation>印刷したボードを、プロジェクターの光が当たり、カメラに写る位置に立てて静止させてください。さまざまな向きに傾けて、5 つ以上の姿勢を撮影します。</translation>
    </message>
    <message>
        <source>No pose has been taken.</source>
        <translation>姿勢はまだ撮影されていません。</translation>
    </message>
    <message>
        <source>Board</source>
        <translation>ボード</translation>
    </message>
    <message>
        <source>Inner corners and a square&apos;s side in metres, as for calibrate-lens</source>
        <translation>内側の交点の数とマスの一辺 (メートル)。calibrate-lens と同じ形式です</translation>
    </message>
    <message>
        <source>Take a Pose</source>
        <translation>姿勢を撮影</translation>
    </message>
    <message>
        <source>The projector shows its Gray codes</source>
        <translation>プロジェクターがグレイコードを投影します</translation>
    </message>
    <message>
        <source>Pose</source>
        <translation>姿勢</translation>
    </message>
    <message>
        <source>Remove This Pose</source>
        <translation>この姿勢を削除</translation>
    </message>
    <message>
        <source>Remove Pose</source>
        <translation>姿勢を削除</translation>
    </message>
    <message>
        <source>Camera: focal length %1 px, error %2 px
Projector: focal length %3 px, error %4 px</source>
        <translation>カメラ: 焦点距離 %1 px、誤差 %2 px
プロジェクター: 焦点距離 %3 px、誤差 %4 px</translation>
    </message>
    <message>
        <source>Take Pose</source>
        <translation>姿勢を撮影</translation>
    </message>
    <message>
        <source>%1, off by %2 px</source>
        <translation>%1、ずれ %2 px</translation>
    </message>
</context>
<context>
    <name>penumbra::ReflectanceCapturePage</name>
    <message>
        <source>Captures</source>
        <translation>撮影データ</translation>
    </message>
    <message>
        <source>Take the card and the cover away, and capture. For what is missed, turn the real parts, or go back and move the camera or choose another projector.</source>
        <translation>カードと覆いを外して撮影してください。写らない部分は、実物パーツを回すか、前に戻ってカメラを動かすか別のプロジェクターを選んで補います。</translation>
    </message>
    <message>
        <source>Nothing has been captured.</source>
        <translation>まだ何も撮影されていません。</translation>
    </message>
    <message>
        <source>Light</source>
        <translation>ライト</translation>
    </message>
    <message>
        <source>Scattered light is always computed and removed. Pieces leave less of it</source>
        <translation>散乱光は常に計算して除去します。分割すると、残る散乱光がさらに減ります</translation>
    </message>
    <message>
        <source>All at once</source>
        <translation>一括</translation>
    </message>
    <message>
        <source>In 2 × 2 pieces</source>
        <translation>2 × 2 分割</translation>
    </message>
    <message>
        <source>In 3 × 3 pieces</source>
        <translation>3 × 3 分割</translation>
    </message>
    <message>
        <source>In 4 × 4 pieces</source>
        <translation>4 × 4 分割</translation>
    </message>
    <message>
        <source>Parts turned</source>
        <translation>パーツの回転</translation>
    </message>
    <message>
        <source>All real parts, in degrees about the world&apos;s X, then Y, then Z</source>
        <translation>すべての実物パーツの回転 (度)。ワールドの X、Y、Z 軸の順です</translation>
    </message>
    <message>
        <source>Parts moved</source>
        <translation>パーツの移動</translation>
    </message>
    <message>
        <source>In metres, after the turn</source>
        <translation>回転後の移動量 (メートル)</translation>
    </message>
    <message>
        <source>Capture</source>
        <translation>撮影</translation>
    </message>
    <message>
        <source>Taken</source>
        <translation>撮影時刻</translation>
    </message>
    <message>
        <source>Show</source>
        <translation>表示</translation>
    </message>
    <message>
        <source>The reflectance</source>
        <translation>反射率</translation>
    </message>
    <message>
        <source>Its weight in the blend</source>
        <translation>ブレンドでの重み</translation>
    </message>
    <message>
        <source>Remove This Capture</source>
        <translation>この撮影データを削除</translation>
    </message>
    <message>
        <source>Remove Capture</source>
        <translation>撮影データを削除</translation>
    </message>
    <message>
        <source>Capture Reflectance</source>
        <translation>反射率を撮影</translation>
    </message>
    <message>
        <source>%1, under %2</source>
        <translation>%1: %2 で照射</translation>
    </message>
    <message>
        <source>The captures cover %1% of what the projectors light. Black in the picture was not measured.</source>
        <translation>撮影データはプロジェクターの照射範囲の %1% をカバーしています。画像の黒い部分は未測定です。</translation>
    </message>
    <message>
        <source>Capture %1: %2 %3</source>
        <translation>撮影データ %1: %2 %3</translation>
    </message>
</context>
<context>
    <name>penumbra::ReflectanceCardPage</name>
    <message>
        <source>The Projector&apos;s Light</source>
        <translation>プロジェクターの光</translation>
    </message>
    <message>
        <source>Lay a matte card of known reflectance flat on a modelled surface. Drag a rectangle within it in the picture, and measure.</source>
        <translation>反射率が既知のつや消しのカードを、モデル化した面に平らに置いてください。画像上でカードの内側に長方形をドラッグし、測定します。</translation>
    </message>
    <message>
        <source>Take a New Picture</source>
        <translation>画像を撮り直す</translation>
    </message>
    <message>
        <source>Card</source>
        <translation>カード</translation>
    </message>
    <message>
        <source>Its reflectance: 0.18 for a photographer&apos;s grey card, 0.9 for its white side</source>
        <translation>カードの反射率: 写真用グレーカードは 0.18、その白い面は 0.9</translation>
    </message>
    <message>
        <source>Measure Intensity and Response</source>
        <translation>強度と応答曲線を測定</translation>
    </message>
    <message>
        <source>For the black level, leave the card and cover the projector&apos;s lens.</source>
        <translation>黒レベルを測るには、カードはそのままにしてプロジェクターのレンズを覆ってください。</translation>
    </message>
    <message>
        <source>The Lens Is Covered: Measure</source>
        <translation>レンズを覆った状態で測定</translation>
    </message>
    <message>
        <source>Result, or as stated</source>
        <translation>結果または指定値</translation>
    </message>
    <message>
        <source>Intensity</source>
        <translation>強度</translation>
    </message>
    <message>
        <source>Red, green and blue: the irradiance from white at a metre</source>
        <translation>赤、緑、青: 白を投影したときの 1 メートル先の放射照度</translation>
    </message>
    <message>
        <source>Black level</source>
        <translation>黒レベル</translation>
    </message>
    <message>
        <source>As a share of white</source>
        <translation>白に対する割合</translation>
    </message>
    <message>
        <source>The card is not marked.</source>
        <translation>カードがマークされていません。</translation>
    </message>
    <message>
        <source>Drag a rectangle within it in the picture.</source>
        <translation>画像上でカードの内側に長方形をドラッグしてください。</translation>
    </message>
    <message>
        <source>Measure Card</source>
        <translation>カードを測定</translation>
    </message>
    <message>
        <source>Measure Black Level</source>
        <translation>黒レベルを測定</translation>
    </message>
    <message>
        <source>The intensity is as stated, and not what a card gave for this pose of the projector.</source>
        <translation>強度は指定値のままで、プロジェクターの現在の姿勢でカードから測定した値ではありません。</translation>
    </message>
    <message>
        <source>Every captured colour is too dark or too bright by as much as it is wrong.</source>
        <translation>強度がずれている分だけ、撮影した色がすべて暗く、または明るくなります。</translation>
    </message>
</context>
<context>
    <name>penumbra::ReflectanceDraft</name>
    <message>
        <source>Connect it, and on the first page choose its output and give it that output&apos;s size.</source>
        <translation>接続してから、最初のページで出力を選択し、画像サイズをその出力に合わせてください。</translation>
    </message>
    <message>
        <source>The project has no real model.</source>
        <translation>プロジェクトに実物モデルがありません。</translation>
    </message>
    <message>
        <source>Leave the wizard, and add a model of the real parts.</source>
        <translation>ウィザードを閉じて、実物パーツのモデルを追加してください。</translation>
    </message>
    <message>
        <source>No camera is connected.</source>
        <translation>カメラが接続されていません。</translation>
    </message>
    <message>
        <source>Connect one in the Devices panel, or rehearse on the simulated rig.</source>
        <translation>デバイスパネルで接続するか、模擬リグでリハーサルしてください。</translation>
    </message>
</context>
<context>
    <name>penumbra::ReflectancePage</name>
    <message>
        <source>The camera&apos;s picture</source>
        <translation>カメラの画像</translation>
    </message>
    <message>
        <source>The work was stopped.</source>
        <translation>処理を中止しました。</translation>
    </message>
    <message>
        <source>Nothing has changed.</source>
        <translation>変更はありません。</translation>
    </message>
</context>
<context>
    <name>penumbra::ReflectanceRelightPage</name>
    <message>
        <source>The Result</source>
        <translation>結果</translation>
    </message>
    <message>
        <source>Drag the lamp in the picture, or move it with the arrow keys. No shading or shadow of the projector&apos;s should be left in the colours.</source>
        <translation>画像内のランプをドラッグするか、矢印キーで動かしてください。プロジェクターによる陰影や影が色に残っていなければ正常です。</translation>
    </message>
    <message>
        <source>The real parts in their captured colours</source>
        <translation>撮影した色で表示した実物パーツ</translation>
    </message>
    <message>
        <source>Show</source>
        <translation>表示</translation>
    </message>
    <message>
        <source>Relit by a lamp</source>
        <translation>ランプで再照明</translation>
    </message>
    <message>
        <source>What is not covered</source>
        <translation>未カバーの範囲</translation>
    </message>
    <message>
        <source>Look towards</source>
        <translation>見る方向</translation>
    </message>
    <message>
        <source>°</source>
        <translation>°</translation>
    </message>
    <message>
        <source>Tilt</source>
        <translation>チルト</translation>
    </message>
    <message>
        <source>Lamp&apos;s depth</source>
        <translation>ランプの奥行き</translation>
    </message>
    <message>
        <source>0 is at the eye, and 1 as far as the middle of the real parts</source>
        <translation>0 は視点の位置、1 は実物パーツの中心までの距離です</translation>
    </message>
    <message>
        <source>Lamp</source>
        <translation>ランプ</translation>
    </message>
    <message>
        <source>The captures cover %1% of what the projectors light.</source>
        <translation>撮影データはプロジェクターの照射範囲の %1% をカバーしています。</translation>
    </message>
    <message>
        <source>What is not covered is shown striped, and keeps the model&apos;s own colour. Add captures from other sides.</source>
        <translation>カバーされていない部分は縞模様で表示され、モデル自体の色のままになります。別の方向からの撮影を追加してください。</translation>
    </message>
    <message>
        <source>A capture has a fault, which the previous page names.</source>
        <translation>問題のある撮影データがあります。詳細は前のページに表示されています。</translation>
    </message>
</context>
<context>
    <name>penumbra::ReflectanceWizard</name>
    <message>
        <source>Projector and Reflectance</source>
        <translation>プロジェクターと反射率</translation>
    </message>
    <message>
        <source>Capture Reflectance</source>
        <translation>反射率を撮影</translation>
    </message>
    <message>
        <source>This was a rehearsal. Replace the real projectors&apos; calibration and captures with the simulated ones?</source>
        <translation>これはリハーサルでした。実際のプロジェクターのキャリブレーションと撮影結果を、模擬のもので置き換えますか?</translation>
    </message>
</context>
<context>
    <name>penumbra::ResponsePlot</name>
    <message>
        <source>The camera&apos;s red, green and blue; the dotted line is sRGB.</source>
        <translation>カメラの赤、緑、青です。点線は sRGB です。</translation>
    </message>
    <message>
        <source>stops from grey (dotted: sRGB)</source>
        <translation>グレーからの段数 (点線: sRGB)</translation>
    </message>
    <message>
        <source>level</source>
        <translation>レベル</translation>
    </message>
</context>
<context>
    <name>penumbra::RigClicksPage</name>
    <message>
        <source>Clicks</source>
        <translation>クリック</translation>
    </message>
    <message>
        <source>&amp;Forget Click</source>
        <translation>クリックを消去(&amp;F)</translation>
    </message>
    <message>
        <source>Forget Click</source>
        <translation>クリックを消去</translation>
    </message>
    <message>
        <source>Picture on show</source>
        <translation>表示中の画像</translation>
    </message>
    <message>
        <source>&amp;Open a Photograph…</source>
        <translation>写真を開く(&amp;O)…</translation>
    </message>
    <message>
        <source>Open a Photograph</source>
        <translation>写真を開く</translation>
    </message>
    <message>
        <source>Use the &amp;Project&apos;s Picture</source>
        <translation>プロジェクトの画像を使用(&amp;P)</translation>
    </message>
    <message>
        <source>Re&amp;move Frame</source>
        <translation>フレームを削除(&amp;M)</translation>
    </message>
    <message>
        <source>Remove Frame</source>
        <translation>フレームを削除</translation>
    </message>
    <message>
        <source>Reading the Picture</source>
        <translation>画像を読み込み中</translation>
    </message>
    <message>
        <source>Add Frame</source>
        <translation>フレームを追加</translation>
    </message>
    <message>
        <source>Click Fixpoint</source>
        <translation>基準点をクリック</translation>
    </message>
    <message>
        <source>Move the Click on %1</source>
        <translation>%1 のクリックを移動</translation>
    </message>
    <message>
        <source>Live video</source>
        <translation>ライブ映像</translation>
    </message>
    <message>
        <source>Frame %1 (%2 clicked)</source>
        <translation>フレーム %1 (クリック %2 件)</translation>
    </message>
    <message>
        <source>Free&amp;ze</source>
        <translation>フリーズ(&amp;Z)</translation>
    </message>
    <message>
        <source>&amp;Live Again</source>
        <translation>ライブに戻る(&amp;L)</translation>
    </message>
    <message>
        <source>There is enough to solve. More clicks make the result more certain.</source>
        <translation>計算に必要な数がそろいました。クリックを増やすと結果がより確かになります。</translation>
    </message>
    <message>
        <source>Take one picture, and click in it each fixpoint that you can see. The arrow keys move the last click.</source>
        <translation>画像を 1 枚撮影し、見えている基準点をそれぞれクリックしてください。矢印キーで直前のクリックを動かせます。</translation>
    </message>
    <message>
        <source>Freeze a frame with Space, and click each fixpoint in it, out to the corners. The arrow keys move the last click. Do so in three directions.</source>
        <translation>Space でフレームをフリーズし、隅にあるものまで各基準点をクリックしてください。矢印キーで直前のクリックを動かせます。これを 3 方向で行います。</translation>
    </message>
</context>
<context>
    <name>penumbra::RigDelayPage</name>
    <message>
        <source>Delay</source>
        <translation>遅延</translation>
    </message>
    <message>
        <source>The video comes later than the tracker&apos;s readings. Unless that is made up for, the overlay runs ahead in a pan.</source>
        <translation>映像はトラッカーの読み取り値より遅れて届きます。補正しないと、パン中にオーバーレイが先行します。</translation>
    </message>
    <message>
        <source> ms</source>
        <translation> ms</translation>
    </message>
    <message>
        <source>&amp;Swing the Head to Check</source>
        <translation>雲台を振って確認(&amp;S)</translation>
    </message>
    <message>
        <source>Change the Delay</source>
        <translation>遅延を変更</translation>
    </message>
    <message>
        <source>&amp;Delay</source>
        <translation>遅延(&amp;D)</translation>
    </message>
    <message>
        <source>Face something with sharp detail that does not move. For five seconds the head will swing by 12 degrees either way.</source>
        <translation>ディテールのはっきりした動かないものに向けてください。雲台が 5 秒間、左右に 12 度ずつ振れます。</translation>
    </message>
    <message>
        <source>Face something with sharp detail that does not move. Press Measure, and for five seconds swing the camera left and right, about once a second.</source>
        <translation>ディテールのはっきりした動かないものに向けてください。「測定」を押し、5 秒間、約 1 秒に 1 回カメラを左右に振ってください。</translation>
    </message>
    <message>
        <source>&amp;Measure</source>
        <translation>測定(&amp;M)</translation>
    </message>
    <message>
        <source>With the right delay, the edges stay on the picture during a pan.</source>
        <translation>遅延が正しければ、パン中もエッジが画像からずれません。</translation>
    </message>
    <message>
        <source>Measuring the Delay</source>
        <translation>遅延を測定中</translation>
    </message>
    <message>
        <source>Measure the Delay</source>
        <translation>遅延を測定</translation>
    </message>
</context>
<context>
    <name>penumbra::RigFixpointsPage</name>
    <message>
        <source>Fixpoints</source>
        <translation>基準点</translation>
    </message>
    <message>
        <source>Click sharp corners on the model that the camera can see: left and right, high and low, near and distant. Hold Shift not to snap.</source>
        <translation>カメラから見えるモデルのはっきりした角を、左右、上下、遠近にわたってクリックしてください。Shift を押している間はスナップしません。</translation>
    </message>
    <message>
        <source>Re&amp;move</source>
        <translation>削除(&amp;M)</translation>
    </message>
    <message>
        <source>Remove Fixpoint</source>
        <translation>基準点を削除</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>名前</translation>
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
        <translation>その視準とクリックも削除します (Delete)</translation>
    </message>
    <message>
        <source>Import a Survey</source>
        <translation>測量データをインポート</translation>
    </message>
    <message>
        <source>&amp;Type One</source>
        <translation>手入力(&amp;T)</translation>
    </message>
    <message>
        <source>&amp;Import a Survey…</source>
        <translation>測量データをインポート(&amp;I)…</translation>
    </message>
    <message>
        <source>Add Fixpoint</source>
        <translation>基準点を追加</translation>
    </message>
    <message>
        <source>Change Fixpoint</source>
        <translation>基準点を変更</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is empty or already in use.</source>
        <translation>「%1」は空か、すでに使われています。</translation>
    </message>
    <message>
        <source>Give each fixpoint a name of its own.</source>
        <translation>基準点にはそれぞれ別の名前を付けてください。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a coordinate.</source>
        <translation>「%1」は座標ではありません。</translation>
    </message>
    <message>
        <source>Type metres as a plain number, below a million.</source>
        <translation>メートル単位で、100 万未満の数値だけを入力してください。</translation>
    </message>
    <message>
        <source>Fixpoints: %1. Four are the least, and ten or so are good.</source>
        <translation>基準点: %1。最低 4 点が必要で、10 点程度が適当です。</translation>
    </message>
</context>
<context>
    <name>penumbra::RigMonitor</name>
    <message>
        <source>No camera is connected.</source>
        <translation>カメラが接続されていません。</translation>
    </message>
</context>
<context>
    <name>penumbra::RigPage</name>
    <message>
        <source>Done, with warnings: %1.</source>
        <translation>完了しました。警告: %1 件。</translation>
    </message>
    <message>
        <source>&amp;Export rig.json…</source>
        <translation>rig.json をエクスポート(&amp;E)…</translation>
    </message>
    <message>
        <source>Export the Calibration</source>
        <translation>キャリブレーションをエクスポート</translation>
    </message>
    <message>
        <source>Exporting</source>
        <translation>エクスポート中</translation>
    </message>
    <message>
        <source>Tables (*.csv *.tsv *.txt)</source>
        <translation>表 (*.csv *.tsv *.txt)</translation>
    </message>
    <message>
        <source>Rig calibration (*.json)</source>
        <translation>リグのキャリブレーション (*.json)</translation>
    </message>
</context>
<context>
    <name>penumbra::RigResultPage</name>
    <message>
        <source>Result</source>
        <translation>結果</translation>
    </message>
    <message>
        <source>Each fixpoint is checked against a solve without it. The model&apos;s edges should lie on the real ones wherever the camera looks.</source>
        <translation>各基準点を、その点を除いた計算結果で検証します。カメラをどこに向けても、モデルのエッジが実物に重なるはずです。</translation>
    </message>
    <message>
        <source>Fixpoint</source>
        <translation>基準点</translation>
    </message>
    <message>
        <source>Seen in</source>
        <translation>観測元</translation>
    </message>
    <message>
        <source>Miss</source>
        <translation>ずれ</translation>
    </message>
    <message>
        <source>When left out</source>
        <translation>除外時</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>値</translation>
    </message>
    <message>
        <source>With its standard deviation</source>
        <translation>標準偏差付き</translation>
    </message>
    <message>
        <source>&amp;Live Video</source>
        <translation>ライブ映像(&amp;L)</translation>
    </message>
    <message>
        <source>Re&amp;move This One</source>
        <translation>この観測を削除(&amp;M)</translation>
    </message>
    <message>
        <source>Remove Observation</source>
        <translation>観測を削除</translation>
    </message>
    <message>
        <source>Observations</source>
        <translation>観測</translation>
    </message>
    <message>
        <source>Values</source>
        <translation>値</translation>
    </message>
    <message>
        <source>Cross hair</source>
        <translation>十字線</translation>
    </message>
    <message>
        <source>Frame %1</source>
        <translation>フレーム %1</translation>
    </message>
    <message>
        <source>%L1 px</source>
        <translation>%L1 px</translation>
    </message>
    <message>
        <source>out of view</source>
        <translation>視野外</translation>
    </message>
    <message>
        <source>does not fit</source>
        <translation>不整合</translation>
    </message>
</context>
<context>
    <name>penumbra::RigSetupPage</name>
    <message>
        <source>The camera</source>
        <translation>カメラ</translation>
    </message>
    <message>
        <source>This finds where the camera is, from fixpoints: places in the site whose coordinates are known.</source>
        <translation>基準点 (現場内の座標が既知の点) から、カメラの位置を求めます。</translation>
    </message>
    <message>
        <source>Find the focal length &amp;too</source>
        <translation>焦点距離も求める(&amp;T)</translation>
    </message>
    <message>
        <source>What to calibrate</source>
        <translation>キャリブレーションの対象</translation>
    </message>
    <message>
        <source>Lens</source>
        <translation>レンズ</translation>
    </message>
    <message>
        <source>For a lens that has no calibration. It needs six fixpoints or more, not all in one plane.</source>
        <translation>キャリブレーションしていないレンズ用です。同一平面上にない 6 点以上の基準点が必要です。</translation>
    </message>
    <message>
        <source>Earlier work</source>
        <translation>以前の作業</translation>
    </message>
    <message>
        <source>Change What to Calibrate</source>
        <translation>キャリブレーションの対象を変更</translation>
    </message>
    <message>
        <source>A camera on a pan-tilt &amp;head or a tracker</source>
        <translation>パン・チルト雲台またはトラッカー付きのカメラ(&amp;H)</translation>
    </message>
    <message>
        <source>A fi&amp;xed camera, from one picture</source>
        <translation>固定カメラ、1 枚の画像から(&amp;X)</translation>
    </message>
    <message>
        <source>Only the &amp;delay between video and tracker</source>
        <translation>映像とトラッカー間の遅延のみ(&amp;D)</translation>
    </message>
    <message>
        <source>The file holds no observations to solve from.</source>
        <translation>ファイルに、計算に使える観測がありません。</translation>
    </message>
    <message>
        <source>Import a file that calibrate-rig or this wizard wrote.</source>
        <translation>calibrate-rig またはこのウィザードが書き出したファイルをインポートしてください。</translation>
    </message>
    <message>
        <source>The file has another lens than the project.</source>
        <translation>ファイルのレンズがプロジェクトのものと異なります。</translation>
    </message>
    <message>
        <source>Finishing takes the file&apos;s.</source>
        <translation>完了するとファイルのレンズが適用されます。</translation>
    </message>
    <message>
        <source>Import &amp;Sightings…</source>
        <translation>視準をインポート(&amp;S)…</translation>
    </message>
    <message>
        <source>Import Sightings</source>
        <translation>視準をインポート</translation>
    </message>
    <message>
        <source>&amp;Import rig.json…</source>
        <translation>rig.json をインポート(&amp;I)…</translation>
    </message>
    <message>
        <source>Import a Calibration</source>
        <translation>キャリブレーションをインポート</translation>
    </message>
    <message>
        <source>Import C&amp;licks…</source>
        <translation>クリックをインポート(&amp;L)…</translation>
    </message>
    <message>
        <source>Import Clicks</source>
        <translation>クリックをインポート</translation>
    </message>
    <message>
        <source>&amp;Forget the Sightings and Clicks</source>
        <translation>視準とクリックを消去(&amp;F)</translation>
    </message>
    <message>
        <source>Forget the Sightings and Clicks</source>
        <translation>視準とクリックを消去</translation>
    </message>
    <message>
        <source>Find the Focal Length Too</source>
        <translation>焦点距離も求める</translation>
    </message>
    <message>
        <source>The focal length and the main distortion will be found from the clicks. A board gives a better lens.</source>
        <translation>焦点距離と主な歪みをクリックから求めます。ボードを使うほうが高精度です。</translation>
    </message>
    <message>
        <source>%1 × %2 pixels, with a focal length of %L3.</source>
        <translation>%1 × %2 ピクセル、焦点距離 %L3。</translation>
    </message>
    <message>
        <source>It seems not to be calibrated. Do that first, under Calibrate &gt; Camera Intrinsics.</source>
        <translation>キャリブレーションされていないようです。先に「キャリブレーション &gt; カメラ内部パラメーター」で行ってください。</translation>
    </message>
    <message>
        <source>The earlier clicks were in pictures of another size, and have been left out.</source>
        <translation>以前のクリックは別のサイズの画像のものだったため、除外しました。</translation>
    </message>
    <message>
        <source>The project has a tracker. Remove it in the Devices panel first.</source>
        <translation>プロジェクトにトラッカーがあります。先にデバイスパネルで外してください。</translation>
    </message>
    <message>
        <source>Fixpoints: %1. Sightings: %2. Clicks: %3.</source>
        <translation>基準点: %1。視準: %2。クリック: %3。</translation>
    </message>
</context>
<context>
    <name>penumbra::RigSightingsPage</name>
    <message>
        <source>Sightings</source>
        <translation>視準</translation>
    </message>
    <message>
        <source>Record &amp;Sighting</source>
        <translation>視準を記録(&amp;S)</translation>
    </message>
    <message>
        <source>&amp;Turn Near It</source>
        <translation>付近へ向ける(&amp;T)</translation>
    </message>
    <message>
        <source>&amp;Forget</source>
        <translation>消去(&amp;F)</translation>
    </message>
    <message>
        <source>Forget Sighting</source>
        <translation>視準を消去</translation>
    </message>
    <message>
        <source>Bring each fixpoint onto the cross hair and press Space. Click it or drag the picture to turn the head; the arrow keys step a pixel, or a tenth with Shift.</source>
        <translation>各基準点を十字線に合わせて Space を押してください。点をクリックするか画像をドラッグすると雲台が回ります。矢印キーで 1 ピクセル、Shift 併用で 1/10 ピクセルずつ動きます。</translation>
    </message>
    <message>
        <source>Turn the head until each fixpoint lies on the cross hair in the loupe, let go, and press Space.</source>
        <translation>ルーペ内で各基準点が十字線に重なるまで雲台を回し、手を離して Space を押してください。</translation>
    </message>
    <message>
        <source>Turns to where the sightings so far put the fixpoint. It needs four of them.</source>
        <translation>これまでの視準から推定した基準点の方向へ向けます。視準が 4 件必要です。</translation>
    </message>
    <message>
        <source>Waiting for the tracker…</source>
        <translation>トラッカーを待機中…</translation>
    </message>
    <message>
        <source>Pan %L1°, tilt %L2°: at rest</source>
        <translation>パン %L1°、チルト %L2°: 静止</translation>
    </message>
    <message>
        <source>Pan %L1°, tilt %L2°: not yet at rest</source>
        <translation>パン %L1°、チルト %L2°: 静止待ち</translation>
    </message>
    <message>
        <source>The tracker reads just as it did for &quot;%1&quot;.</source>
        <translation>トラッカーの読み取り値が「%1」のときと同じです。</translation>
    </message>
    <message>
        <source>Turn the head to the next fixpoint. If you did, the tracker is not following.</source>
        <translation>雲台を次の基準点に向けてください。向けたのであれば、トラッカーが追従していません。</translation>
    </message>
    <message>
        <source>Record Sighting</source>
        <translation>視準を記録</translation>
    </message>
</context>
<context>
    <name>penumbra::RigVideo</name>
    <message>
        <source>Waiting for the camera…</source>
        <translation>カメラを待機中…</translation>
    </message>
    <message>
        <source>No camera is connected. You can still work from photographs and tables.</source>
        <translation>カメラが接続されていません。写真と表を使って作業することはできます。</translation>
    </message>
</context>
<context>
    <name>penumbra::RigWizard</name>
    <message>
        <source>Pan-Tilt Fixpoints</source>
        <translation>パン・チルト基準点</translation>
    </message>
    <message>
        <source>This calibration is not fit for use. Put it into the project all the same?</source>
        <translation>このキャリブレーションは使用に適しません。それでもプロジェクトに適用しますか?</translation>
    </message>
    <message>
        <source>Set the Video&apos;s Delay</source>
        <translation>映像の遅延を設定</translation>
    </message>
    <message>
        <source>Calibrate from Fixpoints</source>
        <translation>基準点でキャリブレーション</translation>
    </message>
</context>
<context>
    <name>penumbra::RigWork</name>
    <message>
        <source>The solve did not finish.</source>
        <translation>計算が完了しませんでした。</translation>
    </message>
    <message>
        <source>Go back a page and come here again to repeat it.</source>
        <translation>やり直すには、1 ページ戻ってからこのページに進んでください。</translation>
    </message>
    <message>
        <source>Solving</source>
        <translation>計算中</translation>
    </message>
</context>
<context>
    <name>penumbra::ScreenKeeper</name>
    <message>
        <source>A show is running</source>
        <translation>ショーを実行中です</translation>
    </message>
</context>
<context>
    <name>penumbra::ShowControl</name>
    <message>
        <source>Blackout.</source>
        <translation>暗転しました。</translation>
    </message>
    <message>
        <source>The blackout ends.</source>
        <translation>暗転を解除しました。</translation>
    </message>
    <message>
        <source>The picture is frozen.</source>
        <translation>映像をフリーズしました。</translation>
    </message>
    <message>
        <source>The picture is live.</source>
        <translation>映像はライブです。</translation>
    </message>
    <message>
        <source>The virtual objects are off.</source>
        <translation>仮想オブジェクトをオフにしました。</translation>
    </message>
    <message>
        <source>The virtual objects are on.</source>
        <translation>仮想オブジェクトをオンにしました。</translation>
    </message>
    <message>
        <source>Paused.</source>
        <translation>一時停止しました。</translation>
    </message>
    <message>
        <source>Playing.</source>
        <translation>再生しています。</translation>
    </message>
    <message>
        <source>The cues loop.</source>
        <translation>キューをループします。</translation>
    </message>
    <message>
        <source>The cues wait to be stepped.</source>
        <translation>キューは手動で進めます。</translation>
    </message>
    <message>
        <source>The show begins: %1.</source>
        <translation>ショーを開始します: %1。</translation>
    </message>
    <message>
        <source>The log cannot be written to %1.</source>
        <translation>ログを %1 に書き込めません。</translation>
    </message>
    <message>
        <source>The show ends.</source>
        <translation>ショーを終了します。</translation>
    </message>
    <message>
        <source>Cue %1: %2</source>
        <translation>キュー %1: %2</translation>
    </message>
    <message>
        <source>%1 is shown.</source>
        <translation>%1 を表示しました。</translation>
    </message>
    <message>
        <source>%1 is hidden.</source>
        <translation>%1 を非表示にしました。</translation>
    </message>
</context>
<context>
    <name>penumbra::ShowMode</name>
    <message>
        <source>A screen was connected or removed.</source>
        <translation>画面が接続されたか、取り外されました。</translation>
    </message>
    <message>
        <source>Check Before the Show</source>
        <translation>ショー前の点検</translation>
    </message>
    <message>
        <source>The screen %1 is not connected, so another is used.</source>
        <translation>画面 %1 が接続されていないため、別の画面を使用します。</translation>
    </message>
</context>
<context>
    <name>penumbra::ShowOutput</name>
    <message>
        <source>No screenshot: the earlier ones are still being written.</source>
        <translation>スクリーンショットを撮れません: 前のものをまだ書き込み中です。</translation>
    </message>
    <message>
        <source>No screenshot: there is no picture yet.</source>
        <translation>スクリーンショットを撮れません: まだ画像がありません。</translation>
    </message>
    <message>
        <source>The screenshot is in %1.</source>
        <translation>スクリーンショットを %1 に保存しました。</translation>
    </message>
    <message>
        <source>No screenshot: %1</source>
        <translation>スクリーンショットを撮れません: %1</translation>
    </message>
    <message>
        <source>No recording: there is no picture yet.</source>
        <translation>録画できません: まだ画像がありません。</translation>
    </message>
    <message>
        <source>Recording to %1.</source>
        <translation>%1 に録画しています。</translation>
    </message>
    <message>
        <source>The recording failed: %1</source>
        <translation>録画に失敗しました: %1</translation>
    </message>
    <message>
        <source>The recording is in %1: %2 frames, and %3 that the encoder had no time for.</source>
        <translation>録画を %1 に保存しました: %2 フレーム。エンコードが間に合わなかったフレームは %3 です。</translation>
    </message>
</context>
<context>
    <name>penumbra::ShowcaseOutputs</name>
    <message>
        <source>%1 is not shown, since another device has the output %2.</source>
        <translation>出力 %2 を別のデバイスが使用しているため、%1 は表示されません。</translation>
    </message>
    <message>
        <source>Choose another for it, or for %1.</source>
        <translation>このデバイスか %1 に、別の出力を選択してください。</translation>
    </message>
    <message>
        <source>&amp;Outputs</source>
        <translation>出力(&amp;O)</translation>
    </message>
    <message>
        <source>Send the pictures to the projectors and the screens (Ctrl+9)</source>
        <translation>プロジェクターと画面に画像を送ります (Ctrl+9)</translation>
    </message>
    <message>
        <source>Its output: %1.</source>
        <translation>出力: %1。</translation>
    </message>
    <message>
        <source>%1 is shown only in a show, since its output is this window&apos;s screen.</source>
        <translation>%1 は、出力がこのウィンドウのある画面のため、ショー中にのみ表示されます。</translation>
    </message>
    <message>
        <source>Move this window to another screen.</source>
        <translation>このウィンドウを別の画面に移動してください。</translation>
    </message>
</context>
<context>
    <name>penumbra::SiteView</name>
    <message>
        <source>Reading the Site Model</source>
        <translation>現場モデルを読み込み中</translation>
    </message>
    <message>
        <source>Site model</source>
        <translation>現場モデル</translation>
    </message>
    <message>
        <source>Drag to orbit, drag with the right button to slide, and turn the wheel to go nearer.
0 shows the whole site, and Home returns to the camera.</source>
        <translation>ドラッグで回転、右ドラッグで平行移動、ホイールで接近します。
0 で現場全体を表示し、Home でカメラの視点に戻ります。</translation>
    </message>
    <message>
        <source>The project has no real geometry to show. Add the site&apos;s model to pick points on it.</source>
        <translation>プロジェクトに表示できる実物の形状がありません。点を選ぶには、現場のモデルを追加してください。</translation>
    </message>
    <message>
        <source>corner</source>
        <translation>角</translation>
    </message>
</context>
<context>
    <name>penumbra::StagePanel</name>
    <message>
        <source>Stage tools</source>
        <translation>ステージツール</translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <translation>%1 (%2)</translation>
    </message>
    <message>
        <source>Move</source>
        <translation>移動</translation>
    </message>
    <message>
        <source>Drag an arrow, a square or the object itself</source>
        <translation>矢印、四角、またはオブジェクト自体をドラッグします</translation>
    </message>
    <message>
        <source>Turn</source>
        <translation>回転</translation>
    </message>
    <message>
        <source>Drag a ring</source>
        <translation>リングをドラッグします</translation>
    </message>
    <message>
        <source>Scale</source>
        <translation>スケール</translation>
    </message>
    <message>
        <source>Drag a rod, or the middle for all axes</source>
        <translation>ロッドをドラッグします。中央なら全軸に適用します</translation>
    </message>
    <message>
        <source>Drop</source>
        <translation>接地</translation>
    </message>
    <message>
        <source>Rest the selection on the surface under it</source>
        <translation>選択したものを真下の面に載せます</translation>
    </message>
    <message>
        <source>Snap</source>
        <translation>スナップ</translation>
    </message>
    <message>
        <source>Only While Ctrl Is Held</source>
        <translation>Ctrl を押している間のみ</translation>
    </message>
    <message>
        <source>1 cm, 1°, 1%</source>
        <translation>1 cm、1°、1%</translation>
    </message>
    <message>
        <source>10 cm, 15°, 10%</source>
        <translation>10 cm、15°、10%</translation>
    </message>
    <message>
        <source>50 cm, 45°, 50%</source>
        <translation>50 cm、45°、50%</translation>
    </message>
    <message>
        <source>Look</source>
        <translation>視点</translation>
    </message>
    <message>
        <source>At the Selection</source>
        <translation>選択対象を見る</translation>
    </message>
    <message>
        <source>Fill the view with it</source>
        <translation>ビューいっぱいに表示します</translation>
    </message>
    <message>
        <source>At Everything</source>
        <translation>全体を見る</translation>
    </message>
    <message>
        <source>The whole site</source>
        <translation>現場全体</translation>
    </message>
    <message>
        <source>From the Top</source>
        <translation>上から</translation>
    </message>
    <message>
        <source>From the Front (South)</source>
        <translation>正面 (南) から</translation>
    </message>
    <message>
        <source>From the Side (East)</source>
        <translation>側面 (東) から</translation>
    </message>
    <message>
        <source>In Perspective</source>
        <translation>透視投影</translation>
    </message>
    <message>
        <source>Through the Real Parts</source>
        <translation>実物パーツを透かす</translation>
    </message>
    <message>
        <source>Make all of them translucent</source>
        <translation>すべて半透明にします</translation>
    </message>
    <message>
        <source>With the Lights</source>
        <translation>ライトを表示</translation>
    </message>
    <message>
        <source>Amber ones have shadow maps</source>
        <translation>オレンジ色のものはシャドウマップを持ちます</translation>
    </message>
    <message>
        <source>Select the Next</source>
        <translation>次を選択</translation>
    </message>
    <message>
        <source>Select the Previous</source>
        <translation>前を選択</translation>
    </message>
</context>
<context>
    <name>penumbra::StageView</name>
    <message>
        <source>Stage</source>
        <translation>ステージ</translation>
    </message>
    <message>
        <source>%1. Ctrl snaps, Esc cancels.</source>
        <translation>%1。Ctrl でスナップ、Esc でキャンセルします。</translation>
    </message>
    <message>
        <source>%1 has no handles for this tool.</source>
        <translation>%1 には、このツールのハンドルがありません。</translation>
    </message>
    <message>
        <source>Drag to orbit, right-drag to pan, wheel to zoom. Click to select.</source>
        <translation>ドラッグで回転、右ドラッグでパン、ホイールでズーム、クリックで選択します。</translation>
    </message>
    <message>
        <source>Without OpenGL the stage shows outlines only.</source>
        <translation>OpenGL がないため、ステージには輪郭だけを表示します。</translation>
    </message>
</context>
<context>
    <name>penumbra::StartCard</name>
    <message>
        <source>&amp;Outdoors, in daylight</source>
        <translation>屋外、昼光(&amp;O)</translation>
    </message>
    <message>
        <source>Where is the site?</source>
        <translation>現場はどこですか?</translation>
    </message>
    <message>
        <source>&amp;Indoors, in steady light</source>
        <translation>屋内、一定の照明(&amp;I)</translation>
    </message>
    <message>
        <source>Which kind of installation is it?</source>
        <translation>どの設置形態ですか?</translation>
    </message>
    <message>
        <source>A camera on a pan-tilt head</source>
        <translation>パン・チルト雲台のカメラ</translation>
    </message>
    <message>
        <source>It turns, and a tracker tells where it looks.</source>
        <translation>向きが変わり、トラッカーがその向きを伝えます。</translation>
    </message>
    <message>
        <source>A fixed camera</source>
        <translation>固定カメラ</translation>
    </message>
    <message>
        <source>It is live, and never moves.</source>
        <translation>ライブ映像で、カメラは動きません。</translation>
    </message>
    <message>
        <source>Recorded footage</source>
        <translation>収録済みの映像素材</translation>
    </message>
    <message>
        <source>A still, a video file or a sequence of pictures.</source>
        <translation>静止画、動画ファイル、または連番画像です。</translation>
    </message>
    <message>
        <source>Or look round first</source>
        <translation>または、まず見てみる</translation>
    </message>
    <message>
        <source>Open the Demo</source>
        <translation>デモを開く</translation>
    </message>
    <message>
        <source>Open a Project…</source>
        <translation>プロジェクトを開く…</translation>
    </message>
    <message>
        <source>Choose the Installation</source>
        <translation>設置形態を選択</translation>
    </message>
    <message>
        <source>A showcase</source>
        <translation>ショーケース</translation>
    </message>
    <message>
        <source>Projectors light real objects, seen through a half mirror.</source>
        <translation>プロジェクターで照らした実物を、ハーフミラー越しに見せます。</translation>
    </message>
</context>
<context>
    <name>penumbra::StatusBar</name>
    <message>
        <source>Frame %1 ms, %2 fps</source>
        <translation>フレーム %1 ms、%2 fps</translation>
    </message>
    <message>
        <source>Frame %1 ms</source>
        <translation>フレーム %1 ms</translation>
    </message>
    <message>
        <source>Governor: %1</source>
        <translation>ガバナー: %1</translation>
    </message>
</context>
<context>
    <name>penumbra::StepsList</name>
    <message>
        <source>Steps</source>
        <translation>手順</translation>
    </message>
    <message>
        <source>An arrow opens its wizard; a double click or Enter opens the next that is due.</source>
        <translation>矢印でそのウィザードを開きます。ダブルクリックか Enter で、次に必要なウィザードを開きます。</translation>
    </message>
</context>
<context>
    <name>penumbra::TimelinePanel</name>
    <message>
        <source> s</source>
        <translation> 秒</translation>
    </message>
    <message>
        <source>Playhead</source>
        <translation>再生ヘッド</translation>
    </message>
    <message>
        <source>The time of the playhead</source>
        <translation>再生ヘッドの時間</translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <translation>%1 (%2)</translation>
    </message>
    <message>
        <source>Previous Key</source>
        <translation>前のキー</translation>
    </message>
    <message>
        <source>Next Key</source>
        <translation>次のキー</translation>
    </message>
    <message>
        <source>Add a Key</source>
        <translation>キーを追加</translation>
    </message>
    <message>
        <source>Remove the Key</source>
        <translation>キーを削除</translation>
    </message>
    <message>
        <source>Loop the Keys</source>
        <translation>キーをループ</translation>
    </message>
    <message>
        <source>Loop</source>
        <translation>ループ</translation>
    </message>
    <message>
        <source>Next Easing</source>
        <translation>次のイージング</translation>
    </message>
    <message>
        <source>Easing</source>
        <translation>イージング</translation>
    </message>
    <message>
        <source>The pace from the key under the playhead to the next (E)</source>
        <translation>再生ヘッド位置のキーから次のキーまでの緩急 (E)</translation>
    </message>
    <message>
        <source>Step</source>
        <translation>ステップ移動</translation>
    </message>
    <message>
        <source>Nudge</source>
        <translation>微調整</translation>
    </message>
    <message>
        <source>Move the Key</source>
        <translation>キーを移動</translation>
    </message>
    <message>
        <source>Choose a Track</source>
        <translation>トラックを選択</translation>
    </message>
    <message>
        <source>Motions</source>
        <translation>モーション</translation>
    </message>
    <message>
        <source>Change %1</source>
        <translation>%1を変更</translation>
    </message>
    <message>
        <source>Zoom Out</source>
        <translation>縮小</translation>
    </message>
    <message>
        <source>Zoom In</source>
        <translation>拡大</translation>
    </message>
    <message>
        <source>Fit</source>
        <translation>全体表示</translation>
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
        <translation>%1 を追加</translation>
    </message>
    <message>
        <source>Click its top, above one of the points.</source>
        <translation>いずれかの点の真上で、上端をクリックしてください。</translation>
    </message>
    <message>
        <source>Click a corner of the floor.</source>
        <translation>床の角をクリックしてください。</translation>
    </message>
    <message>
        <source>Click the next corner, along an edge.</source>
        <translation>辺に沿って、次の角をクリックしてください。</translation>
    </message>
    <message>
        <source>Click the far edge.</source>
        <translation>向かい側の辺をクリックしてください。</translation>
    </message>
    <message>
        <source>Click one end of the wall, at its foot.</source>
        <translation>壁の一方の端を、下端でクリックしてください。</translation>
    </message>
    <message>
        <source>Click the other end, at its foot.</source>
        <translation>もう一方の端を、下端でクリックしてください。</translation>
    </message>
    <message>
        <source>Click a corner of the box, at its foot.</source>
        <translation>ボックスの底面の角をクリックしてください。</translation>
    </message>
    <message>
        <source>Click the next corner of its foot.</source>
        <translation>底面の次の角をクリックしてください。</translation>
    </message>
    <message>
        <source>Click a third corner of its foot.</source>
        <translation>底面の 3 つ目の角をクリックしてください。</translation>
    </message>
    <message>
        <source>Click the rim of the cylinder&apos;s foot, at the left.</source>
        <translation>円柱の底面の縁を、左側でクリックしてください。</translation>
    </message>
    <message>
        <source>Click that rim at the front.</source>
        <translation>その縁を手前でクリックしてください。</translation>
    </message>
    <message>
        <source>Click that rim at the right.</source>
        <translation>その縁を右側でクリックしてください。</translation>
    </message>
    <message>
        <source>The site is still being read.</source>
        <translation>現場をまだ読み込み中です。</translation>
    </message>
    <message>
        <source>That is above the horizon, or the camera&apos;s place is wrong.</source>
        <translation>そこは地平線より上か、カメラの位置が誤っています。</translation>
    </message>
    <message>
        <source>That would leave it without a size.</source>
        <translation>それではサイズがゼロになります。</translation>
    </message>
    <message>
        <source>%L1 m high</source>
        <translation>高さ %L1 m</translation>
    </message>
    <message>
        <source>%L1 m wide</source>
        <translation>幅 %L1 m</translation>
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
        <translation>Enter で追加して、サイズを数値で入力することもできます。Esc でキャンセルします。</translation>
    </message>
    <message>
        <source>Backspace takes a click back. Shift avoids corners. Esc cancels.</source>
        <translation>Backspace でクリックを 1 つ戻し、Shift で角へのスナップを止め、Esc でキャンセルします。</translation>
    </message>
</context>
<context>
    <name>penumbra::TrackView</name>
    <message>
        <source>Tracks</source>
        <translation>トラック</translation>
    </message>
    <message>
        <source>A key at %1 s. %2 to the next.</source>
        <translation>%1 秒のキー。次のキーまでは%2です。</translation>
    </message>
    <message>
        <source>Drag the end of the first cycle to change the speed. The inspector has the other settings.</source>
        <translation>最初のサイクルの終端をドラッグすると速度が変わります。ほかの設定はインスペクターにあります。</translation>
    </message>
    <message>
        <source>Double-click to add a key.</source>
        <translation>ダブルクリックでキーを追加します。</translation>
    </message>
    <message>
        <source>Change the Speed</source>
        <translation>速度を変更</translation>
    </message>
</context>
<context>
    <name>penumbra::TransportBar</name>
    <message>
        <source>Go to the Start</source>
        <translation>先頭へ移動</translation>
    </message>
    <message>
        <source>Centre the Head</source>
        <translation>雲台を中央に戻す</translation>
    </message>
    <message>
        <source>Pause</source>
        <translation>一時停止</translation>
    </message>
    <message>
        <source>Play</source>
        <translation>再生</translation>
    </message>
    <message>
        <source>The head is turned by %1° of pan and %2° of tilt</source>
        <translation>雲台の向きはパン %1°、チルト %2° です</translation>
    </message>
    <message>
        <source>%1 s</source>
        <translation>%1 秒</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>時間</translation>
    </message>
</context>
<context>
    <name>penumbra::TunePlot</name>
    <message>
        <source>fps (click a point to use it)</source>
        <translation>fps (点をクリックして適用)</translation>
    </message>
    <message>
        <source>error</source>
        <translation>誤差</translation>
    </message>
    <message>
        <source>Error against frame rate</source>
        <translation>フレームレートに対する誤差</translation>
    </message>
</context>
<context>
    <name>penumbra::ViewArea</name>
    <message>
        <source>Composite</source>
        <translation>合成</translation>
    </message>
    <message>
        <source>The finished picture</source>
        <translation>完成した画像</translation>
    </message>
    <message>
        <source>Video</source>
        <translation>映像</translation>
    </message>
    <message>
        <source>The video alone</source>
        <translation>映像のみ</translation>
    </message>
    <message>
        <source>Phantoms</source>
        <translation>ファントム</translation>
    </message>
    <message>
        <source>The real models, drawn over the video</source>
        <translation>映像に重ねて描いた実物モデル</translation>
    </message>
    <message>
        <source>Lights</source>
        <translation>ライト</translation>
    </message>
    <message>
        <source>The lights on the probe</source>
        <translation>プローブ上のライト</translation>
    </message>
    <message>
        <source>Ratio</source>
        <translation>比率</translation>
    </message>
    <message>
        <source>What the real pixels are multiplied by</source>
        <translation>実写のピクセルに掛ける係数</translation>
    </message>
    <message>
        <source>Albedo</source>
        <translation>アルベド</translation>
    </message>
    <message>
        <source>The real surfaces&apos; estimated albedo</source>
        <translation>実物の面の推定アルベド</translation>
    </message>
    <message>
        <source>Stage</source>
        <translation>ステージ</translation>
    </message>
    <message>
        <source>The site from any side, beside the picture (Ctrl+7)</source>
        <translation>任意の方向から見た現場を、画像の横に表示します (Ctrl+7)</translation>
    </message>
    <message>
        <source>Stage Alone</source>
        <translation>ステージのみ</translation>
    </message>
    <message>
        <source>Alone</source>
        <translation>単独</translation>
    </message>
    <message>
        <source>The stage without the picture (Ctrl+8)</source>
        <translation>画像なしでステージだけを表示します (Ctrl+8)</translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <translation>%1 (%2)</translation>
    </message>
    <message>
        <source>Seen</source>
        <translation>見え方</translation>
    </message>
    <message>
        <source>What an observer sees: projected light plus overlay</source>
        <translation>観察者からの見え方: 投影光とオーバーレイの合成</translation>
    </message>
    <message>
        <source>Overlay</source>
        <translation>オーバーレイ</translation>
    </message>
    <message>
        <source>What an observer&apos;s screen shows</source>
        <translation>観察者の画面に表示される画像</translation>
    </message>
    <message>
        <source>Projector</source>
        <translation>プロジェクター</translation>
    </message>
    <message>
        <source>What a projector is sent</source>
        <translation>プロジェクターに送られる画像</translation>
    </message>
    <message>
        <source>Shortfall</source>
        <translation>光量不足</translation>
    </message>
    <message>
        <source>Where the projectors cannot give enough light</source>
        <translation>プロジェクターの光量が足りない箇所</translation>
    </message>
</context>
<context>
    <name>penumbra::ViewpointChooser</name>
    <message>
        <source>Whose picture</source>
        <translation>表示対象</translation>
    </message>
    <message>
        <source>Whose picture is on screen</source>
        <translation>どの観察者またはプロジェクターの画像を表示するか</translation>
    </message>
    <message>
        <source>What %1 sees: projected light plus overlay</source>
        <translation>%1 からの見え方: 投影光とオーバーレイの合成</translation>
    </message>
    <message>
        <source>The screen of %1, before the mirror</source>
        <translation>%1 の画面 (ミラーで反射する前)</translation>
    </message>
    <message>
        <source>The overlay of %1</source>
        <translation>%1 のオーバーレイ</translation>
    </message>
    <message>
        <source>The picture of %1</source>
        <translation>%1 の画像</translation>
    </message>
    <message>
        <source>Red stripes: the projectors are too dim for %L1% of the real surfaces. Lower the virtual lights.
Blue dots: no projector reaches %L2%. The overlay draws those; another projector would light them.</source>
        <translation>赤い縞: 実物の面の %L1% でプロジェクターの光量が不足しています。仮想ライトを弱めてください。
青い点: %L2% にはどのプロジェクターの光も届かず、オーバーレイで描画します。プロジェクターを追加すれば照らせます。</translation>
    </message>
</context>
<context>
    <name>penumbra::Viewport</name>
    <message>
        <source>There is no video yet.
Work through the steps on the left, or choose File &gt; Open Demo.</source>
        <translation>まだ映像がありません。
左の手順を進めるか、「ファイル &gt; デモを開く」を選択してください。</translation>
    </message>
    <message>
        <source>Difference from %1, × %2</source>
        <translation>%1 との差分、× %2</translation>
    </message>
    <message>
        <source>%1: %2 ms</source>
        <translation>%1: %2 ms</translation>
    </message>
    <message>
        <source>Current</source>
        <translation>現在</translation>
    </message>
    <message>
        <source>RMS difference: %1 levels</source>
        <translation>RMS 差: %1 階調</translation>
    </message>
    <message>
        <source>Aim the Camera</source>
        <translation>カメラの向きを変更</translation>
    </message>
    <message>
        <source>%1
Work through the steps on the left, or choose File &gt; Open Demo.</source>
        <translation>%1
左の手順を進めるか、「ファイル &gt; デモを開く」を選択してください。</translation>
    </message>
    <message>
        <source>The live picture</source>
        <translation>ライブ映像</translation>
    </message>
</context>
<context>
    <name>penumbra::WarningsList</name>
    <message>
        <source>Warnings</source>
        <translation>警告</translation>
    </message>
    <message>
        <source>The file is missing.</source>
        <translation>ファイルが見つかりません。</translation>
    </message>
    <message>
        <source>Click here to find it.</source>
        <translation>ここをクリックして探してください。</translation>
    </message>
</context>
<context>
    <name>penumbra::Wizard</name>
    <message>
        <source>Leave the wizard, and lose what you did in it?</source>
        <translation>ウィザードを終了し、作業内容を破棄しますか?</translation>
    </message>
    <message>
        <source>&amp;Undo</source>
        <translation>元に戻す(&amp;U)</translation>
    </message>
    <message>
        <source>&amp;Redo</source>
        <translation>やり直す(&amp;R)</translation>
    </message>
    <message>
        <source>Recover</source>
        <translation>復元</translation>
    </message>
</context>
</TS>
