<sink><name>A File Sink</name><dataSet>Each</dataSet><delimiter>,</delimiter><format>LINE</format>
<sourceIds><string>tick</string><string>Weight</string></sourceIds>
<fileName>output/out.txt</fileName><addTimeStamp>true</addTimeStamp></sink>