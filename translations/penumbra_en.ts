<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="en" sourcelanguage="en">
<context>
    <name>Pages</name>
    <message numerus="yes">
        <source>%n picture(s), starting with %1.</source>
        <translation>
            <numerusform>%n picture, starting with %1.</numerusform>
            <numerusform>%n pictures, starting with %1.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>ProjectStep</name>
    <message numerus="yes">
        <source>%n capture(s)</source>
        <translation>
            <numerusform>%n capture</numerusform>
            <numerusform>%n captures</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n plane(s)</source>
        <translation>
            <numerusform>%n plane</numerusform>
            <numerusform>%n planes</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Sequence of %n picture(s)</source>
        <translation>
            <numerusform>Sequence of %n picture</numerusform>
            <numerusform>Sequence of %n pictures</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n model(s)</source>
        <translation>
            <numerusform>%n model</numerusform>
            <numerusform>%n models</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n object(s)</source>
        <translation>
            <numerusform>%n object</numerusform>
            <numerusform>%n objects</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>ShowcaseSteps</name>
    <message numerus="yes">
        <source>%n model(s)</source>
        <translation>
            <numerusform>%n model</numerusform>
            <numerusform>%n models</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n light(s)</source>
        <translation>
            <numerusform>%n light</numerusform>
            <numerusform>%n lights</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n object(s)</source>
        <translation>
            <numerusform>%n object</numerusform>
            <numerusform>%n objects</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>penumbra::DeviceWatch</name>
    <message numerus="yes">
        <source>Lost %n time(s)</source>
        <translation>
            <numerusform>Lost %n time</numerusform>
            <numerusform>Lost %n times</numerusform>
        </translation>
    </message>
</context>
</TS>
