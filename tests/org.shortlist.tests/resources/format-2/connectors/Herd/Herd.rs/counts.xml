<sink><name>A File Sink</name><dataSet>All</dataSet><delimiter>,</delimiter><format>LINE</format>
<sourceIds><string>tick</string><string>Herd Size</string><string>Runs Here</string></sourceIds>
<fileName>output/out.txt</fileName><addTimeStamp>true</addTimeStamp></sink>