package dev.widgeon.runtime.net

import android.content.Context
import dev.widgeon.runtime.Report
import dev.widgeon.runtime.Widget
import dev.widgeon.runtime.WidgetFault
import dev.widgeon.runtime.draw.checkPicture
import dev.widgeon.runtime.watch.Task
import java.util.concurrent.ConcurrentHashMap

/** The job that brings pictures from URLs into [ImageCache]. Only a whole, good picture replaces the last one. */
internal object ImageDownloads {
    private const val MAX_BYTES = 8 shl 20
    private const val TIMEOUT = 20_000
    private const val NOT_MODIFIED = 304
    private const val HOUR = 3_600_000L
    private val CONDITIONS = mapOf("etag" to "If-None-Match", "last-modified" to "If-Modified-Since")

    private val underWay = ConcurrentHashMap.newKeySet<String>()

    fun isFetching(url: String): Boolean = url in underWay

    /** Downloads off the worker, and returns what the worker should then do. */
    fun perform(app: Context, task: Task, cleartextHosts: List<String>): (Widget) -> Unit {
        // One time for all, so that pictures which came together fall due together.
        val now = System.currentTimeMillis()
        for (image in task.payload.lines().map(UrlImage::parse)) {
            Report.guard(task.widget) {
                // Copies that show the same picture take turns, and the later ones find it fresh.
                synchronized(image.url.intern()) { refresh(app, task.widget, image, now, cleartextHosts) }
            }
        }
        ImageCache.tidy(app)
        return { widget ->
            if (task.owner in
                widget.copies()
            ) {
                widget.renderer.downloads.asJob { widget.redraw(task.owner, orKeep = true) }
            }
        }
    }

    private fun refresh(app: Context, widget: String, image: UrlImage, asked: Long, cleartextHosts: List<String>) {
        val now = System.currentTimeMillis()
        if (image.dueAt(app, now, drawn = true) > now) return
        val last = ImageCache.noteOf(app, image.url) ?: ImageNote(asked)
        val failed = last.copy(asked = asked, lifetime = pauseAfter(last.failures), failures = last.failures + 1)
        underWay += image.url
        try {
            // Noted as a failure first, so that a picture which kills the process is not fetched in a loop.
            ImageCache.note(app, image.url, failed)
            ImageCache.note(app, image.url, download(app, widget, image, failed, cleartextHosts))
        } finally {
            underWay -= image.url
        }
    }

    private fun pauseAfter(earlierFailures: Int) = minOf(IMAGE_PAUSE shl minOf(earlierFailures, 10), 24 * HOUR)

    /** Returns the URL's new note. `failed` is the one that stands if nothing good comes. */
    private fun download(
        app: Context,
        widget: String,
        image: UrlImage,
        failed: ImageNote,
        cleartextHosts: List<String>,
    ): ImageNote {
        val now = failed.asked
        val known = if (ImageCache.has(app, image.url)) failed.headers else emptyMap()
        val conditions = CONDITIONS.filterKeys { it in known }.entries.associate { it.value to known.getValue(it.key) }
        val url = secured(image.url, cleartextHosts)
        val request = Request(url, TIMEOUT, MAX_BYTES, headers = conditions)
        val outcome = LocalNetwork.explain(app, url, fetch(request, cleartextHosts))
        fun fresh(headers: Map<String, String>, version: Long) =
            ImageNote(now, Freshness.of(headers, now), 0, version, headers.filterKeys { it in Freshness.LASTING })

        if (outcome.status == NOT_MODIFIED &&
            conditions.isNotEmpty()
        ) {
            return fresh(known + outcome.headers, failed.version)
        }
        when (outcome) {
            is Outcome.Failure -> {
                val advice = if (url ==
                    image.url
                ) {
                    ""
                } else {
                    " (https was tried; for http, add the host to cleartextHosts)"
                }
                Report.warn(widget, "cannot fetch the image ${image.name}: ${outcome.message}$advice")
                // With no answer at all the phone may just be offline, which should not put the picture off for a day.
                val pause = if (outcome.status == null) minOf(failed.lifetime, HOUR) else failed.lifetime
                return failed.copy(lifetime = retryAfter(outcome.headers, now).coerceIn(pause, 24 * HOUR))
            }
            is Outcome.Success ->
                try {
                    checkPicture(outcome.body)
                    ImageCache.write(app, image.url, outcome.body)
                    return fresh(outcome.headers, version = now)
                } catch (unusable: WidgetFault) {
                    Report.warn(widget, "cannot show the image ${image.name}: ${unusable.message}")
                    return failed
                }
        }
    }

    /** As a browser does on a secure page, it asks for a picture by https where plain http is not allowed. */
    private fun secured(url: String, cleartextHosts: List<String>): String {
        val address = runCatching { Address.parse(url) }.getOrNull()
        if (address?.scheme != "http" || address.host in cleartextHosts) return url
        return address.copy(scheme = "https").toUrl().toString()
    }
}
