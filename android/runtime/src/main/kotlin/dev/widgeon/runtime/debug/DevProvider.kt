package dev.widgeon.runtime.debug

import android.content.ContentProvider
import android.content.ContentValues
import android.content.Context
import android.database.Cursor
import android.net.Uri
import android.os.Binder
import android.os.Bundle
import android.os.ParcelFileDescriptor
import android.os.Process
import dev.widgeon.runtime.core.Worker
import dev.widgeon.runtime.platform.quote
import dev.widgeon.runtime.report.Report
import dev.widgeon.runtime.report.WidgetFault
import dev.widgeon.runtime.report.isDebuggable
import org.json.JSONObject
import java.io.File
import java.util.Base64
import java.util.concurrent.CompletableFuture

/**
 * The one way in for development tools, in debug builds only and from adb only. `content write` uploads a request of
 * `scripts/swap/requests.ts`, and `content call` then runs it and gives the reply in base 64.
 */
internal class DevProvider : ContentProvider() {
    override fun openFile(uri: Uri, mode: String): ParcelFileDescriptor {
        val flags =
            ParcelFileDescriptor.MODE_WRITE_ONLY or
                ParcelFileDescriptor.MODE_CREATE or
                ParcelFileDescriptor.MODE_TRUNCATE
        return ParcelFileDescriptor.open(uploadOf(admit()), flags)
    }

    override fun call(method: String, argument: String?, extras: Bundle?): Bundle {
        val app = admit()
        val reply = CompletableFuture<String>()
        Worker.submit {
            reply.complete(
                try {
                    """{"result":${answer(app, takeUpload(app))}}"""
                } catch (mismatch: StateMismatch) {
                    """{"error":${quote(mismatch.message)},"resettable":true}"""
                } catch (failure: Throwable) {
                    """{"error":${quote(Report.explain(failure))}}"""
                },
            )
        }
        return Bundle().apply { putString("reply", Base64.getEncoder().encodeToString(reply.get().toByteArray())) }
    }

    /** The manifest asks for a permission that only the shell has, but Android does not check it on `call`. */
    private fun admit(): Context {
        val app = requireContext().applicationContext
        val caller = Binder.getCallingUid()
        if (!app.isDebuggable || (caller != Process.SHELL_UID && caller != Process.ROOT_UID)) {
            throw SecurityException("Widgeon takes requests only from adb, and only in a debug build")
        }
        return app
    }

    private fun uploadOf(app: Context) = File(app.cacheDir, "widgeon-request.json")

    private fun takeUpload(app: Context): JSONObject {
        val upload = uploadOf(app)
        try {
            if (upload.length() !in 1..MAX_REQUEST) {
                throw WidgetFault("no request arrived, or it is over $MAX_REQUEST bytes")
            }
            return JSONObject(upload.readText())
        } finally {
            upload.delete()
        }
    }

    override fun onCreate() = true

    override fun getType(uri: Uri): String? = null

    override fun query(
        uri: Uri,
        columns: Array<String>?,
        selection: String?,
        values: Array<String>?,
        order: String?,
    ): Cursor? = null

    override fun insert(uri: Uri, values: ContentValues?): Uri? = null

    override fun update(uri: Uri, values: ContentValues?, selection: String?, arguments: Array<String>?) = 0

    override fun delete(uri: Uri, selection: String?, arguments: Array<String>?) = 0

    private companion object {
        const val MAX_REQUEST = 8_000_000L
    }
}
