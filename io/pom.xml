<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.lz78j</groupId>
    <artifactId>lz78j-parent</artifactId>
    <version>1.1.0</version>
  </parent>

  <artifactId>lz78j-io</artifactId>
  <description>Formats, detection, streams and the transcoder.</description>

  <dependencies>
    <dependency>
      <groupId>dev.lz78j</groupId>
      <artifactId>lz78j-codec</artifactId>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-compress</artifactId>
    </dependency>
    <dependency>
      <groupId>org.tukaani</groupId>
      <artifactId>xz</artifactId>
    </dependency>
    <dependency>
      <groupId>io.netty</groupId>
      <artifactId>netty-buffer</artifactId>
      <optional>true</optional>
    </dependency>
    <dependency>
      <groupId>com.github.luben</groupId>
      <artifactId>zstd-jni</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>at.yawk.lz4</groupId>
      <artifactId>lz4-java</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <profiles>
    <!-- mvn verify -Pold-hosts reads every LZMA format again, with older releases of XZ for Java. -->
    <profile>
      <id>old-hosts</id>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-surefire-plugin</artifactId>
            <executions>
              <execution>
                <id>xz-1.8</id>
                <goals>
                  <goal>test</goal>
                </goals>
                <configuration>
                  <reportNameSuffix>xz-1.8</reportNameSuffix>
                  <test>Xz*Test,*Lzma*Test,RepackerZipTest</test>
                  <classpathDependencyExcludes>org.tukaani:xz</classpathDependencyExcludes>
                  <additionalClasspathDependencies>
                    <dependency>
                      <groupId>org.tukaani</groupId>
                      <artifactId>xz</artifactId>
                      <version>1.8</version>
                    </dependency>
                  </additionalClasspathDependencies>
                </configuration>
              </execution>
              <execution>
                <id>xz-1.11</id>
                <goals>
                  <goal>test</goal>
                </goals>
                <configuration>
                  <reportNameSuffix>xz-1.11</reportNameSuffix>
                  <test>Xz*Test,*Lzma*Test,RepackerZipTest</test>
                  <classpathDependencyExcludes>org.tukaani:xz</classpathDependencyExcludes>
                  <additionalClasspathDependencies>
                    <dependency>
                      <groupId>org.tukaani</groupId>
                      <artifactId>xz</artifactId>
                      <version>1.11</version>
                    </dependency>
                  </additionalClasspathDependencies>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
