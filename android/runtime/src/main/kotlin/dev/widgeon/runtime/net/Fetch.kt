package dev.widgeon.runtime.net

import java.io.ByteArrayOutputStream
import java.io.IOException
import java.net.HttpURLConnection
import java.net.SocketTimeoutException
import java.net.URI
import java.net.URISyntaxException
import java.nio.charset.Charset
import java.util.concurrent.ExecutionException
import java.util.concurrent.FutureTask
import java.util.concurrent.TimeUnit
import java.util.concurrent.TimeoutException
import kotlin.concurrent.thread

internal class Request(
    val url: String,
    val timeout: Int,
    val maxBytes: Int,
    val method: String = "GET",
    val headers: Map<String, String> = emptyMap(),
    val body: String? = null,
)

internal sealed interface Outcome {
    /** Null if no server answered. */
    val status: Int?

    /** By lower-case name. The values of a repeated header are joined with ", ". */
    val headers: Map<String, String>

    class Success(override val status: Int, val body: ByteArray, override val headers: Map<String, String>) : Outcome {
        fun text(): String {
            val named =
                headers["content-type"]
                    ?.let { Regex("charset=\"?([\\w-]+)", RegexOption.IGNORE_CASE).find(it) }
                    ?.groupValues
                    ?.get(1)
            val charset = runCatching { Charset.forName(named) }.getOrDefault(Charsets.UTF_8)
            return String(body, charset).removePrefix("\uFEFF")
        }
    }

    /** `error` is one of the words of `HttpFailure` in `engine/effects/http.ts`. */
    class Failure(
        val error: String,
        val message: String,
        val mayPass: Boolean,
        override val status: Int? = null,
        override val headers: Map<String, String> = emptyMap(),
    ) : Outcome
}

/** Makes one request and waits for it. The time-out covers all of it, so a server that drips bytes cannot hold it. */
internal fun fetch(request: Request, cleartextHosts: List<String>): Outcome {
    val connection =
        try {
            val url =
                URI(request.url.replace(UNSAFE) { "%%%02X".format(it.value[0].code) })
                    .let { URI(it.toASCIIString()) }
                    .toURL()
            if (url.protocol != "https" && (url.protocol != "http" || url.host.lowercase() !in cleartextHosts)) {
                return Outcome.Failure(
                    "network",
                    "${url.host} needs https; use it, or add the host to the widget's cleartextHosts",
                    mayPass = false,
                )
            }
            url.openConnection() as HttpURLConnection
        } catch (failure: Exception) {
            if (failure !is IOException && failure !is URISyntaxException && failure !is IllegalArgumentException) {
                throw failure
            }
            return Outcome.Failure("network", "the URL is not valid: ${failure.message}", mayPass = false)
        }

    val exchange = FutureTask { exchange(connection, request) }
    thread(name = "widgeon-request", isDaemon = true, block = exchange::run)
    val late = Outcome.Failure("timeout", "no complete answer within ${request.timeout} ms", mayPass = true)
    return try {
        exchange.get(request.timeout.toLong(), TimeUnit.MILLISECONDS)
    } catch (_: TimeoutException) {
        exchange.cancel(true)
        late
    } catch (failure: ExecutionException) {
        val cause = failure.cause
        if (cause is SocketTimeoutException) {
            late
        } else {
            Outcome.Failure("network", cause?.message ?: cause.toString(), mayPass = cause is IOException)
        }
    }
}

/** Characters that browsers accept in a URL and `URI` does not. */
private val UNSAFE = Regex("[\"<>\\\\^`{|}]")

private fun exchange(connection: HttpURLConnection, request: Request): Outcome {
    try {
        connection.requestMethod = request.method
        connection.connectTimeout = request.timeout
        connection.readTimeout = request.timeout
        request.headers.forEach(connection::setRequestProperty)
        request.body?.let { body ->
            connection.doOutput = true
            connection.outputStream.use { it.write(body.toByteArray()) }
        }
        val status = connection.responseCode
        val headers = headersOf(connection)
        if (status !in 200..299) {
            return Outcome.Failure(
                "status",
                "the server answered $status",
                status >= 500 || status == 429 || status == 408,
                status,
                headers,
            )
        }

        val body = ByteArrayOutputStream()
        val buffer = ByteArray(16_384)
        val stream = connection.inputStream
        while (!Thread.currentThread().isInterrupted) {
            val count = stream.read(buffer)
            if (count < 0) break
            if (body.size() + count > request.maxBytes) {
                return Outcome.Failure(
                    "tooLarge",
                    "the body is longer than ${request.maxBytes} bytes",
                    mayPass = false,
                    status,
                    headers,
                )
            }
            body.write(buffer, 0, count)
        }
        return Outcome.Success(status, body.toByteArray(), headers)
    } finally {
        connection.disconnect()
    }
}

/** Reads by position, which keeps the server's order. Android's client adds `X-Android-…` headers of its own. */
private fun headersOf(connection: HttpURLConnection): Map<String, String> {
    val headers = LinkedHashMap<String, String>()
    var index = 0
    while (true) {
        val value = connection.getHeaderField(index) ?: return headers
        val name = connection.getHeaderFieldKey(index++)?.lowercase() ?: continue
        if (!name.startsWith("x-android-")) headers[name] = headers[name]?.let { "$it, $value" } ?: value
    }
}
