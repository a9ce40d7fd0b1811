<?xml version="1.0" encoding="UTF-8"?>
<!DOCTYPE module PUBLIC "-//Checkstyle//DTD Checkstyle Configuration 1.3//EN"
  "https://checkstyle.org/dtds/configuration_1_3.dtd">
<!-- Layout is google-java-format's job. These rules cover what a formatter cannot mend. -->
<module name="Checker">
  <property name="charset" value="UTF-8"/>
  <property name="fileExtensions" value="java"/>

  <module name="FileLength">
    <property name="max" value="400"/>
  </module>
  <module name="SuppressionSingleFilter">
    <property name="files" value="[/\\]org\.shortlist\.(ui\.)?tests[/\\]"/>
    <property name="checks" value="MissingJavadoc"/>
  </module>

  <module name="TreeWalker">
    <!-- Names -->
    <module name="PackageName">
      <property name="format" value="^[a-z]+(\.[a-z][a-z0-9]*)*$"/>
    </module>
    <module name="TypeName"/>
    <module name="OuterTypeFilename"/>
    <module name="OneTopLevelClass"/>
    <module name="MethodName"/>
    <module name="ConstantName"/>
    <module name="MemberName"/>
    <module name="ParameterName"/>
    <module name="LambdaParameterName"/>
    <module name="LocalVariableName"/>
    <module name="LocalFinalVariableName"/>
    <module name="PatternVariableName"/>
    <module name="RecordComponentName"/>

    <!-- Imports -->
    <module name="AvoidStarImport"/>
    <module name="RedundantImport"/>
    <module name="UnusedImports"/>
    <module name="IllegalImport"/>

    <!-- Blocks and statements -->
    <module name="NeedBraces"/>
    <module name="EmptyStatement"/>
    <module name="EmptyCatchBlock"/>
    <module name="FallThrough"/>
    <module name="DefaultComesLast"/>
    <module name="MultipleVariableDeclarations"/>
    <module name="SimplifyBooleanExpression"/>
    <module name="SimplifyBooleanReturn"/>
    <module name="StringLiteralEquality"/>

    <!-- Declarations -->
    <module name="ModifierOrder"/>
    <module name="ArrayTypeStyle"/>
    <module name="UpperEll"/>
    <module name="EqualsHashCode"/>
    <module name="CovariantEquals"/>
    <module name="NoFinalizer"/>

    <!-- Javadoc: every public type, and every public method of the exported API -->
    <module name="MissingJavadocType"/>
    <module name="MissingJavadocMethod">
      <property name="id" value="ApiJavadoc"/>
      <property name="tokens" value="METHOD_DEF"/>
    </module>
    <module name="SuppressionXpathSingleFilter">
      <property name="id" value="ApiJavadoc"/>
      <property name="files" value="[/\\](internal|org\.shortlist\.lab)[/\\]"/>
    </module>
    <module name="InvalidJavadocPosition"/>

    <!-- Mistakes that users would see -->
    <module name="RegexpSinglelineJava">
      <property name="format" value="\.printStackTrace\(\s*\)"/>
      <property name="ignoreComments" value="true"/>
      <property name="message" value="Report or log the failure; users never see a stack trace."/>
    </module>
    <module name="RegexpSinglelineJava">
      <property name="format" value="\.to(Lower|Upper)Case\(\)"/>
      <property name="ignoreComments" value="true"/>
      <property name="message" value="Name a locale, usually Locale.ROOT."/>
    </module>
  </module>
</module>
