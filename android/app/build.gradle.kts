import javax.inject.Inject

plugins {
    alias(libs.plugins.android.application)
}

android {
    namespace = "dev.widgeon.sample"
    compileSdk = libs.versions.compileSdk.get().toInt()

    defaultConfig {
        applicationId = "dev.widgeon.sample"
        minSdk = libs.versions.minSdk.get().toInt()
        targetSdk = libs.versions.targetSdk.get().toInt()
        versionCode = 1
        versionName = "1.0"
    }

    compileOptions {
        sourceCompatibility = JavaVersion.VERSION_17
        targetCompatibility = JavaVersion.VERSION_17
    }
}

dependencies {
    implementation(project(":android:runtime"))
}

/** Writes all that a widget adds to an app that has the runtime. */
abstract class GenerateWidgets : DefaultTask() {
    @get:Internal
    abstract val checkout: DirectoryProperty

    @get:InputFile
    @get:PathSensitive(PathSensitivity.RELATIVE)
    abstract val widget: RegularFileProperty

    /** What the widget imports, and the generator itself. */
    @get:InputFiles
    @get:PathSensitive(PathSensitivity.RELATIVE)
    abstract val sources: ConfigurableFileCollection

    /** Whether to draw the widget picker's picture, which takes the simulator. */
    @get:Input
    abstract val preview: Property<Boolean>

    @get:OutputFile
    abstract val manifest: RegularFileProperty

    @get:OutputDirectory
    abstract val res: DirectoryProperty

    @get:OutputDirectory
    abstract val assets: DirectoryProperty

    @get:OutputFile
    abstract val receivers: RegularFileProperty

    @get:Inject
    abstract val processes: ExecOperations

    @get:Inject
    abstract val fileSystem: FileSystemOperations

    @TaskAction
    fun generate() {
        val out = temporaryDir
        out.deleteRecursively()
        processes.exec {
            workingDir(checkout.get().asFile)
            commandLine("node", "scripts/widgeon.mjs", "generate", widget.get().asFile.path, "--out", out.path)
            if (!preview.get()) args("--no-preview")
        }
        // The Android plugin chooses a place for each part.
        out.resolve("AndroidManifest.xml").copyTo(manifest.get().asFile, overwrite = true)
        out.resolve("libs/receivers.jar").copyTo(receivers.get().asFile, overwrite = true)
        for ((part, folder) in mapOf("res" to res, "assets" to assets)) {
            fileSystem.sync {
                from(out.resolve(part))
                into(folder)
            }
        }
    }
}

val widgetSources = listOf(
    "examples/counter",
    "engine",
    "scripts",
    "android/runtime/src/main",
    "android/linker/src/main",
    "android/simulator/src/main",
    "esbuild.config.mjs",
    "package-lock.json",
)

androidComponents {
    onVariants { variant ->
        val generate = tasks.register<GenerateWidgets>(variant.computeTaskName("generate", "Widgets")) {
            dependsOn(":installNpmPackages")
            checkout.set(rootDir)
            widget.set(file("widget.ts"))
            sources.from(widgetSources.map { rootDir.resolve(it) })
            preview.set(!variant.debuggable)
            receivers.set(layout.buildDirectory.file("generated/receivers/${variant.name}/receivers.jar"))
        }
        variant.sources.manifests.addGeneratedManifestFile(generate, GenerateWidgets::manifest)
        variant.sources.res?.addGeneratedSourceDirectory(generate, GenerateWidgets::res)
        variant.sources.assets?.addGeneratedSourceDirectory(generate, GenerateWidgets::assets)
        dependencies.add("${variant.name}Implementation", files(generate.flatMap { it.receivers }))
    }
}
