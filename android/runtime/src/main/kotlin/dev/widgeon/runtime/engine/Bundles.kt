package dev.widgeon.runtime.engine

import android.content.Context
import dev.widgeon.runtime.platform.Assets
import dev.widgeon.runtime.platform.Disk
import dev.widgeon.runtime.report.isDebuggable
import java.io.File

/**
 * Where a widget's code comes from: the APK, or in a debug build, a bundle that was swapped in since it was installed.
 */
internal object Bundles {
    const val MAX_BYTES = 2_000_000

    fun read(app: Context, name: String): ByteArray =
        swappedIn(app, name) ?: app.assets.open("${Assets.FOLDER}/$name.js").use { it.readBytes() }

    fun keep(app: Context, name: String, source: ByteArray) = Disk.write(fileOf(app, name), stamp(app) + source)

    private fun swappedIn(app: Context, name: String): ByteArray? {
        val bytes = (if (app.isDebuggable) Disk.read(fileOf(app, name)) else null) ?: return null
        val stamp = stamp(app)
        if (bytes.size > stamp.size && bytes.copyOf(stamp.size).contentEquals(stamp)) {
            return bytes.copyOfRange(stamp.size, bytes.size)
        }
        Disk.delete(fileOf(app, name))
        return null
    }

    /** Names the installation, so that a newer APK supersedes a swap. */
    private fun stamp(app: Context) =
        "${app.packageManager.getPackageInfo(app.packageName, 0).lastUpdateTime}\n".toByteArray()

    private fun fileOf(app: Context, name: String) = File(app.noBackupFilesDir, "widgeon/$name.js")
}
