package dev.widgeon.simulator

import android.content.ContentProvider
import android.net.Uri
import android.os.Bundle
import dev.widgeon.simulator.phone.Phone
import dev.widgeon.simulator.report.Refusal
import org.robolectric.shadows.ShadowBinder
import java.io.FileOutputStream

/** Does what `content write` and then `content call` do on a phone, as the user with this `uid`. */
internal fun callProvider(phone: Phone, authority: String, input: ByteArray, uid: Int): Bundle? {
    val info =
        phone.app.details.providers.orEmpty().find { it.authority == authority }
            ?: throw Refusal("Could not find provider: $authority")
    val process = phone.running()
    var result: Result<Bundle?> = Result.success(null)
    process.run("a content provider") {
        val provider =
            process.instantiate(info.name, ContentProvider::class.java).apply { attachInfo(process.context, info) }
        ShadowBinder.setCallingUid(uid)
        // What a provider throws goes back to its caller, and does not crash the app.
        result = runCatching {
            provider.openFile(Uri.parse("content://$authority"), "w")?.use {
                FileOutputStream(it.fileDescriptor).write(input)
            }
            provider.call("request", null, null)
        }
        ShadowBinder.reset()
    }
    return result.getOrElse { throw Refusal(it.toString()) }
}
