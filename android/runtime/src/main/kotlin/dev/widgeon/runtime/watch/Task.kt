package dev.widgeon.runtime.watch

import android.os.PersistableBundle
import java.util.UUID

/** What a job is for. Its payload is a request, the URLs of pictures, or a periodic subscription's key. */
internal data class Task(
    val kind: String,
    val widget: String,
    val owner: Int,
    val payload: String,
    val attempt: Int = 0,
    val chain: Int = 0,
) {
    /** Equal tasks have one id, so asking twice runs one job. The high bit keeps it clear of an app's own small ids. */
    val id: Int
        get() = "$kind $widget $owner ${if (kind == IMAGES) "" else payload}".hashCode() and 0x3fffffff or 0x40000000

    /** Android keeps these across a reboot, in a file of its own and in bug reports, so the payload is left out. */
    fun toExtras() = PersistableBundle().apply {
        putString("kind", kind)
        putString("widget", widget)
        putInt("owner", owner)
        putInt("attempt", attempt)
        putInt("chain", chain)
        if (kind == PERIODIC) putString("digest", digestOf(payload))
    }

    companion object {
        const val PERIODIC = "periodic"
        const val HTTP = "http"
        const val IMAGES = "images"

        fun digestOf(key: String): String = UUID.nameUUIDFromBytes(key.toByteArray()).toString()
    }
}

/** What Android holds of a [Task]. The payload of a request or of pictures waits in [Payloads], under the job's id. */
internal class Ticket(val id: Int, extras: PersistableBundle) {
    val kind: String = extras.getString("kind", "")
    val widget: String = extras.getString("widget", "")
    val owner = extras.getInt("owner")
    val attempt = extras.getInt("attempt")
    private val chain = extras.getInt("chain")

    /** Only a job that the first release scheduled has its payload with it. */
    val payload: String? = extras.getStringArray("payload")?.joinToString("")

    /** Stands for a periodic subscription's key, which the copy's record has in full. */
    val digest: String? = extras.getString("digest") ?: payload?.let(Task::digestOf)

    fun taskWith(payload: String) = Task(kind, widget, owner, payload, attempt, chain)
}
