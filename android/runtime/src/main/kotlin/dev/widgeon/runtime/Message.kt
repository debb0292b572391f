package dev.widgeon.runtime

import android.content.Context
import android.content.Intent
import android.net.Uri
import android.widget.RemoteViews
import dev.widgeon.runtime.screens.TapActivity

/**
 * What a button or an alarm says, written as the data URI `widgeon:KIND/WIDGET/COPY/PAYLOAD`. Android tells
 * PendingIntents apart by their data and ignores extras, so a button keeps its meaning whatever is drawn later.
 */
internal data class Message(
    val kind: Kind,
    val widget: String,
    val copy: Int,
    val payload: String = "",
    val checked: Boolean? = null,
) {
    enum class Kind(val word: String) {
        SEND("send"),
        TOGGLE("toggle"),
        OPEN("open"),
        RETRY("retry"),
        ALARM("alarm"),
        VISIT("visit"),
    }

    val uri: Uri
        get() = Uri.parse("$SCHEME${kind.word}/$widget/$copy/$payload")

    fun toReceiver(app: Context): Intent = receiverIntent(app, widget, copy).setData(uri).also { intent ->
        checked?.let { intent.putExtra(RemoteViews.EXTRA_CHECKED, it) }
    }

    fun toActivity(app: Context): Intent = activityIntent(app, widget, copy).setData(uri)

    companion object {
        private const val SCHEME = "widgeon:"

        /** A launcher may fill in a template's data but not its identifier, so a template reaches only its own copy. */
        private fun identifier(widget: String, copy: Int) = "$widget/$copy"

        fun receiverIntent(app: Context, widget: String, copy: Int): Intent = Intent()
            .setComponent(Widgets.componentOf(app, widget))
            .setIdentifier(identifier(widget, copy))
            .addFlags(Intent.FLAG_RECEIVER_FOREGROUND)

        fun activityIntent(app: Context, widget: String, copy: Int): Intent = Intent(app, TapActivity::class.java)
            .setIdentifier(identifier(widget, copy))
            .addFlags(
                Intent.FLAG_ACTIVITY_NEW_TASK or
                    Intent.FLAG_ACTIVITY_MULTIPLE_TASK or
                    Intent.FLAG_ACTIVITY_NO_ANIMATION,
            )

        /** Null for any intent that is not one of these. */
        fun from(intent: Intent): Message? {
            val parts =
                intent.dataString?.takeIf { it.startsWith(SCHEME) }?.substring(SCHEME.length)?.split('/', limit = 4)
            if (parts?.size != 4) return null
            val kind = Kind.entries.find { it.word == parts[0] } ?: return null
            val copy = parts[2].toIntOrNull() ?: return null
            if (intent.identifier != identifier(parts[1], copy)) return null
            if (kind != Kind.TOGGLE) return Message(kind, parts[1], copy, parts[3])
            if (!intent.hasExtra(RemoteViews.EXTRA_CHECKED)) return null
            return Message(kind, parts[1], copy, parts[3], intent.getBooleanExtra(RemoteViews.EXTRA_CHECKED, false))
        }
    }
}
