# For the APKs and the self-contained AAR of `widgeon build`, whose runtime is shrunk once, before any manifest exists.
-keep class dev.widgeon.runtime.screens.** extends android.app.Activity { <init>(); }
-keep class dev.widgeon.runtime.** extends android.app.Service { <init>(); }
-keep class dev.widgeon.runtime.** extends android.content.BroadcastReceiver { <init>(); }

# Names cost a few kilobytes, and keep stack traces readable with no mapping file.
-dontobfuscate
-keepattributes SourceFile,LineNumberTable
-allowaccessmodification

# Annotations, and the coroutine debugger's agent, which no phone runs.
-dontwarn org.jetbrains.annotations.**
-dontwarn org.codehaus.mojo.animal_sniffer.**
